import { withOrder, withValues } from "../book/draft.js";
import { edit } from "../book/history.js";
import { byId, icon, make } from "../dom.js";
import { about, firstLook, LatestOnly } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { showRow } from "../table/table.js";
import { toast } from "../toast.js";
import { drawQuoteFields } from "./quote-fields.js";

/**
 * @typedef {object} Quote
 * @property {string} [completion]
 * @property {boolean} proven
 * @property {boolean} outOfTime
 * @property {string} [memo] The quoted plan, for the book with the new order in it.
 * @property {string[]} explanation
 * @property {Record<string, string>} [cells] The order's row by role, with the promise as its deadline.
 * @property {Record<number, string>} promises By row, the completions that the other orders were held to.
 */

const dialog = byId("quote-dialog", HTMLDialogElement);
const form = byId("quote-form", HTMLFormElement);
const answer = byId("quote-answer", HTMLElement);
const accept = byId("accept-quote", HTMLButtonElement);
const ask = byId("ask-quote", HTMLButtonElement);
const opener = byId("open-quote", HTMLButtonElement);
const keep = byId("keep", HTMLInputElement);
const quoting = new LatestOnly();

/** @type {Quote | null} */
let offered = null;
/** @type {HTMLInputElement[]} */
let inputs = [];

export function startQuotes() {
  watch(["plan", "draft"], () => {
    opener.disabled = !currentPlan()?.figures;
  });
  watch(["draft"], withdraw);
  opener.addEventListener("click", () => {
    if (!state.draft) return;
    inputs = drawQuoteFields(state.draft, state.plan?.durationHint ?? "", typedOrder());
    for (const input of inputs) input.addEventListener("input", withdraw);

    // Where orders may overtake, nothing but a deadline keeps the next plan from putting one back.
    keep.checked = Boolean(state.draft.options.overtake);
    dialog.showModal();
  });
  dialog.addEventListener("close", withdraw);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    withdraw();
    answer.append(make("p", { className: "hint" }, "Working it out…"));
    request(firstLook);
  });
  accept.addEventListener("click", acceptOffer);
}

function typedOrder() {
  return Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
}

function acceptOffer() {
  const { cells, completion, promises, memo } = offered ?? {};
  if (!cells || !state.draft) return;
  const row = state.draft.rows.length;
  const deadlines = keep.checked ? promises : undefined;
  edit((draft) => {
    const promised = withValues(draft, "deadline", deadlines ?? {});
    return { ...withOrder(promised, cells), quotedPlan: memo };
  });
  dialog.close();
  form.reset();
  showRow(row);
  toast(`${cells.order} is in the book, promised for ${completion}.`);
}

/** A promise holds only for the book and the order that it was worked out for. */
function withdraw() {
  quoting.cancel();
  offer(null);
  for (const input of inputs) input.ariaInvalid = null;
}

/** @param {string} timeLimit */
function request(timeLimit) {
  const { draft } = state;
  if (!draft) return;

  /** @param {Quote} quote */
  const quoted = (quote) => {
    offer(quote);
    if (!quote.outOfTime || timeLimit === draft.options.timeLimit) return;
    answer.append(make("p", { className: "hint" }, "Looking for an earlier time…"));
    request(draft.options.timeLimit);
  };
  const question = { ...about(draft, { ...typedOrder(), timeLimit }), memo: currentPlan()?.memo };
  quoting.ask("quote", question, quoted, ({ problems, message }) => {
    offer(null);
    for (const input of inputs) {
      const isFaulty = problems.some(({ option }) => option === input.name);
      input.ariaInvalid = String(isFaulty);
      if (isFaulty) input.closest("details")?.setAttribute("open", "");
    }
    answer.append(make("p", { className: "problem" }, problems[0]?.detail ?? message));
  });
}

/** @param {Quote | null} quote */
function offer(quote) {
  const isFirst = offered === null;
  offered = quote;
  accept.hidden = !quote?.cells;
  ask.hidden = !accept.hidden;
  byId("keep-promises", HTMLElement).hidden = accept.hidden || Object.keys(quote?.promises ?? {}).length === 0;
  answer.replaceChildren();
  if (!quote) return;
  const { completion, proven, explanation } = quote;
  const badge = proven
    ? make("span", { className: "badge good" }, icon("check"), "Proven earliest")
    : make("span", { className: "badge warning" }, "Safe, but an earlier time may exist");
  const promise = completion ? [make("h3", {}, "Can be delivered"), make("strong", {}, completion), badge] : [];
  answer.append(make("div", { className: "promise" }, ...promise, ...explanation.map((line) => make("p", {}, line))));
  if (isFirst) accept.focus();
}
