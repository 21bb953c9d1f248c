import { startHistory } from "./book/history.js";
import { startOpening } from "./book/opening.js";
import { all, byId } from "./dom.js";
import { startChart } from "./plan/chart.js";
import { startDownloads } from "./plan/downloads.js";
import { startFairness } from "./plan/fairness.js";
import { startFindings } from "./plan/findings.js";
import { followEdits } from "./plan/following.js";
import { startNow } from "./plan/now.js";
import { startPrompts } from "./plan/prompts.js";
import { startQuotes } from "./plan/quote.js";
import { startSelection } from "./plan/selection.js";
import { startSummary } from "./plan/summary.js";
import { startWorkLists } from "./plan/work.js";
import { carrySettings } from "./settings/carried.js";
import { startOptions } from "./settings/options.js";
import { startShop } from "./settings/shop.js";
import { state, watch } from "./state.js";
import { startKeys } from "./table/keys.js";
import { startPointer } from "./table/pointer.js";
import { startTable } from "./table/table.js";
import { startTableTools } from "./table/tools.js";

for (const closer of all("[data-close]")) closer.addEventListener("click", () => closer.closest("dialog")?.close());
for (const menu of all(".menu")) {
  menu.addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest("button") && menu.hidePopover(),
  );
}

// The first click of a double click may bring another button under the pointer, such as the next order's ✕.
document.addEventListener(
  "click",
  (event) => {
    const pressed = event.target instanceof Element ? event.target.closest("button") : null;
    if (event.detail < 2 || !pressed || pressed.hasAttribute("data-repeats")) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

// On a closed list an arrow key would choose at once, and here every choice is an edit.
document.addEventListener("keydown", (event) => {
  const list = event.target;
  if (event.defaultPrevented) return;
  if (!(list instanceof HTMLSelectElement) || !["ArrowUp", "ArrowDown"].includes(event.key) || !list.showPicker) return;
  event.preventDefault();
  list.showPicker();
});

startHistory();
watch(["draft"], () => {
  const { draft } = state;
  byId("welcome", HTMLElement).hidden = draft !== null;
  byId("workspace", HTMLElement).hidden = draft === null;
  for (const control of all("[data-needs-book]")) control.hidden = draft === null;
  byId("book-name", HTMLElement).textContent = draft?.name ?? "";
  document.title = draft ? `${draft.name} · Tandem` : "Tandem";
});
carrySettings();
startOpening();
startOptions();
startShop();
startSummary();
startChart();
startSelection();
startTable();
startKeys(byId("orders", HTMLTableElement).tBodies[0]);
startPointer(byId("orders", HTMLTableElement).tBodies[0]);
startTableTools();
startFindings();
startQuotes();
startFairness();
startDownloads();
startNow();
startPrompts();
startWorkLists();
followEdits();
