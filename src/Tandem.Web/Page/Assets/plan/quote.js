import { nextLabel, withOrder, withValues } from "../book/draft.js";
import { edit } from "../book/history.js";
import { all, byId, icon, make } from "../dom.js";
import { about, LatestOnly } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { showRow } from "../table/table.js";
import { toast } from "../toast.js";

/**
 * @typedef {object} Quote
 * @property {string} [completion]
 * @property {boolean} proven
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
const inputs = /** @type {HTMLInputElement[]} */ (all("input[name]", form));
const quoting = new LatestOnly();

/** @type {Quote | null} */
let offered = null;

export function startQuotes() {
  watch(["plan", "draft"], () => {
    opener.disabled = !currentPlan()?.figures;
  });
  watch(["draft"], withdraw);
  opener.addEventListener("click", () => {
    if (!state.draft) return;
    inputs[0].value = nextLabel(state.draft);
    const unit = state.plan?.unit;
    for (const input of inputs.filter(({ required }) => required))
      input.placeholder = unit ? `In ${unit}, or as 1h 30m` : "";
    dialog.showModal();
  });
  dialog.addEventListener("close", withdraw);
  for (const input of inputs) input.addEventListener("input", withdraw);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    request();
  });
  accept.addEventListener("click", () => {
    const { cells, completion, promises } = offered ?? {};
    if (!cells || !state.draft) return;
    const row = state.draft.rows.length;
    const kept = byId("keep", HTMLInputElement).checked ? promises : undefined;
    edit((draft) => withOrder(withValues(draft, "deadline", kept ?? {}), cells));
    dialog.close();
    form.reset();
    showRow(row);
    toast(`${cells.order} is in the book, promised for ${completion}.`);
  });
}

/** A promise holds only for the book and the order that it was worked out for. */
function withdraw() {
  quoting.cancel();
  offer(null);
  for (const input of inputs) input.ariaInvalid = null;
}

function request() {
  if (!state.draft) return;
  withdraw();
  answer.append(make("p", { className: "hint" }, "Working it out…"));
  const order = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  quoting.ask("quote", about(state.draft, order), offer, ({ problems, message }) => {
    for (const input of inputs) input.ariaInvalid = String(problems.some(({ option }) => option === input.name));
    answer.replaceChildren(make("p", { className: "problem" }, problems[0]?.detail ?? message));
  });
}

/** @param {Quote | null} quote */
function offer(quote) {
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
  accept.focus();
}
