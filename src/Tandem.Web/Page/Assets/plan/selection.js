import { labelOf, machines, nameOf, pinOf } from "../book/draft.js";
import { togglePin } from "../book/pins.js";
import { byId, forwards, icon, make } from "../dom.js";
import { about, LatestOnly } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { selectedOrder } from "./chart.js";
import { firstLook } from "./following.js";

/** @typedef {{all?: string, m1?: string, m2?: string, outOfTime?: boolean}} PinCosts */

const text = byId("selection-text", HTMLElement);
const group = byId("selection-pins", HTMLElement);
const allPins = byId("pin-cost", HTMLElement);
const pricing = new LatestOnly();
const choices = machines.map((machine) => {
  const name = make("span");
  const cost = make("small");
  const onclick = () => state.selected !== null && togglePin(state.selected, machine);
  return { machine, name, cost, control: make("button", { type: "button", onclick }, icon("pin"), name, cost) };
});
let timer = 0;

/** The strip under the chart: the selected order, and what pinning it to either machine costs. */
export function startSelection() {
  group.append(...choices.map(({ control }) => control));
  watch(["selected", "plan", "draft"], () => {
    describe();
    showCosts({ all: currentPlan() ? (allPins.textContent ?? "") : "" });
    pricing.cancel();
    clearTimeout(timer);
    timer = setTimeout(() => price(), 150);
  });
}

function describe() {
  const { draft } = state;
  const order = selectedOrder();
  group.hidden = !order;
  if (!draft || !order) {
    const hint = "Select an order in the chart or the table to pin it to a machine.";
    text.title = "";
    text.replaceChildren(state.plan?.chart ? hint : "This is the last plan that met the deadlines.");
    return;
  }
  const late = order.lateBy ? ` ${order.lateBy} late. ${order.reason}` : "";
  const story = ` starts on ${nameOf(draft, order.machine)} at ${order.start} and is done at ${order.end}.${late}`;
  text.replaceChildren(make("strong", {}, labelOf(draft, order.row)), forwards(story));
  text.title = text.textContent ?? "";
  for (const { machine, name, control } of choices) {
    const pinned = pinOf(draft, order.row) === machine;
    name.textContent = `${pinned ? "Pinned" : "Pin"} to ${nameOf(draft, machine)}`;
    control.ariaPressed = String(pinned);
    control.title = pinned ? "Press again to unpin" : "";
  }
}

function price(timeLimit = firstLook) {
  const { draft, selected } = state;
  const plan = currentPlan();
  if (!draft || !plan?.figures) return;
  if (selected === null && !draft.rows.some((_, row) => pinOf(draft, row))) return;

  /** @param {PinCosts} costs */
  const priced = (costs) => {
    showCosts(costs);

    // While the plan itself is unproven, a longer search would prove no cost either.
    const longer = draft.options.timeLimit;
    if (costs.outOfTime && plan.status === "optimal" && timeLimit !== longer) price(longer);
  };
  const question = { ...about(draft, { timeLimit }), memo: plan.memo, row: selected };
  pricing.ask("pin-costs", question, priced, () => showCosts({}));
}

/** @param {PinCosts} costs */
function showCosts({ all = "", m1 = "", m2 = "" }) {
  allPins.textContent = all;
  choices[0].cost.textContent = m1;
  choices[1].cost.textContent = m2;
}
