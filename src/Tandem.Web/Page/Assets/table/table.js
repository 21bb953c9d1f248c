/** @import { Draft, PlannedOrder } from "../types.js" */
import { byId } from "../dom.js";
import { alignedPlan, state, update, watch } from "../state.js";
import { headRow } from "./head.js";
import { OrderRow } from "./row.js";

// Only the rows in view exist, which keeps a long book as quick as a short one. table.css sets the same heights.
const rowHeight = 36;
const headHeight = 54;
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

export function startTable() {
  watch(["draft", "plan"], () => {
    plannedRows = new Map(alignedPlan()?.orders.map((order) => [order.row, order]));
  });
  watch(["draft", "plan", "problems", "selected"], draw);
  scroller.addEventListener("scroll", draw);
  window.addEventListener("resize", draw);
}

/**
 * Selects a row and scrolls the table, but not the page, to it.
 * @param {number} row
 */
export function showRow(row) {
  const top = row * rowHeight;
  const lowest = top + rowHeight + headHeight - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, lowest));
  update({ selected: row });
  draw();
}

/**
 * @param {number} row
 * @param {number} column Counting on past the cells reaches the row's buttons.
 */
export function focusCell(row, column) {
  showRow(row);
  drawn.get(row)?.focus(column);
}

function draw() {
  const { draft } = state;
  if (!draft) return;
  const focused = drawn.get(state.selected ?? -1)?.focusedColumn(draft);
  if (!hasSameColumns(draft, headed)) drawHead(draft);
  const count = draft.rows.length;
  table.ariaRowCount = String(count + 1);
  body.style.height = `${count * rowHeight}px`;

  const first = Math.max(0, Math.floor(scroller.scrollTop / rowHeight) - spareRows);
  const end = Math.min(count, first + Math.ceil(window.innerHeight / rowHeight) + 2 * spareRows);
  for (const [index, row] of drawn) {
    // The selected row stays, so that scrolling does not take the keyboard's focus away.
    if (index < count && ((index >= first && index < end) || index === state.selected)) continue;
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
  const row = new OrderRow(draft, index, focusCell);
  row.element.style.top = `${index * rowHeight}px`;
  const next = Math.min(...[...drawn.keys()].filter((other) => other > index));
  body.insertBefore(row.element, drawn.get(next)?.element ?? null);
  drawn.set(index, row);
}
