/** @import { ClosedSpan, Machine, Shift, MachineEntry } from "../types.js" */
import { catalog } from "../catalog.js";
import { button, make, removeButton } from "../dom.js";

const week = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

const roleNames = { roughing: "Roughing only", finishing: "Roughing and finishing" };

/**
 * The fields for one machine. They write straight into `machine` and `ready`.
 * @param {Machine} id
 * @param {MachineEntry} machine
 * @param {Record<Machine, string>} ready
 * @param {() => void} changed Called when a shift or closure comes or goes, which raises no input event.
 * @param {(id: Machine) => void} remove
 */
export function machineEditor(id, machine, ready, changed, remove) {
  const name = make("input", { value: machine.name ?? "", placeholder: id });
  name.addEventListener("input", () => {
    machine.name = name.value.trim() || undefined;
  });

  const fixedRole = catalog.fixedRoles[id];
  const roles = Object.entries(roleNames).map(([value, text]) => new Option(text, value));
  const role = make("select", { value: fixedRole ?? machine.role, disabled: fixedRole !== undefined }, ...roles);
  role.addEventListener("input", () => {
    machine.role = role.value === "finishing" ? "finishing" : "roughing";
  });

  const readyTime = make("input", { value: ready[id] ?? "", placeholder: "At the start", autocomplete: "off" });
  readyTime.addEventListener("input", () => {
    ready[id] = readyTime.value.trim();
  });

  const newShift = () => ({ days: week.slice(0, 5), from: "06:00", to: "14:00" });
  const shifts = listEditor(machine.shifts, "shift", "None: open around the clock.", newShift, shiftFields, (items) => {
    machine.shifts = items;
    changed();
  });
  const newClosure = () => ({ from: "", to: "" });
  const closures = listEditor(machine.closed, "closure", "None.", newClosure, closureFields, (items) => {
    machine.closed = items;
    changed();
  });

  const basics = make(
    "div",
    { className: "basics" },
    make("label", {}, "Name", name),
    make("label", {}, "Role", role),
    make("label", {}, "Ready", readyTime),
  );
  return make(
    "fieldset",
    {},
    make("legend", {}, id),
    basics,
    make("h3", {}, "Weekly shifts"),
    shifts,
    make("h3", {}, "Holidays and downtime"),
    closures,
    fixedRole === undefined && button(`Remove ${id}`, () => remove(id), "small quiet remove"),
  );
}

/**
 * @template Item
 * @param {Item[] | undefined} first
 * @param {string} noun
 * @param {string} whenEmpty
 * @param {() => Item} create
 * @param {(item: Item) => (Node | string)[]} fields
 * @param {(items: Item[] | undefined) => void} changed
 */
function listEditor(first, noun, whenEmpty, create, fields, changed) {
  let items = first ?? [];
  const lines = make("div");
  const add = button(`Add ${noun}`, () => change([...items, create()]), "small");

  /** @param {Item[]} next */
  function change(next) {
    const grew = next.length > items.length;
    items = next;
    changed(items.length > 0 ? items : undefined);
    draw();
    (grew ? lines.lastElementChild?.querySelector("input") : add)?.focus();
  }
  function draw() {
    const drawn = items.map((item, index) => {
      const remove = removeButton(`Remove ${noun}`, () => change(items.toSpliced(index, 1)));
      return make("div", { className: "line" }, ...fields(item), remove);
    });
    lines.replaceChildren(...(items.length > 0 ? drawn : [make("p", { className: "hint" }, whenEmpty)]));
  }
  draw();
  return make("div", { className: "lines" }, lines, add);
}

/** @param {Shift} shift */
function shiftFields(shift) {
  const boxes = week.map((day) =>
    make("input", { type: "checkbox", checked: shift.days.includes(day), ariaLabel: day }),
  );
  const days = make(
    "span",
    { className: "days" },
    ...boxes.map((box, day) => make("label", {}, box, week[day].slice(0, 2))),
  );
  days.addEventListener("change", () => {
    shift.days = week.filter((_, day) => boxes[day].checked);
    boxes[0].setCustomValidity(shift.days.length > 0 ? "" : "Choose at least one day.");
  });
  return [days, ...spanFields(shift, "time")];
}

/** @param {ClosedSpan} closure */
function closureFields(closure) {
  return spanFields(closure, "datetime-local");
}

/**
 * @param {{from: string, to: string}} span
 * @param {string} type
 */
function spanFields(span, type) {
  /** @param {"from" | "to"} end */
  const field = (end) => {
    const input = make("input", {
      type,
      defaultValue: span[end],
      required: true,
      ariaLabel: end === "from" ? "From" : "To",
    });
    input.addEventListener("input", () => {
      span[end] = input.value;
    });
    return input;
  };
  return [field("from"), "–", field("to")];
}
