import { columnsFor } from "../book/columns.js";
import { cellOf, nextLabel, withColumn, withOrder } from "../book/draft.js";
import { edit } from "../book/history.js";
import { byId, make } from "../dom.js";
import { alignedPlan, state, watch } from "../state.js";
import { focusCell, showRow } from "./table.js";

const columnChoice = byId("add-column", HTMLSelectElement);
const search = byId("find", HTMLInputElement);

/** The controls above the table. */
export function startTableTools() {
  watch(["draft"], () => {
    const { draft } = state;
    const absent = draft ? columnsFor(draft).filter(({ name }) => !draft.roles.includes(name)) : [];
    columnChoice.replaceChildren(
      new Option("Add column…", ""),
      ...absent.map(({ name, title, meaning }) => make("option", { value: name, title: meaning }, title)),
    );
    columnChoice.hidden = absent.length === 0;
    byId("order-count", HTMLElement).textContent = state.draft?.rows.length.toLocaleString("en") ?? "";
  });
  columnChoice.addEventListener("change", () => {
    const role = columnChoice.value;
    edit((draft) => withColumn(draft, role));
    focusCell(state.selected ?? 0, state.draft?.roles.indexOf(role) ?? 0);
  });
  byId("add-order", HTMLElement).addEventListener("click", addOrder);
  search.addEventListener("input", () => find(0));
  search.addEventListener("keydown", ({ key }) => key === "Enter" && find((state.selected ?? -1) + 1));
}

function addOrder() {
  const { draft } = state;
  if (!draft) return;

  // Ties keep their row order, so sharing the last order's date of receipt puts the new one after it.
  const received = cellOf(draft, alignedPlan()?.lastRow ?? draft.rows.length - 1, "received");
  edit((now) => withOrder(now, { order: nextLabel(now), received }));
  focusCell(draft.rows.length, Math.max(0, draft.roles.indexOf("roughing")));
}

/** @param {number} from */
function find(from) {
  const wanted = search.value.trim().toLowerCase();
  const rows = state.draft?.rows ?? [];
  const matches = rows.flatMap((cells, row) =>
    cells.some((cell) => cell.toLowerCase().includes(wanted)) ? [row] : [],
  );
  search.ariaInvalid = String(wanted !== "" && matches.length === 0);
  if (wanted !== "" && matches.length > 0) showRow(matches.find((row) => row >= from) ?? matches[0]);
}
