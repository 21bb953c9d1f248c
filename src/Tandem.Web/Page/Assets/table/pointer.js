/** @import { Place } from "./range.js" */
import { byId } from "../dom.js";
import { state } from "../state.js";
import { placeOf, selectCells, selectedRange } from "./range.js";
import { moveOrders, removeOrders } from "./rows.js";
import { focusCell, rowAt, rowHeight, scrollToCell } from "./table.js";
import { beginEditing, makeReady, modeOf } from "./typing.js";

/**
 * A click puts the cursor on a cell, and a drag selects a range. Dragging a row's number moves the row.
 * @param {HTMLElement} body
 */
export function startPointer(body) {
  body.addEventListener("mousedown", (event) => {
    const cell = event.target;
    const place = placeOf(cell);
    if (!place || !(cell instanceof HTMLInputElement) || event.button !== 0 || modeOf(cell) !== "ready") return;

    // The browser would put a caret in the text, and typing would add to it.
    event.preventDefault();
    selectFrom(place, event.shiftKey);
  });
  body.addEventListener("click", ({ target }) => {
    const place = target instanceof Element ? placeOf(target.closest(".remove-row")) : null;
    if (place) removeOrders({ top: place.row, bottom: place.row });
  });
  body.addEventListener("dblclick", ({ target }) => target instanceof HTMLInputElement && beginEditing(target));
  body.addEventListener("pointerdown", (event) => {
    const handle = event.target instanceof Element ? event.target.closest(".number") : null;
    if (!handle || event.button !== 0) return;
    event.preventDefault();
    dragRows(rowAt(event.clientY), event.shiftKey);
  });
  body.addEventListener("focusin", ({ target }) => {
    const place = placeOf(target);
    if (place) selectCells(place);
    if (target instanceof HTMLInputElement) makeReady(target);
  });
  body.addEventListener("focusout", ({ target }) => {
    if (target instanceof HTMLInputElement) delete target.dataset.mode;
  });
}

/**
 * @param {Place} place
 * @param {boolean} extending
 */
function selectFrom(place, extending) {
  const cursor = (extending && state.cells?.cursor) || place;
  focusCell(cursor.row, cursor.column);
  selectCells(cursor, place);
  follow("mouse", ({ target, clientY }) => {
    const over = placeOf(target) ?? state.cells?.corner ?? place;
    const corner = { row: rowAt(clientY), column: over.column };
    selectCells(cursor, corner);
    scrollToCell(corner);
  });
}

/**
 * @param {number} row
 * @param {boolean} extending
 */
function dragRows(row, extending) {
  const before = selectedRange();
  const lastColumn = (state.draft?.headers.length ?? 1) - 1;
  const isSelected = before?.left === 0 && before.right === lastColumn && row >= before.top && row <= before.bottom;
  if (!isSelected) {
    const first = extending ? (state.selected ?? row) : row;
    focusCell(first, 0);
    selectCells({ row: first, column: 0 }, { row, column: lastColumn });
  }
  const rows = selectedRange();
  if (!rows) return;

  const line = byId("drop-line", HTMLElement);
  let to = rows.top;
  /** @param {MouseEvent} event */
  const moved = ({ clientY }) => {
    const over = rowAt(clientY);
    to = over < rows.top ? over : rows.top + Math.max(0, over - rows.bottom);
    line.hidden = to === rows.top;
    line.style.translate = `0 ${(over < rows.top ? over : over + 1) * rowHeight}px`;
    scrollToCell({ row: over, column: 0 });
  };
  follow("pointer", moved, (isDropped) => {
    line.hidden = true;
    if (isDropped) moveOrders(rows, to);
  });
}

/**
 * Follows a drag to its end. A tap makes mouse events only after its pointer events are over.
 * @param {"mouse" | "pointer"} device
 * @param {(event: MouseEvent) => void} moved
 * @param {(isDropped: boolean) => void} [ended]
 */
function follow(device, moved, ended) {
  const dragging = new AbortController();
  const { signal } = dragging;
  /** @param {boolean} isDropped */
  const end = (isDropped) => {
    dragging.abort();
    ended?.(isDropped);
  };
  document.addEventListener(`${device}move`, moved, { signal });
  document.addEventListener(`${device}up`, () => end(true), { signal });
  document.addEventListener("pointercancel", () => end(false), { signal });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && end(false), { signal });
}
