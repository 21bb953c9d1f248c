import { edit } from "../book/history.js";
import { byId, make } from "../dom.js";
import { about, firstLook, LatestOnly } from "../server.js";
import { state, watch } from "../state.js";
import { pictureOf } from "./picture.js";

/**
 * @typedef {object} Level The best plan under one limit on overtaking.
 * @property {string} overtake The setting's value.
 * @property {string[]} cells Its name, then its figures under the comparison's headers.
 * @property {string} [memo]
 */

/** @typedef {{svg: string, headers: string[], levels: Level[], outOfTime: boolean}} Comparison */

const dialog = byId("fairness-dialog", HTMLDialogElement);
const opener = byId("open-fairness", HTMLButtonElement);
const chart = byId("fairness-chart", HTMLElement);
const table = byId("fairness-table", HTMLTableElement);
const status = byId("fairness-status", HTMLElement);
const comparing = new LatestOnly();

/** @type {Level[]} */
let levels = [];

/** Compares the limits on overtaking, for the planner to pick one. */
export function startFairness() {
  watch(["plan", "problems"], () => {
    opener.disabled = !state.plan || state.problems.length > 0;
  });
  opener.addEventListener("click", () => {
    chart.replaceChildren();
    table.replaceChildren();
    status.textContent = "Planning under each limit…";
    dialog.showModal();
    compare(firstLook);
  });
  dialog.addEventListener("close", () => comparing.cancel());
  chart.addEventListener("click", ({ target }) => {
    const mark = target instanceof Element ? target.closest("[data-overtake]") : null;
    const level = levels.find(({ overtake }) => overtake === mark?.getAttribute("data-overtake"));
    if (level) pick(level);
  });
}

/** @param {string} timeLimit */
function compare(timeLimit) {
  const { draft } = state;
  if (!draft) return;

  /** @param {Comparison} comparison */
  const compared = (comparison) => {
    const searching = comparison.outOfTime && timeLimit !== draft.options.timeLimit;
    show(comparison, draft.options.overtake || "0");
    status.textContent = searching ? "These are the best plans so far. The search goes on…" : "";
    if (searching) compare(draft.options.timeLimit);
  };
  const view = { from: 0, to: 1, width: Math.max(480, chart.clientWidth) };
  comparing.ask("fairness", { ...about(draft, { timeLimit }), view }, compared, ({ message }) => {
    status.textContent = message;
  });
}

/**
 * @param {Comparison} comparison
 * @param {string} current
 */
function show(comparison, current) {
  const focused = [...table.querySelectorAll("button")].findIndex((control) => control.matches(":focus"));
  levels = comparison.levels;
  chart.replaceChildren(pictureOf(comparison.svg));
  const head = make("tr", {}, ...comparison.headers.map((header) => make("th", { scope: "col" }, header)));
  const rows = levels.map((level) => rowOf(level, level.overtake === current));
  table.replaceChildren(make("thead", {}, head), make("tbody", {}, ...rows));
  table.querySelectorAll("button")[focused]?.focus();
}

/**
 * @param {Level} level
 * @param {boolean} isCurrent
 */
function rowOf(level, isCurrent) {
  const [name, ...figures] = level.cells;
  const choice = make(
    "button",
    { type: "button", className: "small", ariaPressed: String(isCurrent), onclick: () => pick(level) },
    name,
  );
  return make("tr", {}, make("th", { scope: "row" }, choice), ...figures.map((figure) => make("td", {}, figure)));
}

/** @param {Level} level */
function pick({ overtake, memo }) {
  const option = overtake === "0" ? "" : overtake;
  edit((draft) => ({ ...draft, options: { ...draft.options, overtake: option }, chosenPlan: memo }));
  dialog.close();
}
