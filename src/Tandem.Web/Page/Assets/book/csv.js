/** @import { Draft } from "../types.js" */
import { state } from "../state.js";
import { columnOf } from "./columns.js";

/**
 * The book as a CSV file, written without the server.
 * @param {Draft} draft
 */
export function csvOf(draft) {
  const holdsNumbers = draft.roles.map(
    (role) => !["label", "group", "machines", undefined].includes(columnOf(role)?.kind),
  );

  // Between commas, 1,500 would be read as fifteen hundred.
  const hasCommas = draft.rows.some((cells) =>
    cells.some((cell, column) => holdsNumbers[column] && cell.includes(",")),
  );
  const lines = [headersOf(draft), ...draft.rows].map((cells) => cells.map(spelled).join(hasCommas ? ";" : ","));

  // Excel needs the byte-order mark to recognise UTF-8.
  return new Blob([`\ufeff${lines.join("\n")}\n`], { type: "text/csv" });
}

/**
 * With its last plan, the server said which headers read back as these columns.
 * @param {Draft} draft
 */
function headersOf({ headers, roles, options }) {
  const { plan, planned } = state;
  return headers.map((header, column) => {
    const isSame = planned?.headers[column] === header && planned.roles[column] === roles[column];
    return plan && isSame && planned.options.unit === options.unit ? plan.fileHeaders[column] : header;
  });
}

/** @param {string} cell */
function spelled(cell) {
  const isFormula = /^\s*[=+@-]/.test(cell) && !/^-\d[\d.,:]*( ?[a-z]{1,7})?$/.test(cell);
  const text = isFormula ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
