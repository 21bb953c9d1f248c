/** @import { Draft, Plan } from "../types.js" */
import { missingRoles } from "../book/columns.js";
import { withoutTotals } from "../book/draft.js";
import { amend } from "../book/history.js";
import { byId } from "../dom.js";
import { about, firstLook, LatestOnly } from "../server.js";
import { currentPlan, state, update, watch } from "../state.js";
import { chartView } from "./chart.js";

const pauseInTyping = 200;
const planning = new LatestOnly();
let timer = 0;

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
    () => solve(draft, firstLook, draft.chosenPlan),
    document.activeElement instanceof HTMLInputElement ? pauseInTyping : 0,
  );
}

/**
 * @param {Draft} draft
 * @param {string} timeLimit
 * @param {string} [memo] A plan to start from. The answer is no worse, if that plan still fits the book.
 */
function solve(draft, timeLimit, memo) {
  planning.ask(
    "plan",
    { ...about(draft, { timeLimit }), memo, view: chartView() },
    /** @param {Plan} plan */
    (plan) => {
      // Typing never removes a row: a number that is half written may make it look like the sums.
      const onlyCellsChanged = state.planned?.roles === draft.roles && state.planned.options === draft.options;
      if (plan.skipped.length > 0 && !onlyCellsChanged) return amend(withoutTotals(draft, plan.skipped));
      const searching = plan.outOfTime && timeLimit !== draft.options.timeLimit;
      update({ plan, planned: draft, problems: [], failure: "", searching });
      if (searching) solve(draft, draft.options.timeLimit, plan.memo);
    },
    ({ problems, message }) => update({ problems, failure: problems.length > 0 ? "" : message, searching: false }),
  );
}
