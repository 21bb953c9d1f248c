/** @import { Draft, Plan, Problem } from "../types.js" */
import { pinRoleOf } from "../book/columns.js";
import { cellOf, labelOf, withValues } from "../book/draft.js";
import { edit } from "../book/history.js";
import { tasks } from "../book/machines.js";
import { button, byId, make } from "../dom.js";
import { focusOption, optionNames } from "../settings/options.js";
import { currentPlan, state, watch } from "../state.js";
import { focusCell, showRow } from "../table/table.js";

const findings = byId("findings", HTMLElement);
const batch = 50;

/** Lists what needs the planner's eye: bad cells, a conflict, late and moved orders, and notices. */
export function startFindings() {
  watch(["plan", "problems"], () => {
    const filled = sections().filter((element) => element !== null);
    findings.replaceChildren(...(filled.length > 0 ? filled : [advice()]));
  });
}

function sections() {
  const { draft, plan, planned, problems } = state;
  if (!draft) return [];
  const notices = [...(plan?.figures ? plan.explanation : []), ...draft.notices, ...(plan?.notices ?? [])];
  const notes = section("notices", "Notes", [...new Set(notices)], (notice) => [make("p", {}, notice)]);
  if (problems.length > 0 || !plan || !planned) return [problemList(draft, problems), notes];

  // A note may say that rows were skipped, so a long list of late orders must not push it out of sight.
  const [conflict, changed, late, moved] = planLists(planned, plan);
  return [conflict, notes, changed, late, moved];
}

/** Holds the panel's place, so that the table does not change width as findings come and go. */
function advice() {
  const tips = [
    "Type in any cell, and the plan follows. F2 edits what is there.",
    "Drag a row by its number to move a rush order up.",
    "Choose a machine in a row to pin that order there.",
    "Add a Due or Deadline column to plan against dates.",
    "Cells copied from a spreadsheet can be pasted into the table.",
  ];
  const list = make("ul", {}, ...tips.map((tip) => make("li", {}, make("p", {}, tip))));
  return make("section", { id: "tips", className: "card" }, make("header", {}, make("h2", {}, "Tips")), list);
}

/**
 * A button that leads to where the problem can be put right.
 * @param {Problem} problem
 */
export function remedyFor({ option, orderIndex, columnIndex }) {
  if (option && option in optionNames) return button(`Set ${optionNames[option]}`, () => focusOption(option));
  return orderIndex === undefined ? undefined : button("Go to the cell", () => focusCell(orderIndex, columnIndex ?? 0));
}

/**
 * @param {Draft} draft
 * @param {Problem[]} problems
 */
function problemList(draft, problems) {
  return section("problems", "To correct", problems, (problem) => {
    const { orderIndex: row, columnIndex: column, detail } = problem;
    const header = column === undefined ? "" : `, ${draft.headers[column]}`;
    const place =
      row === undefined ? remedyFor(problem) : button(`Row ${row + 1}${header}`, () => focusCell(row, column ?? 0));
    place?.classList.add("link");
    return [place, make("p", {}, detail)];
  });
}

/**
 * @param {Draft} draft
 * @param {Plan} plan
 */
function planLists(draft, { orders, conflict }) {
  /** @param {number} row */
  const link = (row) => button(labelOf(draft, row), () => showRow(row), "link");
  const clashing = [
    ...(conflict?.deadlines ?? []).map((row) => ({ row, role: "deadline", what: "Deadline", remedy: "Drop deadline" })),
    ...(conflict?.releases ?? []).map((row) => ({ row, role: "release", what: "Released", remedy: "Drop release" })),
    ...(conflict?.pins ?? []).flatMap((row) => pinsOf(draft, row)),
  ];
  const late = orders.filter(({ lateBy }) => lateBy);
  const changed = orders.filter(({ change }) => change);
  const moved = orders.filter(({ move }) => move);
  return [
    section("conflict", "In conflict", clashing, ({ row, role, what, remedy }) => [
      link(row),
      button(remedy, () => clear(row, role), "small"),
      make("p", {}, `${what} ${cellOf(draft, row, role)}`),
    ]),
    section("changed", "Changed from the last plan", changed, ({ row, change }) => [link(row), make("p", {}, change)]),
    section("late", "Late orders", late, ({ row, lateBy, reason }) => [
      link(row),
      make("span", { className: "badge bad" }, `${lateBy} late`),
      make("p", {}, reason),
    ]),
    section("moved", "Moved orders", moved, ({ row, place, move }) => [
      link(row),
      make("span", { className: "hint" }, `No. ${place + 1}, ${move}`),
    ]),
  ];
}

/**
 * @param {Draft} draft
 * @param {number} row
 */
function pinsOf(draft, row) {
  const pins = tasks.map((task) => ({ row, role: pinRoleOf(task), what: `Its ${task} is pinned to`, remedy: "Unpin" }));
  return pins.filter(({ role }) => cellOf(draft, row, role) !== "");
}

/**
 * Empties a cell and goes there, since the button that was pressed is about to vanish with the keyboard's focus.
 * @param {number} row
 * @param {string} role
 */
function clear(row, role) {
  if (!currentPlan()) return;
  edit((draft) => withValues(draft, role, { [row]: "" }));
  focusCell(row, state.draft?.roles.indexOf(role) ?? 0);
}

/**
 * @template Item
 * @param {string} id
 * @param {string} title
 * @param {Item[]} items
 * @param {(item: Item) => (Node | undefined)[]} describe
 */
function section(id, title, items, describe) {
  if (items.length === 0) return null;
  const list = make("ul");
  const more = button("Show more", extend, "quiet more");
  function extend() {
    const shown = list.childElementCount;
    list.append(...items.slice(shown, shown + batch).map((item) => make("li", {}, ...describe(item))));
    more.hidden = list.childElementCount === items.length;
  }
  extend();
  const heading = make("h2", {}, `${title} `, make("span", { className: "count" }, items.length.toLocaleString("en")));
  return make(
    "section",
    { id, className: "card" },
    make("header", {}, heading),
    make("div", { className: "list" }, list, more),
  );
}
