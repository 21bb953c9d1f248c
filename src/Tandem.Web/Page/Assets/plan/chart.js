/** @import { Chart, View } from "../types.js" */
import { all, byId } from "../dom.js";
import { about, LatestOnly } from "../server.js";
import { alignedPlan, state, update, watch } from "../state.js";
import { showRow } from "../table/table.js";
import { toast } from "../toast.js";
import { pictureOf } from "./picture.js";

const card = byId("chart-card", HTMLElement);
const chart = byId("chart", HTMLElement);
const pan = byId("pan", HTMLInputElement);
const zoomOut = byId("zoom-out", HTMLButtonElement);
const zoomFit = byId("zoom-fit", HTMLButtonElement);
const unfold = byId("unfold", HTMLButtonElement);
const drawing = new LatestOnly();

const zoomStep = 3;
const narrowest = 1e-6;

let stretch = { from: 0, to: 1 };
/** @type {View | null} */
let drawn = null;
let timer = 0;

/** What the server is to draw. The card may be hidden, so the width comes from its neighbour. */
export function chartView() {
  const width = Math.max(480, byId("orders-card", HTMLElement).clientWidth);

  // The lanes share a quarter of the window, so that the orders show below them.
  const lanes = Object.keys(state.draft?.shop.machines ?? {}).length;
  const laneHeight = Math.max(30, Math.min(80, Math.floor(window.innerHeight / 4 / lanes)));
  return { ...stretch, width, laneHeight, unfolded: unfold.ariaPressed === "true" };
}

export function startChart() {
  watch(["plan"], () => {
    drawing.cancel();

    // An edit that leaves no plan dims the last chart. Hiding it would move the table from under the planner's hand.
    card.hidden = !state.plan || (!state.plan.chart && card.hidden);
    card.classList.toggle("outdated", !state.plan?.chart);
    if (!state.plan) look(0, 1);
    if (state.plan?.chart) show(state.plan.chart);
  });
  watch(["selected"], () => {
    markSelection();
    const at = selectedOrder()?.at;
    if (at !== undefined && (at < stretch.from || at > stretch.to)) zoom(1);
  });
  new ResizeObserver(redrawSoon).observe(chart);

  byId("zoom-in", HTMLElement).addEventListener("click", () => zoom(1 / zoomStep));
  zoomOut.addEventListener("click", () => zoom(zoomStep));
  unfold.addEventListener("click", () => {
    unfold.ariaPressed = String(unfold.ariaPressed !== "true");
    look(0, 1);
  });
  zoomFit.addEventListener("click", () => look(0, 1));
  pan.addEventListener("input", () => look(pan.valueAsNumber * (1 - span()), span()));
  chart.addEventListener("click", ({ target, clientX }) => {
    const bar = target instanceof Element ? target.closest("[data-order]") : null;
    if (bar) selectByIndex(Number(bar.getAttribute("data-order")));
    else zoomInAt(clientX);
  });
  chart.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]();
  });
}

/** @type {Record<string, () => void>} */
const keys = {
  ArrowRight: () => select(selectedPosition() + 1),
  ArrowLeft: () => select(Math.max(0, selectedPosition() - 1)),
  Home: () => select(0),
  End: () => select((state.plan?.orders.length ?? 0) - 1),
  Escape: () => update({ selected: null }),
  "+": () => zoom(1 / zoomStep),
  "=": () => zoom(1 / zoomStep),
  "-": () => zoom(zoomStep),
};

export function selectedOrder() {
  return alignedPlan()?.orders[selectedPosition()];
}

function selectedPosition() {
  return alignedPlan()?.orders.findIndex(({ row }) => row === state.selected) ?? -1;
}

/** @param {number} position */
function select(position) {
  const order = alignedPlan()?.orders[position];
  if (order) showRow(order.row);
}

/** @param {number} index The order's place in the book, by which the chart names it. */
function selectByIndex(index) {
  select(alignedPlan()?.orders.findIndex((order) => order.index === index) ?? -1);
}

function span() {
  return stretch.to - stretch.from;
}

/** @param {number} factor */
function zoom(factor) {
  const length = Math.max(narrowest, span() * factor);
  const centre = selectedOrder()?.at ?? (stretch.from === 0 ? 0 : stretch.from + span() / 2);
  look(centre - length / 2, length);
}

/** @param {number} clientX */
function zoomInAt(clientX) {
  const frame = chart.getBoundingClientRect();
  const { plotLeft, plotWidth } = chart.querySelector("svg")?.dataset ?? {};
  const across = (clientX - frame.left - Number(plotLeft)) / Number(plotWidth);
  if (!(across >= 0 && across <= 1) || chart.querySelector("[data-order]")) return update({ selected: null });
  const length = Math.max(narrowest, span() / zoomStep);
  look(stretch.from + across * (span() - length), length);
}

/**
 * @param {number} from
 * @param {number} length
 */
function look(from, length) {
  const whole = length > 0.999;
  const left = whole ? 0 : Math.min(Math.max(from, 0), 1 - length);
  stretch = { from: left, to: whole ? 1 : Math.min(1, left + length) };
  pan.hidden = zoomOut.disabled = zoomFit.disabled = whole;
  pan.valueAsNumber = whole ? 0 : left / (1 - length);
  redrawSoon();
}

function redrawSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const { plan, planned } = state;
    const view = chartView();
    if (!plan?.chart || !planned || sameView(view, drawn)) return;
    drawing.ask("chart", { ...about(planned), memo: plan.memo, view }, show, ({ message }) => toast(message));
  }, 40);
}

/**
 * @param {View} one
 * @param {View | null} other
 */
function sameView(one, other) {
  return (
    one.from === other?.from &&
    one.to === other.to &&
    one.width === other.width &&
    one.laneHeight === other.laneHeight &&
    one.unfolded === other.unfolded
  );
}

/** @param {Chart} picture */
function show({ svg, view }) {
  drawn = view;
  chart.replaceChildren(pictureOf(svg));
  unfold.hidden = !chart.querySelector("[data-foldable]");
  const changed = new Set(state.plan?.orders.filter(({ change }) => change).map(({ index }) => String(index)));
  for (const bar of all("[data-order]", chart)) bar.classList.toggle("changed", changed.has(bar.dataset.order ?? ""));
  markSelection();
  placeTools();

  // The window or the zoom may have changed while this was being drawn.
  redrawSoon();
}

/** The tools share the legend's line, if it leaves them room. */
function placeTools() {
  const tools = byId("chart-tools", HTMLElement);
  const { bottom } = chart.getBoundingClientRect();
  const lastLine = all("text", chart)
    .slice(-20)
    .map((text) => text.getBoundingClientRect())
    .filter((box) => box.bottom > bottom - 25);
  const { left } = tools.getBoundingClientRect();
  tools.classList.toggle(
    "beside",
    lastLine.every(({ right }) => right < left),
  );
}

function markSelection() {
  for (const bar of all(".selected", chart)) bar.classList.remove("selected");
  for (const bar of all(`[data-order="${selectedOrder()?.index}"]`, chart)) {
    bar.classList.add("selected");

    // Drawn last, so that no neighbour covers its outline.
    bar.parentNode?.append(bar);
  }
}
