/** @import { Draft, Plan } from "../types.js" */
/** @import { Refusal } from "../server.js" */
import { missingRoles } from "../book/columns.js";
import { withoutTotals } from "../book/draft.js";
import { amend, draftsSoFar } from "../book/history.js";
import { keepPlan, restorePlan } from "../book/storage.js";
import { byId } from "../dom.js";
import { about, firstLook, LatestOnly } from "../server.js";
import { browserZone } from "../settings/clock.js";
import { currentPlan, state, update, watch } from "../state.js";
import { chartView } from "./chart.js";

const pauseInTyping = 200;
const planning = new LatestOnly();
let timer = 0;

/** The plan that each draft had, so that undo brings back that very plan. @type {WeakMap<Draft, string>} */
const records = new WeakMap();

/** Keeps the plan in step with the draft. */
export function followEdits() {
  watch(["draft"], replan);
  watch(["searching", "planned", "draft"], () => {
    byId("progress", HTMLElement).hidden = !state.searching;
    const workspace = byId("workspace", HTMLElement);
    workspace.ariaBusy = String(state.searching);
    workspace.classList.toggle("stale", currentPlan() === null);
  });
}

export function replan() {
  const { draft } = state;
  planning.cancel();
  clearTimeout(timer);
  if (!draft || draft.rows.length === 0 || missingRoles(draft).length > 0) {
    update({ plan: null, planned: null, problems: [], failure: "", searching: false });
    return;
  }
  update({ searching: true });
  timer = setTimeout(
    () => (draft.undecided ? screen(draft) : solve(draft, firstLook, draft.chosenPlan, previousOf(draft))),
    document.activeElement instanceof HTMLInputElement ? pauseInTyping : 0,
  );
}

/**
 * The plan to stay close to: the one on screen before this step, and not one of a half-typed number.
 * @param {Draft} draft
 */
function previousOf(draft) {
  for (const earlier of draftsSoFar().toReversed()) {
    // Without labels, orders are known only by their row.
    const isComparable = draft.roles.includes("order") || earlier?.removals === draft.removals;
    if (!earlier || earlier.id !== draft.id) break;
    if (!isComparable) return undefined;
    if (records.has(earlier)) return records.get(earlier);
  }

  // After a reload, it is the plan that was left on screen.
  return restorePlan(draft);
}

/**
 * Rows that came from a file or the clipboard may be totals. That is decided once; from then on each row is an order.
 * @param {Draft} draft
 */
function screen(draft) {
  planning.ask(
    "screen",
    about(draft),
    /** @param {{skipped: number[]}} answer */
    ({ skipped }) => amend(withoutTotals(draft, skipped)),
    (refusal) => refused(draft, refusal),
  );
}

/**
 * @param {Draft} draft
 * @param {string} timeLimit
 * @param {string | undefined} memo A plan to start from. The answer is no worse, if that plan still fits the book.
 * @param {string | undefined} previous
 */
function solve(draft, timeLimit, memo, previous) {
  planning.ask(
    "plan",
    { ...about(draft, { timeLimit }), memo, previous, quoted: draft.quotedPlan, view: chartView() },
    /** @param {Plan} plan */
    (plan) => {
      if (plan.record) {
        records.set(draft, plan.record);
        keepPlan(draft, plan.record);
      }
      const searching = plan.outOfTime && timeLimit !== draft.options.timeLimit;
      update({ plan, planned: draft, problems: [], failure: "", searching });
      if (searching) solve(draft, draft.options.timeLimit, plan.memo, previous);
    },
    (refusal) => refused(draft, refusal),
  );
}

/**
 * @param {Draft} draft
 * @param {Refusal} refusal
 */
function refused(draft, { problems, message }) {
  const show = () => update({ problems, failure: problems.length > 0 ? "" : message, searching: false });
  const needsStart = !draft.options.start && problems.some(({ option }) => option === "start");

  // A planner who is retyping the start has not asked for another.
  if (!needsStart || document.activeElement?.matches("[data-option=start]")) return show();
  const zoned = { ...draft, shop: { ...draft.shop, timeZone: draft.shop.timeZone ?? browserZone } };
  planning.ask(
    "proposed-start",
    { ...about(zoned), now: Date.now() },
    /** @param {{start: string}} answer */
    ({ start }) => amend({ ...zoned, options: { ...zoned.options, start }, proposal: { start, at: Date.now() } }),
    show,
  );
}
