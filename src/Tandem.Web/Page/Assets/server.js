/** @import { Draft, Problem } from "./types.js" */
import { keepKey, restoreKey } from "./book/storage.js";
import { byId } from "./dom.js";

/** Most books are proven within this many seconds. The others show their best answer so far, and search on. */
export const firstLook = "1";

const keyDialog = byId("key-dialog", HTMLDialogElement);
let apiKey = restoreKey();

/** The server would not answer. `problems` is filled when the fault is in what was sent. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {Problem[]} [problems]
   */
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

/**
 * Posts to one of the page's routes, asking for the key if the server wants one.
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function post(route, body, signal) {
  const key = apiKey;
  const headers = new Headers(key ? { Authorization: `Bearer ${key}` } : {});
  const content = body instanceof FormData || body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(`page/${route}`, { method: "POST", headers, body: content, signal }).catch(() => {
    signal?.throwIfAborted();
    throw new Refusal(
      "Tandem's server does not answer. Check that it is still running. Your book can still be downloaded.",
    );
  });
  if (response.ok) return response;
  if (response.status === 401 && (await askForKey(key !== null))) return post(route, body, signal);
  const details = await response.json().catch(() => ({}));
  throw new Refusal(details.detail ?? `The server answered with status ${response.status}.`, details.errors);
}

/**
 * A line of questions of which only the last matters. Asking again cancels the one before, at the server too, and an
 * answer that was already on its way is dropped, so a stale answer can never replace a newer one.
 */
export class LatestOnly {
  #asking = new AbortController();

  cancel() {
    this.#asking.abort();
  }

  /**
   * @template Answer
   * @param {string} route
   * @param {object} body
   * @param {(answer: Answer) => void} answered
   * @param {(refusal: Refusal) => void} refused
   */
  async ask(route, body, answered, refused) {
    this.cancel();
    this.#asking = new AbortController();
    const { signal } = this.#asking;
    let answer;
    try {
      answer = await (await post(route, body, signal)).json();
    } catch (error) {
      if (!signal.aborted) refused(asRefusal(error));
      return;
    }
    if (!signal.aborted) answered(answer);
  }
}

/** @param {unknown} error */
export function asRefusal(error) {
  return error instanceof Refusal ? error : new Refusal("The server's answer was cut short.");
}

/**
 * What every question about a draft begins with.
 * @param {Draft} draft
 * @param {Record<string, string>} [moreOptions]
 */
export function about({ name, headers, roles, rows, options, shop, ready = {}, setups, undecided }, moreOptions) {
  const set = Object.entries({ ...options, ...moreOptions }).filter(([, value]) => value.trim() !== "");
  const readyTimes = Object.entries(ready).map(([machine, time]) => `${machine}=${time}`);
  const sheet = { name, headers, roles, rows, isScreened: !undecided };
  return { sheet, setups, options: { ...Object.fromEntries(set), shop, ready: readyTimes } };
}

/**
 * @param {boolean} wrong Whether a key was sent already.
 * @returns {Promise<boolean>} Whether one was entered.
 */
function askForKey(wrong) {
  const input = byId("key", HTMLInputElement);
  if (!keyDialog.open) {
    byId("key-problem", HTMLElement).textContent = wrong ? "That is not this server's key." : "";
    input.value = keyDialog.returnValue = "";
    keyDialog.showModal();
  }
  return new Promise((resolve) => {
    const closed = () => {
      if (keyDialog.returnValue) apiKey = keepKey(input.value);
      resolve(keyDialog.returnValue !== "");
    };
    keyDialog.addEventListener("close", closed, { once: true });
  });
}
