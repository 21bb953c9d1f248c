/** @import { Draft } from "../types.js" */
import { columnOf, columnsFor } from "../book/columns.js";
import { withRole } from "../book/draft.js";
import { edit } from "../book/history.js";
import { hasTwoMachines } from "../book/machines.js";
import { byId, make } from "../dom.js";

/**
 * The file's own headers, each above a choice of what its column means. Also sizes the columns.
 * @param {Draft} draft
 */
export function headRow(draft) {
  const widths = draft.headers.map((_, column) => widthOf(draft, column));
  const { style } = byId("orders", HTMLElement);
  const results = resultsOf(draft);
  style.setProperty("--results", results.map(({ width }) => `${width}px`).join(" "));
  style.setProperty("--results-width", `${results.reduce((sum, { width }) => sum + width, 0)}px`);
  style.setProperty("--name-width", `${widths[draft.roles.indexOf("order")] ?? 0}px`);
  style.setProperty("--cells", widths.map((width) => `minmax(${width}px, ${width}fr)`).join(" "));
  style.setProperty("--cells-width", `${widths.reduce((sum, width) => sum + width, 0)}px`);

  const headers = draft.headers.map((header, column) => {
    const meanings = columnsFor(draft).map(({ name, title }) => new Option(title, name));
    const choice = make(
      "select",
      { value: draft.roles[column] ?? "", ariaLabel: `Meaning of the column ${header}` },
      new Option("Not used", ""),
      ...meanings,
    );
    choice.addEventListener("change", () => edit((now) => withRole(now, column, choice.value || null)));
    const title = make("input", { value: header, title: header, ariaLabel: `Header of column ${column + 1}` });
    title.addEventListener("change", () => edit((now) => ({ ...now, headers: now.headers.with(column, title.value) })));
    return make("th", { scope: "col", className: classOf(draft.roles[column]) }, title, choice);
  });
  return make(
    "tr",
    { ariaRowIndex: "1" },
    make("th", { scope: "col", className: "number" }, "#"),
    ...headers,
    make("th", { scope: "col", className: "result" }, ...results.map(({ title }) => make("span", {}, title))),
  );
}

/**
 * The style of a column's cells. The order's name stays in view while the others scroll.
 * @param {string | null} role
 */
export function classOf(role) {
  if (role === "order") return "name";
  return role ? "" : "unused";
}

/**
 * The plan's own columns, at the right of the order's cells. The last holds the button that removes the row.
 * @param {Draft} draft
 */
function resultsOf({ shop, options }) {
  const place = options.overtake ? [{ title: "Place", width: 62 }] : [];
  const roughing = { title: "Roughed on", width: 108 };
  const finishing = hasTwoMachines(shop) ? [] : [{ title: "Finished on", width: 108 }];
  const done = { title: "Done", width: options.start || hasTwoMachines(shop) ? 124 : 88 };
  return [{ title: "Status", width: 96 }, ...place, roughing, ...finishing, done, { title: "", width: 34 }];
}

/**
 * @param {Draft} draft
 * @param {number} column
 */
function widthOf({ headers, roles, rows, options }, column) {
  const longest = Math.max(headers[column].length, ...rows.slice(0, 200).map((cells) => cells[column].length));
  const holdsDates = options.start && ["earliest", "latest"].includes(columnOf(roles[column])?.kind ?? "");
  const least = holdsDates ? 136 : 88;
  return Math.min(220, Math.max(least, Math.ceil(longest * 7.5) + 18));
}
