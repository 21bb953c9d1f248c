/** @typedef {{row: number, column: number}} Place */
/** @typedef {{top: number, bottom: number, left: number, right: number}} Range Both ends are included. */
import { state, update } from "../state.js";

/**
 * Puts the cursor on a cell, and selects from there to another.
 * @param {Place} cursor
 * @param {Place} [corner]
 */
export function selectCells(cursor, corner = cursor) {
  update({ selected: cursor.row, cells: { cursor, corner } });
}

/**
 * The selected cells. A row that was selected elsewhere, as in the chart, counts as its first cell.
 * @returns {Range | null}
 */
export function selectedRange() {
  const { draft, cells, selected } = state;
  if (!draft || selected === null) return null;
  if (cells?.cursor.row !== selected) return { top: selected, bottom: selected, left: 0, right: 0 };
  const { cursor, corner } = cells;
  return {
    top: Math.min(cursor.row, corner.row),
    bottom: Math.min(Math.max(cursor.row, corner.row), draft.rows.length - 1),
    left: Math.min(cursor.column, corner.column),
    right: Math.min(Math.max(cursor.column, corner.column), draft.headers.length - 1),
  };
}

/**
 * @param {Range | null} range
 * @param {Place} place
 */
export function contains(range, { row, column }) {
  return range !== null && row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
}

/** @param {Range} range */
export function isOneCell({ top, bottom, left, right }) {
  return top === bottom && left === right;
}

/**
 * The cell that an event happened in. Columns count on past the order's cells, through the row's controls.
 * @param {EventTarget | null} target
 * @returns {Place | null}
 */
export function placeOf(target) {
  const control = target instanceof Element ? target.closest("[data-column]") : null;
  const row = control?.closest("tr")?.dataset.row;
  return row === undefined ? null : { row: Number(row), column: Number(control?.getAttribute("data-column")) };
}
