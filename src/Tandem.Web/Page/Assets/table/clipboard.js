/** @import { Range } from "./range.js" */
import { withCells } from "../book/draft.js";
import { edit } from "../book/history.js";
import { state } from "../state.js";
import { toast } from "../toast.js";
import { selectCells } from "./range.js";

/**
 * Spreadsheets separate copied cells by tabs, and quote those that hold a tab or a line break.
 * @param {Range} range
 */
export function textOf(range) {
  /** @param {string} cell */
  const quoted = (cell) => (/[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return cellsOf(range)
    .map((cells) => cells.map(quoted).join("\t"))
    .join("\n");
}

/**
 * Spreads copied cells over the table from the range's first cell. A single cell fills the whole range.
 * @param {string} text
 * @param {Range} range
 */
export function paste(text, range) {
  const block = splitCells(text);
  if (block.length === 1 && block[0].length === 1) return fill(range, () => block[0][0]);

  const { top, left } = range;
  const room = (state.draft?.headers.length ?? 0) - left;
  if (block.some((cells) => cells.slice(room).some((cell) => cell !== ""))) {
    toast(
      "Those cells are wider than the table from here, so nothing was pasted. Book › Paste cells starts a new book.",
    );
    return;
  }
  const bottom = top + block.length - 1;
  edit((draft) => {
    const waiting = draft.undecided ?? { top, bottom };
    const undecided = { top: Math.min(top, waiting.top), bottom: Math.max(bottom, waiting.bottom) };
    return { ...withCells(draft, top, left, block), undecided };
  });
  selectCells({ row: top, column: left }, { row: bottom, column: left + Math.min(room, block[0].length) - 1 });
}

/** @param {Range} range */
export function clear(range) {
  fill(range, () => "");
}

/**
 * Copies the range's first row to the rest of it. A range of one row takes the row above.
 * @param {Range} range
 */
export function fillDown(range) {
  const source = state.draft?.rows[range.top === range.bottom ? range.top - 1 : range.top];
  if (source) fill(range, (column) => source[column]);
}

/**
 * @param {Range} range
 * @param {(column: number) => string} textFor
 */
function fill(range, textFor) {
  const block = cellsOf(range).map((cells) => cells.map((_, across) => textFor(range.left + across)));
  edit((draft) => withCells(draft, range.top, range.left, block));
}

/** @param {Range} range */
function cellsOf({ top, bottom, left, right }) {
  return state.draft?.rows.slice(top, bottom + 1).map((cells) => cells.slice(left, right + 1)) ?? [];
}

/** @param {string} text */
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
