import { withCells } from "../book/draft.js";
import { edit } from "../book/history.js";
import { state } from "../state.js";
import { toast } from "../toast.js";

/** @type {Record<string, number>} */
const rowsMoved = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

/**
 * The row that a key leads to, as in a spreadsheet; null if the key does not move up or down.
 * @param {KeyboardEvent} event
 * @param {number} row
 */
export function rowAfterKey(event, row) {
  const step = stepOf(event);
  if (!step || !state.draft || event.isComposing) return null;
  const lastRow = state.draft.rows.length - 1;
  if (event.ctrlKey || event.metaKey) return step < 0 ? 0 : lastRow;
  return Math.max(0, Math.min(lastRow, row + step));
}

/** @param {KeyboardEvent} event */
function stepOf(event) {
  const entersCell = event.key === "Enter" && event.target instanceof HTMLInputElement;
  if (entersCell) return event.shiftKey ? -1 : 1;
  return rowsMoved[event.key];
}

/**
 * Spreads cells copied from a spreadsheet over the table, from the cell that they are pasted into.
 * @param {ClipboardEvent} event
 * @param {number} row
 * @param {number} column
 */
export function pasteBlock(event, row, column) {
  const text = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "") ?? "";
  if (!state.draft || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const block = splitCells(text);
  const room = state.draft.headers.length - column;
  if (block.some((cells) => cells.slice(room).some((cell) => cell !== ""))) {
    toast(
      "Those cells are wider than the table from here, so nothing was pasted. Book › Paste cells starts a new book.",
    );
  } else {
    edit((draft) => withCells(draft, row, column, block));
  }
}

/**
 * Spreadsheets separate copied cells by tabs, and quote those that hold a tab or a line break.
 * @param {string} text
 */
function splitCells(text) {
  /** @type {string[][]} */
  const block = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/gy)) {
    block[block.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "") break;
    if (end !== "\t") block.push([]);
  }
  return block;
}
