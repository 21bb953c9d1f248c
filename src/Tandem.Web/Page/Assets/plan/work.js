/** @import { Draft, Machine } from "../types.js" */
import { labelOf } from "../book/draft.js";
import { machinesOf, nameOf } from "../book/machines.js";
import { statusOf } from "../book/status.js";
import { all, button, byId, counted, make } from "../dom.js";
import { about, LatestOnly } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { statusList } from "../table/status.js";
import { toast } from "../toast.js";

/** @typedef {{lines: {row: number, work: string, time: string, lateBy?: string}[], more: number}} WorkList */

const card = byId("work-card", HTMLDetailsElement);
const tabs = byId("work-machines", HTMLElement);
const list = byId("work-list", HTMLElement);
const listing = new LatestOnly();

/** @type {Machine} */
let chosen = "M1";

/** One machine's work in sequence, for its operator. On a phone it comes first. */
export function startWorkLists() {
  card.open = matchMedia("(max-width: 640px)").matches;
  card.addEventListener("toggle", ask);
  watch(["plan", "draft"], ask);
}

function ask() {
  const { draft } = state;
  const plan = currentPlan();
  listing.cancel();
  card.hidden = !state.plan?.figures;

  // The lines name their orders by row, so those of an older plan must set nothing.
  list.inert = true;
  if (!draft || !plan?.figures || !card.open) return;
  if (!(chosen in draft.shop.machines)) chosen = "M1";
  drawTabs(draft);
  listing.ask(
    "work-list",
    { ...about(draft), memo: plan.memo, machine: chosen },
    /** @param {WorkList} work */
    (work) => drawLines(draft, work),
    ({ message }) => toast(message),
  );
}

/** @param {Draft} draft */
function drawTabs({ shop }) {
  const hadFocus = tabs.contains(document.activeElement);
  const drawn = machinesOf(shop).map((machine) => {
    const tab = button(nameOf(shop, machine), () => {
      chosen = machine;
      ask();
    });
    tab.ariaPressed = String(machine === chosen);
    return tab;
  });
  tabs.replaceChildren(...drawn);
  if (hadFocus) all("[aria-pressed=true]", tabs)[0]?.focus();
}

/**
 * @param {Draft} draft
 * @param {WorkList} work
 */
function drawLines(draft, { lines, more }) {
  const items = lines.map(({ row, work, time, lateBy }) => {
    const status = statusList(row, `Status of ${labelOf(draft, row)}`);
    status.value = statusOf(draft, row);
    const notes = draft.rows[row].filter((cell, column) => !draft.roles[column] && cell.trim() !== "");
    const words = make(
      "div",
      {},
      make("strong", {}, `${labelOf(draft, row)} · ${work}`),
      notes.length > 0 && make("p", {}, notes.slice(0, 3).join(" · ")),
      make("p", { className: "hint" }, time),
      lateBy && make("span", { className: "badge bad" }, `${lateBy} late`),
    );
    return make("li", {}, words, status);
  });
  if (lines.length === 0) items.push(make("li", { className: "hint" }, "This machine has no work in the plan."));
  if (more > 0) items.push(make("li", { className: "hint" }, `The plan's workbook has ${counted(more, "more line")}.`));
  list.replaceChildren(...items);
  list.inert = false;
}
