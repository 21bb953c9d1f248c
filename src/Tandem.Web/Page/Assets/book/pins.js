/** @import { Draft, Machine, Task } from "../types.js" */
import { state, update } from "../state.js";
import { toast } from "../toast.js";
import { pinRoleOf } from "./columns.js";
import { cellOf, withValues } from "./draft.js";
import { edit } from "./history.js";

/**
 * What a row's cell says about the machines for a task; empty if any may do it.
 * @param {Draft} draft
 * @param {number} row
 * @param {Task} task
 */
export function pinTextOf(draft, row, task) {
  return cellOf(draft, row, pinRoleOf(task));
}

/**
 * The one machine that a row's task is pinned to, if there is one. Only the server reads machines' names, so a text
 * that it has not yet seen counts only if it is an id, as the page itself writes them.
 * @param {Draft} draft
 * @param {number} row
 * @param {Task} task
 * @returns {Machine | undefined}
 */
export function pinOf(draft, row, task) {
  const text = pinTextOf(draft, row, task);
  const pins = state.plan?.pins ?? {};
  if (Object.hasOwn(pins, text)) return pins[text];
  return Object.hasOwn(draft.shop.machines, text) ? text : undefined;
}

/**
 * Pins a row's task to a machine, or frees it, and selects the row.
 * @param {number} row
 * @param {Task} task
 * @param {Machine | ""} machine
 */
export function setPin(row, task, machine) {
  const before = state.draft && !pinOf(state.draft, row, task) ? pinTextOf(state.draft, row, task) : "";
  if (before !== "") toast(`This replaces the order's machines, ${before}. Undo brings them back.`);
  edit((draft) => withValues(draft, pinRoleOf(task), { [row]: machine }));
  update({ selected: row });
}

/**
 * Pins a row's task to a machine, or frees it if it is pinned there already.
 * @param {number} row
 * @param {Task} task
 * @param {Machine} machine
 */
export function togglePin(row, task, machine) {
  const pinned = state.draft !== null && pinOf(state.draft, row, task) === machine;
  setPin(row, task, pinned ? "" : machine);
}
