/** @import { Place } from "./range.js" */
import { withCells } from "../book/draft.js";
import { edit, endTyping, takeBackTyping } from "../book/history.js";
import { selectCells } from "./range.js";

// As in a spreadsheet, the cell under the cursor is in one of three modes. While it is "ready", all its text is
// selected, unseen, so that a key replaces it. That begins "typing", which any arrow ends. In "editing", which F2 or
// a double click begins, the left and right arrows move through the text.

/** @param {HTMLInputElement} cell */
export function modeOf(cell) {
  return cell.dataset.mode ?? "ready";
}

/** @param {HTMLInputElement} cell */
export function makeReady(cell) {
  delete cell.dataset.mode;
  endTyping();
  cell.select();
}

/** @param {HTMLInputElement} cell */
export function beginEditing(cell) {
  if (modeOf(cell) === "ready") cell.setSelectionRange(cell.value.length, cell.value.length);
  cell.dataset.mode = "editing";
}

/**
 * The plan follows each keystroke, so each is written to the book.
 * @param {HTMLInputElement} cell
 * @param {Place} place
 */
export function typed(cell, place) {
  cell.dataset.mode ??= "typing";
  edit((draft) => withCells(draft, place.row, place.column, [[cell.value]]), `${place.row} ${place.column}`);
  selectCells(place);
}

/** @param {HTMLInputElement} cell */
export function restore(cell) {
  takeBackTyping();
  makeReady(cell);
}
