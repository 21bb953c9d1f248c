import { startHistory } from "./book/history.js";
import { startOpening } from "./book/opening.js";
import { all, byId } from "./dom.js";
import { startChart } from "./plan/chart.js";
import { startDownloads } from "./plan/downloads.js";
import { startFairness } from "./plan/fairness.js";
import { startFindings } from "./plan/findings.js";
import { followEdits } from "./plan/following.js";
import { startQuotes } from "./plan/quote.js";
import { startSelection } from "./plan/selection.js";
import { startSummary } from "./plan/summary.js";
import { carrySettings } from "./settings/carried.js";
import { startOptions } from "./settings/options.js";
import { startShop } from "./settings/shop.js";
import { state, watch } from "./state.js";
import { startTable } from "./table/table.js";
import { startTableTools } from "./table/tools.js";

for (const closer of all("[data-close]")) closer.addEventListener("click", () => closer.closest("dialog")?.close());
for (const menu of all(".menu")) {
  menu.addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest("button") && menu.hidePopover(),
  );
}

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
startTableTools();
startFindings();
startQuotes();
startFairness();
startDownloads();
followEdits();
