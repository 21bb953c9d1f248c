/** @import { Calendar, Shift, Span } from "../types.js" */
import { button, make, removeButton } from "../dom.js";

/**
 * @template Item
 * @typedef {object} ListKind
 * @property {string} noun
 * @property {Record<string, () => Item>} creators By the text of the button that adds one.
 * @property {(item: Item, replace: (item: Item) => void) => (Node | string)[]} fields
 */

const week = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const emptySpan = () => ({ from: "", to: "" });

/** @type {ListKind<Shift>} */
const shifts = {
  noun: "shift",
  creators: { "Add shift": () => ({ days: week.slice(0, 5), from: "06:00", to: "14:00" }) },
  fields: shiftFields,
};

/** @type {ListKind<Span>} */
const closures = {
  noun: "closure",
  creators: { "Add holiday": () => "", "Add downtime": emptySpan },
  fields: closureFields,
};

/** @type {ListKind<Span>} */
const overtime = { noun: "overtime", creators: { "Add overtime": emptySpan }, fields: spanFields };

/**
 * The fields for the working hours of the shop or of one machine. They write straight into `hours`.
 * @param {Calendar} hours
 * @param {string} withoutShifts What holds if there are none.
 * @param {() => void} changed Called when a line comes or goes, which raises no input event.
 */
export function hoursEditor(hours, withoutShifts, changed) {
  /** @param {Calendar} lists */
  const set = (lists) => {
    Object.assign(hours, lists);
    changed();
  };
  return [
    listEditor("Weekly shifts", withoutShifts, hours.shifts, shifts, (items) => set({ shifts: items })),
    listEditor("Closed", "", hours.closed, closures, (items) => set({ closed: items })),
    listEditor("Overtime", "", hours.open, overtime, (items) => set({ open: items })),
  ];
}

/**
 * @template Item
 * @param {string} title
 * @param {string} whenEmpty
 * @param {Item[] | undefined} first
 * @param {ListKind<Item>} kind
 * @param {(items: Item[] | undefined) => void} changed
 */
function listEditor(title, whenEmpty, first, { noun, creators, fields }, changed) {
  let items = first ?? [];
  const lines = make("div");
  const hint = make("span", { className: "hint" }, whenEmpty);
  const adders = Object.entries(creators).map(([text, create]) =>
    button(text, () => change([...items, create()]), "small"),
  );

  /** @param {Item[]} next */
  function change(next) {
    const grew = next.length > items.length;
    items = next;
    changed(items.length > 0 ? items : undefined);
    draw();
    (grew ? lines.lastElementChild?.querySelector("input") : adders[0])?.focus();
  }
  function draw() {
    const drawn = items.map((item, index) => {
      const remove = removeButton(`Remove ${noun}`, () => change(items.toSpliced(index, 1)));
      return make("div", { className: "line" }, ...fields(item, (next) => items.splice(index, 1, next)), remove);
    });
    lines.replaceChildren(...drawn);
    hint.hidden = items.length > 0;
  }
  draw();
  return make("div", { className: "lines" }, make("header", {}, make("h3", {}, title), hint, ...adders), lines);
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
  return [days, endField(shift, "from", "time"), "–", endField(shift, "to", "time")];
}

/**
 * @param {Span} span
 * @param {(span: Span) => void} replace
 */
function closureFields(span, replace) {
  if (typeof span === "string") return holidayFields(span, replace);
  return isYearly(span.from) ? yearlyFields(span) : spanFields(span);
}

/**
 * @param {string} day
 * @param {(span: Span) => void} replace
 */
function holidayFields(day, replace) {
  const date = dateField(day, "Holiday");
  const yearly = make("input", { type: "checkbox", checked: isYearly(day) });
  for (const input of [date, yearly]) {
    input.addEventListener("input", () => replace(yearly.checked ? date.value.slice(-5) : date.value));
  }
  return [date, make("label", { className: "choice" }, yearly, "Every year")];
}

/** @param {{from: string, to: string}} span */
function yearlyFields(span) {
  const [from, to] = [dateField(span.from, "From"), dateField(span.to, "To")];
  for (const input of [from, to]) {
    input.addEventListener("input", () => Object.assign(span, { from: from.value.slice(-5), to: to.value.slice(-5) }));
  }
  return [from, "–", to, make("span", { className: "hint" }, "Every year")];
}

/**
 * @param {Span} span
 * @param {(span: Span) => void} [replace]
 */
function spanFields(span, replace) {
  if (typeof span === "string") {
    const date = dateField(span, "Day");
    date.addEventListener("input", () => replace?.(date.value));
    return [date];
  }
  const [from, to] = [endField(span, "from", "datetime-local"), endField(span, "to", "datetime-local")];
  for (const input of [from, to]) {
    input.max = "2199-12-31T23:59";
    input.addEventListener("input", () =>
      to.setCustomValidity(to.value > from.value ? "" : "This must be after the beginning."),
    );
  }
  return [from, "–", to];
}

/**
 * @param {{from: string, to: string}} span
 * @param {"from" | "to"} end
 * @param {string} type
 */
function endField(span, end, type) {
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
}

/**
 * A date field needs a year, so a yearly day is shown in this one, and 29 February in a leap year.
 * @param {string} day
 * @param {string} label
 */
function dateField(day, label) {
  const year = day === "02-29" ? 2028 : new Date().getFullYear();
  const defaultValue = isYearly(day) ? `${year}-${day}` : day;
  return make("input", { type: "date", defaultValue, required: true, max: "2199-12-30", ariaLabel: label });
}

/** @param {string} day */
function isYearly(day) {
  return /^\d\d-\d\d$/.test(day);
}
