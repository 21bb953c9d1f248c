/** @import { Draft, Machine, Status, Task } from "../types.js" */
import { alignedPlan, state } from "../state.js";
import { toast } from "../toast.js";
import { pinRoleOf } from "./columns.js";
import { cellOf, labelOf, withValues } from "./draft.js";
import { machinesFor, nameOf, tasks } from "./machines.js";
import { pinOf } from "./pinned.js";

/** @type {Record<Status, string>} */
export const statusNames = {
  open: "Open",
  roughing: "Roughing",
  roughed: "Roughed",
  finishing: "Finishing",
  done: "Done",
  hold: "On hold",
  cancelled: "Cancelled",
};

/** For this long, in milliseconds, a status that was set by hand counts as news of the present. */
const freshFor = 60 * 60 * 1000;

/**
 * Only the server reads other words for a status, so one that it has not yet seen counts as open.
 * @param {Draft} draft
 * @param {number} row
 * @returns {Status}
 */
export function statusOf(draft, row) {
  const text = cellOf(draft, row, "status");
  const known = state.plan?.statuses ?? {};
  if (Object.hasOwn(known, text)) return known[text];
  return Object.hasOwn(statusNames, text) ? /** @type {Status} */ (text) : "open";
}

/** @param {Status} status */
export function isLeftOut(status) {
  return ["done", "hold", "cancelled"].includes(status);
}

/**
 * The statuses that were just set by hand, which moving the plan to now must keep.
 * @param {Draft} draft
 */
export function freshReports({ reports }) {
  return reports && Date.now() - reports.since < freshFor ? reports : undefined;
}

/**
 * Completes an edit that changed a status or a remaining time, whether in the row's list or in its cells. It notes
 * those orders and the plan that the shop followed until then, and puts each running task on its machine.
 * @param {Draft} before
 * @param {Draft} after
 * @returns {Draft}
 */
export function withReports(before, after) {
  // An order that was only just added cannot have been worked on, wherever the plan puts it.
  if (after.rows.length > before.rows.length) return { ...after, reports: reportsOf(before) };
  const isSameTable =
    before.removals === after.removals && before.options === after.options && before.rows !== after.rows;
  if (!isSameTable || !after.roles.includes("status")) return after;
  const changed = after.rows.flatMap((cells, row) => {
    if (cells === before.rows[row]) return [];
    return ["status", "remaining"].some((role) => cellOf(before, row, role) !== cellOf(after, row, role)) ? [row] : [];
  });
  if (changed.length === 0) return after;

  const reports = reportsOf(before);
  const labels = [...new Set([...reports.labels, ...changed.map((row) => labelOf(after, row))])];
  const noted = { ...after, reports: { ...reports, labels } };
  const placed = changed.reduce(withMachinesOfStatus, /** @type {Draft} */ (noted));
  return changed.length === 1 ? withOthersWaiting(placed, changed[0]) : placed;
}

/** @param {Draft} draft */
function reportsOf(draft) {
  return freshReports(draft) ?? { since: Date.now(), plan: state.plan?.record, labels: [] };
}

/**
 * What was left of the last task says nothing about the next.
 * @param {Draft} draft
 * @param {number} row
 * @param {Status} status
 */
export function withStatus(draft, row, status) {
  const changed = withValues(draft, "status", { [row]: status });
  return draft.roles.includes("remaining") ? withValues(changed, "remaining", { [row]: "" }) : changed;
}

/**
 * Names a running task's machine in its row, and remembers what the cell said before.
 * @param {Draft} draft
 * @param {{row: number, task: Task, machine: Machine}} running
 * @returns {Draft}
 */
export function withRunning(draft, { row, task, machine }) {
  if (machinesFor(draft.shop, task).length === 1 || pinOf(draft, row, task) === machine) return draft;
  const role = pinRoleOf(task);
  const formerPins = { [`${task} ${labelOf(draft, row)}`]: cellOf(draft, row, role), ...draft.formerPins };
  return { ...withValues(draft, role, { [row]: machine }), formerPins };
}

/**
 * A task that begins to run is where the plan has it. One that no longer runs gets back the machines that it had.
 * @param {Draft} draft
 * @param {number} row
 */
function withMachinesOfStatus(draft, row) {
  let changed = draft;
  for (const task of tasks) {
    const { [`${task} ${labelOf(draft, row)}`]: former, ...formerPins } = changed.formerPins ?? {};
    if (statusOf(draft, row) === task) {
      const machine = machineOf(draft, row, task);
      if (machine) changed = withRunning(changed, { row, task, machine });
    } else if (former !== undefined) {
      changed = { ...withValues(changed, pinRoleOf(task), { [row]: former }), formerPins };
    }
  }
  return changed;
}

/**
 * A machine runs one task, so another that was running where this row's does has to wait.
 * @param {Draft} draft
 * @param {number} row
 */
function withOthersWaiting(draft, row) {
  const machine = runningOn(draft, row);
  const other = machine ? draft.rows.findIndex((_, each) => each !== row && runningOn(draft, each) === machine) : -1;
  if (!machine || other < 0) return draft;
  const waiting = statusOf(draft, other) === "roughing" ? "open" : "roughed";
  toast(
    `${labelOf(draft, other)} was running on ${nameOf(draft.shop, machine)}, and is now ${waiting}. Change that if it is further on.`,
  );
  return withMachinesOfStatus(withStatus(draft, other, waiting), other);
}

/**
 * @param {Draft} draft
 * @param {number} row
 */
function runningOn(draft, row) {
  const status = statusOf(draft, row);
  return status === "roughing" || status === "finishing" ? machineOf(draft, row, status) : undefined;
}

/**
 * Gives the tasks that no longer run their machines back.
 * @param {Draft} draft
 */
export function withoutEndedRuns(draft) {
  const ended = draft.rows.flatMap((_, row) => {
    const lent = tasks.filter((task) => Object.hasOwn(draft.formerPins ?? {}, `${task} ${labelOf(draft, row)}`));
    return lent.some((task) => task !== statusOf(draft, row)) ? [row] : [];
  });
  return ended.reduce(withMachinesOfStatus, draft);
}

/**
 * @param {Draft} draft
 * @param {number} row
 * @param {Task} task
 * @returns {Machine | undefined}
 */
function machineOf(draft, row, task) {
  const able = machinesFor(draft.shop, task);
  if (able.length === 1) return able[0];
  return pinOf(draft, row, task) ?? alignedPlan()?.orders.find((order) => order.row === row)?.machines[task];
}
