/** @import { Draft, Machine, Task } from "../types.js" */
import { state } from "../state.js";
import { pinRoleOf } from "./columns.js";
import { cellOf } from "./draft.js";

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
