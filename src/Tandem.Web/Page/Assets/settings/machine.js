/** @import { ClosedSpan, Machine, Shift, MachineEntry } from "../types.js" */
import { button, make, removeButton } from "../dom.js";

const week = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/**
 * The fields for one machine. They write straight into `machine`.
 * @param {Machine} id
 * @param {MachineEntry} machine
 */
export function machineEditor(id, machine) {
  const name = make("input", { value: machine.name ?? "", placeholder: id });
  name.addEventListener("input", () => {
    machine.name = name.value.trim() || undefined;
  });
  const newShift = () => ({ days: week.slice(0, 5), from: "06:00", to: "14:00" });
  return make(
    "fieldset",
    {},
    make("legend", {}, id === "M1" ? "M1: roughing only" : "M2: roughing and finishing"),
    make("label", {}, "Name", name),
    make("h3", {}, "Weekly shifts"),
    listEditor(machine.shifts, "shift", "None: open around the clock.", newShift, shiftFields, (shifts) => {
      machine.shifts = shifts;
    }),
    make("h3", {}, "Holidays and downtime"),
    listEditor(
      machine.closed,
      "closure",
      "None.",
      () => ({ from: "", to: "" }),
      closureFields,
      (closed) => {
        machine.closed = closed;
      },
    ),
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
  return make("div", {}, lines, add);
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
