/** @import { Draft } from "../types.js" */
import { roleNames, withRole } from "../book/draft.js";
import { edit } from "../book/history.js";
import { byId, make } from "../dom.js";

/**
 * The file's own headers, each above a choice of what its column means. Also sizes the columns.
 * @param {Draft} draft
 */
export function headRow(draft) {
  const widths = draft.headers.map((_, column) => widthOf(draft, column));
  const { style } = byId("orders", HTMLElement);
  style.setProperty("--cells", widths.map((width) => `minmax(${width}px, ${width}fr)`).join(" "));
  style.setProperty("--cells-width", `${widths.reduce((sum, width) => sum + width, 0)}px`);

  const headers = draft.headers.map((header, column) => {
    const meanings = Object.entries(roleNames).map(([role, name]) => new Option(name, role));
    const choice = make(
      "select",
      { value: draft.roles[column] ?? "", ariaLabel: `Meaning of the column ${header}` },
      new Option("Not used", ""),
      ...meanings,
    );
    choice.addEventListener("change", () => edit((now) => withRole(now, column, choice.value || null)));
    const className = draft.roles[column] ? "" : "unused";
    return make("th", { scope: "col", className }, make("span", { title: header }, header), choice);
  });
  const results = ["Roughed on", "Done", ""].map((title) => make("span", {}, title));
  return make(
    "tr",
    { ariaRowIndex: "1" },
    make("th", { scope: "col", className: "number" }, "#"),
    ...headers,
    make("th", { scope: "col", className: "result" }, ...results),
  );
}

/**
 * @param {Draft} draft
 * @param {number} column
 */
function widthOf({ headers, roles, rows, options }, column) {
  const longest = Math.max(headers[column].length * 0.9, ...rows.slice(0, 200).map((cells) => cells[column].length));
  const least = options.start && ["release", "due", "deadline"].includes(roles[column] ?? "") ? 136 : 84;
  return Math.min(220, Math.max(least, Math.ceil(longest * 7.5) + 18));
}
