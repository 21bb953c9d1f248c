/** @import { Draft, Machine, Task } from "../types.js" */
import { labelOf, withValues } from "../book/draft.js";
import { edit } from "../book/history.js";
import { freshReports, withoutEndedRuns, withRunning } from "../book/status.js";
import { byId } from "../dom.js";
import { about, LatestOnly } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { toast } from "../toast.js";

/**
 * @typedef {object} Progress How far the shop has come, if it followed the plan.
 * @property {string} start
 * @property {Record<string, Record<number, string>>} cells The new texts, by role and row.
 * @property {{row: number, task: Task, machine: Machine}[]} running
 * @property {Draft["ready"]} ready
 * @property {Draft["setups"]} setups
 * @property {string} summary
 */

const moving = new LatestOnly();

export function startNow() {
  const control = byId("move-to-now", HTMLButtonElement);
  control.addEventListener("click", moveToNow);
  watch(["plan", "draft"], () => {
    control.hidden = !state.draft?.options.start;
    control.disabled = !currentPlan()?.figures;
  });
  watch(["draft"], () => moving.cancel());
}

/** Makes the present the start, and writes into the table how far the plan has each order by then. */
export function moveToNow() {
  const { draft } = state;
  const record = currentPlan()?.record;
  if (!draft || !record) return toast("The plan can be moved once the book has one.");

  // Statuses that were just set have changed the plan on screen, but the shop followed the one before.
  const reports = freshReports(draft);
  const labels = new Set(reports?.labels);
  const reported = draft.rows.flatMap((_, row) => (labels.has(labelOf(draft, row)) ? [row] : []));
  const question = { ...about(draft), previous: reports?.plan ?? record, reported, now: Date.now() };
  moving.ask("now", question, apply, ({ message }) => toast(message));
}

/** @param {Progress} progress */
function apply({ start, cells, running, ready, setups, summary }) {
  edit((draft) => {
    const advanced = Object.entries(cells).reduce((book, [role, texts]) => withValues(book, role, texts), draft);
    const placed = withoutEndedRuns(running.reduce(withRunning, advanced));
    return { ...placed, options: { ...draft.options, start }, ready, setups, reports: undefined };
  });
  toast(summary);
}
