/** @import { Place, Range } from "./range.js" */
import { state } from "../state.js";
import { clear, fillDown, paste, textOf } from "./clipboard.js";
import { placeOf, selectCells, selectedRange } from "./range.js";
import { insertOrder, moveOrders, removeOrders } from "./rows.js";
import { focusCell, scrollToCell } from "./table.js";
import { beginEditing, makeReady, modeOf, restore, typed } from "./typing.js";

/** How far each key moves the cursor, down and across. @type {Record<string, [number, number]>} */
const steps = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** What keys do to the selected cells while none is being typed in. @type {Record<string, (range: Range) => void>} */
const commands = {
  Delete: clear,
  Backspace: clear,
  "Ctrl+d": fillDown,
  "Ctrl+a": () => selectCells({ row: 0, column: 0 }, lastCell()),
  Insert: ({ top }) => insertOrder(top),
  "Ctrl++": ({ top }) => insertOrder(top),
  "Ctrl+-": removeOrders,
  "Alt+ArrowUp": (range) => moveOrders(range, range.top - 1),
  "Alt+ArrowDown": (range) => moveOrders(range, range.top + 1),
  "Alt+PageUp": (range) => moveOrders(range, 0),
  "Alt+PageDown": (range) => moveOrders(range, Infinity),
};

/**
 * Gives the table a spreadsheet's keys and clipboard.
 * @param {HTMLElement} body
 */
export function startKeys(body) {
  body.addEventListener("keydown", (event) => {
    const place = placeOf(event.target);
    if (!place || event.isComposing) return;
    const isHandled = actOn(event, place);
    if (isHandled) event.preventDefault();
  });
  body.addEventListener("input", ({ target }) => {
    const place = placeOf(target);
    if (place && target instanceof HTMLInputElement) typed(target, place);
  });
  body.addEventListener("copy", copy);
  body.addEventListener("cut", (event) => {
    const range = copy(event);
    if (range) clear(range);
  });
  body.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "");
    const range = selectedRange();
    const cell = event.target;
    if (text === undefined || !range || !(cell instanceof HTMLInputElement)) return;
    if (modeOf(cell) !== "ready" && !/[\t\n]/.test(text)) return;
    event.preventDefault();
    paste(text, range);
    makeReady(cell);
  });
}

/**
 * @param {ClipboardEvent} event
 * @returns {Range | null} What was copied, unless the browser is left to copy part of a cell's text.
 */
function copy(event) {
  const range = selectedRange();
  if (!range || !(event.target instanceof HTMLInputElement) || modeOf(event.target) !== "ready") return null;
  event.preventDefault();
  event.clipboardData?.setData("text/plain", textOf(range));
  return range;
}

/**
 * @param {KeyboardEvent} event
 * @param {Place} place
 * @returns {boolean} Whether the key means something here.
 */
function actOn(event, place) {
  const { key, target: cell, shiftKey, altKey } = event;
  const withControl = event.ctrlKey || event.metaKey;
  if (!(cell instanceof HTMLInputElement)) {
    // On a row's buttons and lists, only the keys that change row are the table's.
    if (!steps[key]?.[0] || altKey) return false;
    focusCell(stepped(place, steps[key], withControl).row, place.column);
    return true;
  }

  const mode = modeOf(cell);
  const command = commands[`${withControl ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${key}`];
  const range = selectedRange();
  if (command && range && (mode === "ready" || altKey)) command(range);
  else if (key === "F2") beginEditing(cell);
  else if (key === "Escape") giveUp(cell, place);
  else if (key === "Enter") moveTo(stepped(place, [shiftKey ? -1 : 1, 0], false));
  else if (!(key in steps) || altKey || (mode === "editing" && steps[key][0] === 0)) return false;
  else if (shiftKey) extend(cell, place, steps[key], withControl);
  else if (withControl && key === "Home") moveTo({ row: 0, column: 0 });
  else if (withControl && key === "End") moveTo(lastCell());
  else moveTo(stepped(place, steps[key], withControl));
  return true;
}

/**
 * @param {HTMLInputElement} cell
 * @param {Place} place
 */
function giveUp(cell, place) {
  restore(cell);
  selectCells(place);
}

/** @param {Place} place */
function moveTo({ row, column }) {
  focusCell(row, column);
}

/**
 * @param {HTMLInputElement} cell
 * @param {Place} place
 * @param {[number, number]} step
 * @param {boolean} toEdge
 */
function extend(cell, place, step, toEdge) {
  const corner = stepped(state.cells?.corner ?? place, step, toEdge);
  makeReady(cell);
  selectCells(state.cells?.cursor ?? place, corner);
  scrollToCell(corner);
}

/**
 * @param {Place} place
 * @param {[number, number]} step
 * @param {boolean} toEdge
 */
function stepped({ row, column }, [down, across], toEdge) {
  const last = lastCell();
  const times = toEdge ? Number.MAX_SAFE_INTEGER : 1;
  return {
    row: Math.max(0, Math.min(last.row, row + down * times)),
    column: Math.max(0, Math.min(last.column, column + across * times)),
  };
}

function lastCell() {
  return { row: (state.draft?.rows.length ?? 1) - 1, column: (state.draft?.headers.length ?? 1) - 1 };
}
