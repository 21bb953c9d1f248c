/** @import { Draft, Plan, Problem } from "./types.js" */
/** @import { Place } from "./table/range.js" */

/** What the page shows. Parts change it through `update`, and redraw through `watch`. */
export const state = {
  /** @type {Draft | null} */
  draft: null,
  /** The latest plan, which stays on screen, dimmed, while the draft is ahead of it. @type {Plan | null} */
  plan: null,
  /** The draft that `plan` is for. @type {Draft | null} */
  planned: null,
  /** Why the latest draft to be answered has no plan. @type {Problem[]} */
  problems: [],
  /** Why the server gave no answer at all. */
  failure: "",
  searching: false,
  /** A row of the table. @type {number | null} */
  selected: null,
  /** The table's cursor, and the far corner of the range that begins there. @type {{cursor: Place, corner: Place} | null} */
  cells: null,
};

/** @type {{keys: (keyof typeof state)[], draw: () => void}[]} */
const watchers = [];

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  const before = { ...state };
  Object.assign(state, changes);
  const affected = watchers.filter(({ keys }) => keys.some((key) => before[key] !== state[key]));
  for (const { draw } of affected) draw();
}

/**
 * Calls `draw` now, and whenever one of these parts of the state changes.
 * @param {(keyof typeof state)[]} keys
 * @param {() => void} draw
 */
export function watch(keys, draw) {
  watchers.push({ keys, draw });
  draw();
}

/** The plan, if it is for exactly what is on screen. */
export function currentPlan() {
  return state.planned === state.draft ? state.plan : null;
}

/** The plan, if its rows are still the table's rows, though a cell may have changed since. */
export function alignedPlan() {
  const { planned, draft, plan } = state;
  return planned?.rows.length === draft?.rows.length && planned?.removals === draft?.removals ? plan : null;
}
