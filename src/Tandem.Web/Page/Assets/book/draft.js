/** @import { Draft } from "../types.js" */
import { browserZone } from "../settings/clock.js";
import { titleOf } from "./columns.js";

/** @returns {Draft} */
export function blankDraft() {
  return {
    name: "New book",
    headers: ["Order", "Roughing", "Finishing"],
    roles: ["order", "roughing", "finishing"],
    rows: [["1", "", ""]],
    options: { objective: "makespan", timeLimit: "10" },
    shop: { timeZone: browserZone, machines: { M1: {}, M2: {} } },
    notices: [],
  };
}

/**
 * @param {Draft} draft
 * @param {number} row
 * @param {string} role
 */
export function cellOf(draft, row, role) {
  return draft.rows[row]?.[draft.roles.indexOf(role)]?.trim() ?? "";
}

/**
 * @param {Draft} draft
 * @param {number} row
 */
export function labelOf(draft, row) {
  return cellOf(draft, row, "order") || `Row ${row + 1}`;
}

/**
 * Writes a block of cells, adding rows if it reaches past the last.
 * @param {Draft} draft
 * @param {number} top
 * @param {number} left
 * @param {string[][]} block
 * @returns {Draft}
 */
export function withCells(draft, top, left, block) {
  const rows = [...draft.rows];
  block.forEach((cells, down) => {
    const before = rows[top + down] ?? newRow(draft, {});
    rows[top + down] = before.map((cell, column) => cells[column - left] ?? cell);
  });
  return { ...draft, rows };
}

/**
 * Sets cells by their column's meaning, adding the column if the book lacks it.
 * @param {Draft} draft
 * @param {string} role
 * @param {Record<number, string>} texts By row.
 * @returns {Draft}
 */
export function withValues(draft, role, texts) {
  const wider = withColumn(draft, role);
  const column = wider.roles.indexOf(role);
  return { ...wider, rows: wider.rows.map((cells, row) => (row in texts ? cells.with(column, texts[row]) : cells)) };
}

/**
 * @param {Draft} draft
 * @param {string} role
 * @returns {Draft}
 */
export function withColumn(draft, role) {
  if (draft.roles.includes(role)) return draft;
  const rows = draft.rows.map((cells) => [...cells, ""]);
  return { ...draft, headers: [...draft.headers, titleOf(role)], roles: [...draft.roles, role], rows };
}

/**
 * Says what a column means. No two columns mean the same, so the one that did lets go.
 * @param {Draft} draft
 * @param {number} column
 * @param {string | null} role
 * @returns {Draft}
 */
export function withRole(draft, column, role) {
  const roles = draft.roles.map((old, index) => (index === column ? role : old === role ? null : old));
  return withRoles(draft, roles);
}

/**
 * Gives the columns new meanings. What was said of a column when the file was read no longer holds once it changes.
 * @param {Draft} draft
 * @param {Draft["roles"]} roles
 * @returns {Draft}
 */
export function withRoles(draft, roles) {
  const changed = draft.headers.filter((_, column) => roles[column] !== draft.roles[column]);
  const notices = draft.notices.filter((notice) => !changed.some((header) => notice.includes(`column "${header}"`)));
  return { ...draft, roles, notices };
}

/**
 * Adds an order that comes last in the sequence.
 * @param {Draft} draft
 * @param {Record<string, string>} values By role.
 * @returns {Draft}
 */
export function withOrder(draft, values) {
  const filled = Object.keys(values).filter((role) => values[role] !== "");
  const wider = filled.reduce(withColumn, draft);
  return { ...wider, rows: [...wider.rows, newRow(wider, values)] };
}

/**
 * @param {Draft} draft
 * @param {string[][]} rows The draft's rows after some were removed, inserted or moved.
 * @returns {Draft}
 */
export function withRows(draft, rows) {
  const undecided = draft.undecided && allOf(rows);
  return { ...draft, rows, undecided, removals: (draft.removals ?? 0) + 1 };
}

/** @param {string[][]} rows */
export function allOf(rows) {
  return { top: 0, bottom: rows.length - 1 };
}

/**
 * Takes totals and footers out of the undecided rows. Left in, they would turn into orders at the next edit.
 * @param {Draft} draft
 * @param {number[]} skipped The rows that the reader does not take for orders.
 * @returns {Draft}
 */
export function withoutTotals(draft, skipped) {
  const { top, bottom } = draft.undecided ?? allOf(draft.rows);
  const totals = new Set(skipped.filter((row) => row >= top && row <= bottom));
  const texts = [...totals].map((row) => draft.rows[row].filter((cell) => cell !== "").join(" | "));
  const notices = texts.map((text) => `The row "${text}" holds totals or a note, so it was taken out of the table.`);
  const orders = draft.rows.filter((_, row) => !totals.has(row));
  return {
    ...(totals.size > 0 ? withRows(draft, orders) : draft),
    undecided: null,
    options: { ...draft.options, lastRow: "" },
    notices: [...draft.notices, ...notices],
  };
}

/**
 * The last label that ends in a number, counted on until it is unused: A-0107 gives A-0108.
 * @param {Draft} draft
 */
export function nextLabel(draft) {
  const labels = draft.rows.map((_, row) => cellOf(draft, row, "order"));
  const last = labels.findLast((label) => /\d$/.test(label)) ?? String(labels.length);
  const [, stem, digits] = /^(.*?)(\d{1,9})$/s.exec(last) ?? [];
  const used = new Set(labels);
  for (let number = Number(digits) + 1; ; number++) {
    const label = stem + String(number).padStart(digits.length, "0");
    if (!used.has(label)) return label;
  }
}

/**
 * @param {Draft} draft
 * @param {Record<string, string>} values
 */
function newRow(draft, values) {
  return draft.roles.map((role) => values[role ?? ""] ?? "");
}
