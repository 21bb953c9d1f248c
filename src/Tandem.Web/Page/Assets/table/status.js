/** @import { Status } from "../types.js" */
import { edit } from "../book/history.js";
import { statusNames, withStatus } from "../book/status.js";
import { make } from "../dom.js";
import { update } from "../state.js";

/**
 * A list that sets a row's status.
 * @param {number} row
 * @param {string} label
 */
export function statusList(row, label) {
  const choices = Object.entries(statusNames).map(([status, name]) => new Option(name, status));
  const list = make("select", { className: "status", ariaLabel: label }, ...choices);
  list.addEventListener("change", () => {
    edit((draft) => withStatus(draft, row, /** @type {Status} */ (list.value)));
    update({ selected: row });
  });
  return list;
}
