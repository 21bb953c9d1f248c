/** @import { Column, Draft } from "../types.js" */
import { columnsFor } from "../book/columns.js";
import { cellOf, nextLabel } from "../book/draft.js";
import { machinesFor } from "../book/machines.js";
import { byId, make } from "../dom.js";

/**
 * Draws a field for each column that a new order can have. Those that the book does not use are folded away.
 * @param {Draft} draft
 * @param {string} durationHint
 * @param {Record<string, string>} typed What the fields held before, by option.
 */
export function drawQuoteFields(draft, durationHint, typed) {
  const usual = byId("quote-fields", HTMLElement);
  const others = byId("quote-others", HTMLElement);
  usual.replaceChildren();
  others.replaceChildren();

  /** @type {HTMLInputElement[]} */
  const inputs = [];
  for (const column of columnsFor(draft)) {
    if (!column.option) continue;
    const isLabel = column.kind === "label";
    const input = make("input", {
      name: column.option,
      value: isLabel ? nextLabel(draft) : (typed[column.option] ?? ""),
      required: column.required,
      autofocus: column.required,
      placeholder: placeholderOf(draft, column, durationHint),
      title: column.meaning,
      autocomplete: "off",
    });
    const field = make("label", { className: isLabel ? "wide" : "" }, column.title, input);
    if (column.kind === "group") offerValues(draft, column, input);
    const isUsual =
      isLabel ||
      column.required ||
      column.kind === "earliest" ||
      draft.roles.includes(column.name) ||
      input.value !== "";
    (isUsual ? usual : others).append(field);
    inputs.push(input);
  }
  return inputs;
}

/**
 * @param {Draft} draft
 * @param {Column} column
 * @param {string} durationHint
 */
function placeholderOf({ shop }, { required, machine, kind, task }, durationHint) {
  if (required) return durationHint;
  if (machine) return "The same";
  if (kind === "earliest") return "Ready now";
  if (kind === "machines" && task) return `Any, or as ${machinesFor(shop, task).slice(0, 2).join("|")}`;
  return kind === "label" ? "" : "None";
}

/**
 * Suggests the book's own values, since a family that is spelled differently shares no setup.
 * @param {Draft} draft
 * @param {Column} column
 * @param {HTMLInputElement} input
 */
function offerValues(draft, column, input) {
  const values = new Set(draft.rows.map((_, row) => cellOf(draft, row, column.name)));
  values.delete("");
  const list = make("datalist", { id: `values-of-${column.name}` });
  for (const value of values) list.append(make("option", { value }));
  input.setAttribute("list", list.id);
  input.after(list);
}
