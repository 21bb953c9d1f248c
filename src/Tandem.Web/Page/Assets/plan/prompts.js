/** @import { Draft } from "../types.js" */
import { edit } from "../book/history.js";
import { button, byId, counted, make } from "../dom.js";
import { about, firstLook, LatestOnly } from "../server.js";
import { focusOption } from "../settings/options.js";
import { currentPlan, state, watch } from "../state.js";
import { moveToNow } from "./now.js";

/** @typedef {{late?: number, memo?: string}} FewerLate A plan with fewer late orders, if one was found. */

/** A start is pointed out once it is this many milliseconds old. */
const longAgo = 60 * 60 * 1000;

const prompts = byId("prompts", HTMLElement);
const advising = new LatestOnly();

/** @type {FewerLate} */
let fewerLate = {};
let shownText = "";

/** Points out what the planner may want to change, each with the one press that does it. */
export function startPrompts() {
  watch(["plan", "searching"], () => {
    const { draft, searching } = state;
    const plan = currentPlan();
    advising.cancel();
    if (plan || !state.plan) fewerLate = {};
    draw();
    if (!draft || searching || !plan?.orders.some(({ lateBy }) => lateBy)) return;

    /** @param {FewerLate} answer */
    const advised = (answer) => {
      fewerLate = answer;
      draw();
    };
    advising.ask("fewer-late", { ...about(draft, { timeLimit: firstLook }), memo: plan.memo }, advised, draw);
  });

  // A page that was left open overnight must notice the morning.
  setInterval(draw, 60_000);
  document.addEventListener("visibilitychange", draw);
}

function draw() {
  const { planned } = state;
  const lines = planned ? [aboutStart(planned), aboutQuote(planned), aboutLateness()].filter((line) => !!line) : [];
  const text = lines.map((line) => line.textContent).join();
  if (text !== shownText) prompts.replaceChildren(...lines);
  shownText = text;
}

/** @param {Draft} draft */
function aboutStart({ options, proposal, shop }) {
  const start = state.plan?.start;
  if (!start) return null;
  const isPast = Date.now() - start.moment > longAgo;
  if (options.start === proposal?.start && Date.now() - proposal.at < longAgo) {
    const why = isPast ? ", in the past like the book's dates" : "";
    const text = `Tandem chose the start: ${start.text}, ${shop.timeZone} time${why}.`;
    return prompt(
      "proposed-start",
      text,
      button("Change", () => focusOption("start"), "small"),
    );
  }
  if (!isPast) return null;
  return prompt(
    "past-start",
    `The start, ${start.text}, is in the past.`,
    button("Move the plan to now", moveToNow, "small"),
  );
}

/** @param {Draft} draft */
function aboutQuote({ quotedPlan }) {
  if (!quotedPlan || state.plan?.status !== "feasible") return null;
  const replan = button("Look for a better one", () => edit((draft) => ({ ...draft })), "small");
  return prompt("as-quoted", "This is the plan that was quoted.", replan);
}

function aboutLateness() {
  const { late, memo } = fewerLate;
  if (late === undefined) return null;
  const change = () =>
    edit((draft) => ({ ...draft, options: { ...draft.options, objective: "weighted-late" }, chosenPlan: memo }));
  const text = `Another objective leaves ${late === 0 ? "no order" : `only ${counted(late, "order")}`} late.`;
  return prompt("fewer-late", text, button("Plan for fewest late", change, "small"));
}

/**
 * @param {string} id
 * @param {string} text
 * @param {HTMLElement} control
 */
function prompt(id, text, control) {
  return make("div", { id, className: "prompt" }, make("p", {}, text), control);
}
