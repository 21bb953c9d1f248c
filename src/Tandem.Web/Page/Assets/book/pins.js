/** @import { Machine, Task } from "../types.js" */
import { state, update } from "../state.js";
import { toast } from "../toast.js";
import { pinRoleOf } from "./columns.js";
import { withValues } from "./draft.js";
import { edit } from "./history.js";
import { pinOf, pinTextOf } from "./pinned.js";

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
