/** @import { Draft, PlannedOrder } from "../types.js" */
import { byId } from "../dom.js";
import { alignedPlan, state, update, watch } from "../state.js";
import { headRow } from "./head.js";
import { selectCells } from "./range.js";
import { OrderRow } from "./row.js";

// Only the rows in view exist, which keeps a long book as quick as a short one. table.css sets the same heights.
export const rowHeight = 32;
const headHeight = 48;
const spareRows = 8;

const scroller = byId("scroller", HTMLElement);
const table = byId("orders", HTMLTableElement);
const body = table.tBodies[0];

/** @type {Map<number, OrderRow>} */
const drawn = new Map();
/** @type {Map<number, PlannedOrder>} */
let plannedRows = new Map();
/** The draft whose columns are drawn. @type {Draft | null} */
let headed = null;
let isDrawing = false;

export function startTable() {
  watch(["draft", "plan"], () => {
    plannedRows = new Map(alignedPlan()?.orders.map((order) => [order.row, order]));
  });
  watch(["draft", "plan", "problems", "selected", "cells"], draw);
  scroller.addEventListener("scroll", draw);
  window.addEventListener("resize", draw);
}

/**
 * Selects a row and scrolls the table, but not the page, to it.
 * @param {number} row
 */
export function showRow(row) {
  update({ selected: row });
  scrollToRow(row);
}

/** @param {import("./range.js").Place} place */
export function scrollToCell({ row, column }) {
  scrollToRow(row);
  drawn
    .get(row)
    ?.element.querySelector(`[data-column="${column}"]`)
    ?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * The row at a height in the window, or the nearest.
 * @param {number} clientY
 */
export function rowAt(clientY) {
  const row = Math.floor((clientY - body.getBoundingClientRect().top) / rowHeight);
  return Math.max(0, Math.min(row, (state.draft?.rows.length ?? 1) - 1));
}

/** @param {number} row */
function scrollToRow(row) {
  const top = row * rowHeight;
  const lowest = top + rowHeight + headHeight - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, lowest));
  draw();
}

/**
 * @param {number} row
 * @param {number} column Counting on past the cells reaches the row's buttons.
 */
export function focusCell(row, column) {
  scrollToRow(row);
  drawn.get(row)?.focus(column);
  selectCells({ row, column });
  scrollToCell({ row, column });
}

function draw() {
  const { draft } = state;
  if (!draft || isDrawing) return;

  // Removing or focusing a control raises events that ask for another drawing.
  isDrawing = true;
  try {
    drawRows(draft);
  } finally {
    isDrawing = false;
  }
}

/** @param {Draft} draft */
function drawRows(draft) {
  const focused = drawn.get(state.selected ?? -1)?.focusedColumn(draft);
  if (!hasSameColumns(draft, headed)) drawHead(draft);
  const count = draft.rows.length;
  table.ariaRowCount = String(count + 1);
  body.style.height = `${count * rowHeight}px`;

  const first = Math.max(0, Math.floor(scroller.scrollTop / rowHeight) - spareRows);
  const end = Math.min(count, first + Math.ceil(window.innerHeight / rowHeight) + 2 * spareRows);
  for (const [index, row] of drawn) {
    // Scrolling must not take the keyboard's focus away.
    if (index < count && ((index >= first && index < end) || row.element.contains(document.activeElement))) continue;
    drawn.delete(index);
    row.element.remove();
  }
  for (let index = first; index < end; index++) if (!drawn.has(index)) insert(draft, index);

  // Tab crosses one row and then leaves the table; the arrows change rows.
  const tabbable = drawn.has(state.selected ?? -1) ? state.selected : first;
  for (const [index, row] of drawn) row.show(draft, plannedRows.get(index), index === tabbable);
  if (focused !== undefined && !table.contains(document.activeElement)) drawn.get(state.selected ?? -1)?.focus(focused);
}

/**
 * The shop, the overtaking and the clock decide which of the plan's columns there are, and how wide.
 * @param {Draft} draft
 * @param {Draft | null} other
 */
function hasSameColumns(draft, other) {
  if (draft.headers !== other?.headers || draft.roles !== other.roles || draft.shop !== other.shop) return false;
  return draft.options.overtake === other.options.overtake && draft.options.start === other.options.start;
}

/** @param {Draft} draft */
function drawHead(draft) {
  const focused = [...table.querySelectorAll("thead select")].indexOf(document.activeElement ?? table);
  headed = draft;
  drawn.clear();
  body.replaceChildren();
  table.tHead?.replaceChildren(headRow(draft));
  table.querySelectorAll("select")[focused]?.focus();
}

/**
 * @param {Draft} draft
 * @param {number} index
 */
function insert(draft, index) {
  const row = new OrderRow(draft, index);
  row.element.style.top = `${index * rowHeight}px`;
  const next = Math.min(...[...drawn.keys()].filter((other) => other > index));
  body.insertBefore(row.element, drawn.get(next)?.element ?? null);
  drawn.set(index, row);
}
