/** @import { Machine } from "../types.js" */
import { update } from "../state.js";
import { pinOf, withValues } from "./draft.js";
import { edit } from "./history.js";

/**
 * Pins a row's order to a machine, or unpins it if it is pinned there already, and selects it.
 * @param {number} row
 * @param {Machine} machine
 */
export function togglePin(row, machine) {
  edit((draft) => {
    const pin = pinOf(draft, row) === machine ? "" : machine;
    return withValues(draft, "machine", { [row]: pin });
  });
  update({ selected: row });
}
