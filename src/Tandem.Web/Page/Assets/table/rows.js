/** @import { Draft, Plan } from "../types.js" */
import { cellOf, labelOf, nextLabel, withOrder, withRole, withRows } from "../book/draft.js";
import { edit } from "../book/history.js";
import { counted } from "../dom.js";
import { alignedPlan, state } from "../state.js";
import { toast } from "../toast.js";
import { selectCells } from "./range.js";
import { focusCell } from "./table.js";

/** @typedef {{top: number, bottom: number}} Rows Both ends are included. */

/**
 * Adds a blank order above a row, or below the last.
 * @param {number} row
 */
export function insertOrder(row) {
  const { draft } = state;
  if (!draft) return;

  // Ties keep their row order, so sharing its neighbour's date of receipt puts the new order next to that one.
  const isLast = row === draft.rows.length;
  const received = cellOf(draft, isLast ? (alignedPlan()?.lastRow ?? row - 1) : row, "received");
  edit((now) => {
    const longer = withOrder(now, { order: nextLabel(now), received });
    return withRows(longer, longer.rows.slice(0, -1).toSpliced(row, 0, ...longer.rows.slice(-1)));
  });
  focusCell(
    row,
    Math.max(
      0,
      draft.roles.findIndex((role) => role === "roughing" || role === "quantity"),
    ),
  );
}

/** @param {Rows} rows */
export function removeOrders({ top, bottom }) {
  const { draft } = state;
  if (!draft) return;
  const count = bottom - top + 1;
  toast(
    `${count === 1 ? `${labelOf(draft, top)} was` : `${counted(count, "row")} were`} removed. Undo takes that back.`,
  );
  edit((now) => withRows(now, now.rows.toSpliced(top, count)));
  const left = draft.rows.length - count;
  if (left > 0) focusCell(Math.min(top, left - 1), cursorColumn());
}

/**
 * @param {Rows} rows
 * @param {number} wanted Where the first of them is to be.
 */
export function moveOrders({ top, bottom }, wanted) {
  const { draft } = state;
  if (!draft) return;
  const moved = draft.rows.slice(top, bottom + 1);
  const to = Math.max(0, Math.min(wanted, draft.rows.length - moved.length));
  if (to === top) return;

  // While dates of receipt set the sequence, moving a row would change nothing.
  const received = draft.roles.indexOf("received");
  const plan = alignedPlan();
  let sequenced = draft;
  if (received >= 0) {
    if (!plan?.figures)
      return toast(`“${draft.headers[received]}” sets the sequence. Set it to Not used to move rows.`);
    sequenced = withRole(inBookSequence(draft, plan), received, null);
    toast(`The rows were sorted by “${draft.headers[received]}”, and from now on they set the sequence.`);
  }
  const isMoved = new Set(moved);
  const others = sequenced.rows.filter((cells) => !isMoved.has(cells));
  edit(() => withRows(sequenced, others.toSpliced(to, 0, ...moved)));

  const column = cursorColumn();
  focusCell(to, column);
  selectCells({ row: to, column }, { row: to + moved.length - 1, column });
}

/**
 * Rows that are not in the plan, such as finished orders, stay where they are.
 * @param {Draft} draft
 * @param {Plan} plan
 */
function inBookSequence(draft, { orders }) {
  const slots = orders.map(({ row }) => row).sort((one, other) => one - other);
  const rows = [...draft.rows];
  for (const { row, index } of orders) rows[slots[index]] = draft.rows[row];
  return { ...draft, rows };
}

function cursorColumn() {
  return state.cells?.cursor.column ?? 0;
}
