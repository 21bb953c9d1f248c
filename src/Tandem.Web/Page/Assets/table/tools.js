/** @import { Range } from "./range.js" */
import { columnsFor } from "../book/columns.js";
import { withColumn } from "../book/draft.js";
import { edit } from "../book/history.js";
import { all, byId, make } from "../dom.js";
import { state, watch } from "../state.js";
import { clear, fillDown } from "./clipboard.js";
import { selectedRange } from "./range.js";
import { insertOrder, moveOrders, removeOrders } from "./rows.js";
import { focusCell, showRow } from "./table.js";

const columnChoice = byId("add-column", HTMLSelectElement);
const search = byId("find", HTMLInputElement);

/** The Edit menu. @type {Record<string, (range: Range) => void>} */
const actions = {
  insert: ({ top }) => insertOrder(top),
  first: (range) => moveOrders(range, 0),
  up: (range) => moveOrders(range, range.top - 1),
  down: (range) => moveOrders(range, range.top + 1),
  fill: fillDown,
  clear,
  remove: removeOrders,
};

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
  byId("add-order", HTMLElement).addEventListener("click", () => insertOrder(state.draft?.rows.length ?? 0));
  for (const control of all("[data-action]")) {
    control.addEventListener("click", () => {
      const range = selectedRange();
      if (range) actions[control.dataset.action ?? ""](range);
    });
    watch(["selected"], () => control.toggleAttribute("disabled", state.selected === null));
  }
  search.addEventListener("input", () => find(0));
  search.addEventListener("keydown", ({ key }) => key === "Enter" && find((state.selected ?? -1) + 1));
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
