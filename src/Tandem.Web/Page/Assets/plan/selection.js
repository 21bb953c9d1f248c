/** @import { Draft, Machine, PlannedOrder, Task } from "../types.js" */
import { labelOf } from "../book/draft.js";
import { hasTwoMachines, machinesFor, nameOf, tasks } from "../book/machines.js";
import { pinOf, pinTextOf } from "../book/pinned.js";
import { togglePin } from "../book/pins.js";
import { statusOf } from "../book/status.js";
import { byId, forwards, icon, make } from "../dom.js";
import { about, firstLook, LatestOnly } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { selectedOrder } from "./chart.js";

/**
 * @typedef {object} PinCosts
 * @property {string} [all] What the book's pins cost together.
 * @property {{task: Task, machine: Machine, cost: string}[]} choices For the selected order.
 * @property {boolean} [outOfTime]
 */

const strip = byId("selection", HTMLElement);
const text = byId("selection-text", HTMLElement);
const group = byId("selection-pins", HTMLElement);
const allPins = byId("pin-cost", HTMLElement);
const pricing = new LatestOnly();

/** @type {ReturnType<typeof choiceOf>[]} */
let choices = [];
/** The shop that the choices are for. @type {Draft["shop"] | null} */
let offeredFor = null;
let timer = 0;

/** The selected order, and what pinning its tasks to each machine costs. */
export function startSelection() {
  watch(["selected", "plan", "draft"], () => {
    if (state.draft && state.draft.shop !== offeredFor) offerChoices(state.draft);
    describe();
    showCosts({ all: currentPlan() ? (allPins.textContent ?? "") : "", choices: [] });
    pricing.cancel();
    clearTimeout(timer);
    timer = setTimeout(() => price(firstLook), 150);
  });
}

/** @param {Draft} draft */
function offerChoices({ shop }) {
  offeredFor = shop;
  choices = [];
  group.replaceChildren();
  for (const task of tasks) {
    const machines = machinesFor(shop, task);
    if (machines.length < 2) continue;
    const forTask = machines.map((machine) => choiceOf(task, machine));
    const caption = !hasTwoMachines(shop) && make("b", {}, `Pin ${task} to`);
    const controls = make("div", {}, ...forTask.map(({ control }) => control));
    group.append(make("div", { role: "group", ariaLabel: `Pin ${task}` }, caption, controls));
    choices.push(...forTask);
  }
}

/**
 * @param {Task} task
 * @param {Machine} machine
 */
function choiceOf(task, machine) {
  const name = make("span");
  const cost = make("small");
  const onclick = () => state.selected !== null && togglePin(state.selected, task, machine);
  return { task, machine, name, cost, control: make("button", { type: "button", onclick }, icon("pin"), name, cost) };
}

function describe() {
  const { draft } = state;
  const order = selectedOrder();
  strip.classList.toggle("idle", !order);
  strip.hidden = !state.plan?.figures;
  const status = draft && order ? statusOf(draft, order.row) : "open";
  const begun = { roughing: status !== "open", finishing: status === "finishing" };
  for (const { control, task } of choices) control.parentElement?.parentElement?.toggleAttribute("hidden", begun[task]);
  if (!draft) return;
  for (const choice of choices) showChoice(draft, order, choice);
  if (!order) {
    const hint = "Select an order in the chart or the table to pin it to a machine.";
    text.title = "";
    text.replaceChildren(hint);
    return;
  }
  text.replaceChildren(make("strong", {}, labelOf(draft, order.row)), forwards(storyOf(draft, order)));
  text.title = text.textContent ?? "";
}

/**
 * @param {Draft} draft
 * @param {PlannedOrder | undefined} order
 * @param {ReturnType<typeof choiceOf>} choice
 */
function showChoice(draft, order, { task, machine, name, control }) {
  const pinned = order !== undefined && pinOf(draft, order.row, task) === machine;
  const verb = pinned ? "Pinned to " : "Pin to ";
  name.textContent = (hasTwoMachines(draft.shop) ? verb : "") + nameOf(draft.shop, machine);
  control.ariaPressed = String(pinned);
  control.title = pinned ? "Press again to unpin" : "";
  control.classList.toggle("planned", order?.machines[task] === machine);
}

/**
 * What follows the order's label.
 * @param {Draft} draft
 * @param {PlannedOrder} order
 */
function storyOf({ shop }, { machines, start, end, setups, move, change, lateBy, reason }) {
  const finishes = hasTwoMachines(shop) ? "" : `, is finished on ${nameOf(shop, machines.finishing)}`;
  const route = `${start ? ` starts on ${nameOf(shop, machines.roughing ?? "")} at ${start}` : " is roughed"}${finishes} and is done at ${end}.`;
  const late = lateBy && `${lateBy} late. ${reason}`;
  return [route, setups, move && `It goes ${move}.`, change, late].filter(Boolean).join(" ");
}

/** @param {string} timeLimit */
function price(timeLimit) {
  const { draft, selected } = state;
  const plan = currentPlan();
  if (!draft || !plan?.figures) return;
  const hasPins = draft.rows.some((_, row) => tasks.some((task) => pinTextOf(draft, row, task) !== ""));
  if (selected === null && !hasPins) return;

  /** @param {PinCosts} costs */
  const priced = (costs) => {
    showCosts(costs);

    // Two long searches at once could take all of the server's places, and the chart could not be zoomed.
    const longer = draft.options.timeLimit;
    if (costs.outOfTime && !state.searching && timeLimit !== longer) price(longer);
  };
  const question = { ...about(draft, { timeLimit }), memo: plan.memo, row: selected };
  pricing.ask("pin-costs", question, priced, () => showCosts({ choices: [] }));
}

/** @param {PinCosts} costs */
function showCosts(costs) {
  allPins.textContent = costs.all ?? "";
  for (const { task, machine, cost } of choices) {
    const priced = costs.choices.find((choice) => choice.task === task && choice.machine === machine);
    cost.textContent = priced?.cost ?? "";
  }
}
