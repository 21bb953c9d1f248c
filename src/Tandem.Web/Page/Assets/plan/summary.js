/** @import { Draft, Figure, Figures, Plan, Problem } from "../types.js" */
import { columnOf, missingRoles, titleOf } from "../book/columns.js";
import { withRole, withValues } from "../book/draft.js";
import { edit } from "../book/history.js";
import { button, byId, counted, icon, make } from "../dom.js";
import { changeUnit, focusOption } from "../settings/options.js";
import { state, watch } from "../state.js";
import { remedyFor } from "./findings.js";
import { replan } from "./following.js";

const summary = byId("summary", HTMLElement);

export function startSummary() {
  watch(["plan", "problems", "failure"], () => summary.replaceChildren(...contents()));
}

function contents() {
  const { draft, plan, problems, failure } = state;
  if (!draft) return [];
  if (failure) return [banner("bad", "The plan could not be updated", [failure], button("Try again", replan))];
  if (missingRoles(draft).length > 0) return [askForColumns(draft)];
  if (draft.rows.length === 0) return [banner("", "The book has no orders", ["Add one below, or drop a file here."])];
  if (problems.length > 0) return [problemBanner(draft, problems)];
  if (!plan) return [banner("", "Planning…", [])];
  return plan.figures ? cards(plan, plan.figures) : [banner("bad", plan.headline, plan.explanation)];
}

/**
 * @param {Plan} plan
 * @param {Figures} figures
 */
function cards(plan, { value, saving, end, machines }) {
  const proven = plan.status === "optimal";
  const proof = make(
    "span",
    { className: proven ? "badge good" : "badge warning" },
    proven && icon("check"),
    value.detail,
  );
  const many = machines.length > 3;
  const loads = machines.flatMap(({ id, name, busy, share, detail }) => [
    make("span", { className: "name", title: name }, many ? id : name),
    make("meter", { value: share, title: `${name}: ${detail}`, ariaLabel: `${name}: ${detail}` }),
    make("span", {}, busy),
  ]);
  return [
    card("value", value, proof),
    card("saving", saving, grouped(saving.detail)),
    card("end", end, grouped(end.detail)),
    make(
      "div",
      { id: "load", className: "card figure" },
      make("h2", {}, "Busy while open"),
      make("div", { className: many ? "loads many" : "loads" }, ...loads),
    ),
  ];
}

/**
 * @param {string} id
 * @param {Figure} figure
 * @param {Node | string} detail
 */
function card(id, { title, text }, detail) {
  const parts = [make("h2", {}, title), make("strong", { id }, grouped(text)), make("p", {}, detail)];
  return make("div", { className: "card figure" }, ...parts);
}

/**
 * Groups a long number's digits as the chart's axis does.
 * @param {string} text
 */
function grouped(text) {
  return text.replace(/(?<![.\d])\d{5,}/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
}

/**
 * A missing setting or a row that is still being typed is no mistake, and is not announced as one.
 * @param {Draft} draft
 * @param {Problem[]} problems
 */
function problemBanner(draft, problems) {
  const [first] = problems;
  if (first.option === "unit" && !draft.options.unit) return askForUnit();
  const remedies = [remedyFor(first)];

  // A book that names more machines than the shop has is more often right than the shop is.
  const column = columnOf(draft.roles[first.columnIndex ?? -1]);
  const namesMachine = column?.kind === "machines" || (column?.machine && first.orderIndex === undefined);
  if (namesMachine && !first.option) remedies.push(button("Set the machines", () => focusOption("shop")));
  const cells = problems.flatMap(
    ({ orderIndex = -1, columnIndex = -1 }) => draft.rows[orderIndex]?.[columnIndex] ?? [],
  );
  if (first.option) return banner("warning", "Check a setting before Tandem can plan", [first.detail], ...remedies);
  if (cells.length === 0) return banner("bad", "Tandem cannot plan this book", [first.detail], ...remedies);
  const blank = cells.every((cell) => cell.trim() === "");
  const count = `${cells.length < problems.length ? "At least " : ""}${counted(cells.length, "cell")}`;
  const title = `${count} to ${blank ? "fill in" : "correct"} before Tandem can plan`;
  return banner(blank ? "warning" : "bad", title, ["Each is marked in the table, with the reason."], ...remedies);
}

function askForUnit() {
  const answers = ["Minutes", "Hours", "Days"].map((unit) => button(unit, () => changeUnit(unit.toLowerCase())));
  return banner("", "What are the book's times in?", ["Some of its numbers state no unit."], ...answers);
}

/**
 * Adds a column that has one value for every order.
 * @param {string} role
 */
function oneValueFor(role) {
  const input = make("input", { placeholder: "Such as 0", autocomplete: "off" });
  input.addEventListener("change", () =>
    edit((draft) => withValues(draft, role, { ...draft.rows.map(() => input.value) })),
  );
  return make("label", {}, `Or one ${role} for all orders`, input);
}

/** @param {Draft} draft */
function askForColumns(draft) {
  const pickers = missingRoles(draft).flatMap((role) => {
    const choices = draft.headers.map((header, column) => new Option(header, String(column)));
    const picker = make("select", {}, new Option("Pick a column…", ""), ...choices);
    picker.addEventListener("change", () => {
      edit((now) => withRole(now, Number(picker.value), role));
      summary.querySelector("select")?.focus();
    });
    return [make("label", {}, `${titleOf(role)} time`, picker), oneValueFor(role)];
  });
  const text = "Tandem does not know these headers. Any other column's meaning can be picked at its top.";
  return banner("warning", "Which columns hold the times?", [text], ...pickers);
}

/**
 * @param {"bad" | "warning" | ""} tone
 * @param {string} title
 * @param {string[]} sentences
 * @param {...(Node | undefined)} controls
 */
function banner(tone, title, sentences, ...controls) {
  const words = make("div", {}, make("h2", {}, title), ...sentences.map((sentence) => make("p", {}, sentence)));
  return make("div", { className: `card banner ${tone}` }, tone !== "" && icon("alert"), words, ...controls);
}
