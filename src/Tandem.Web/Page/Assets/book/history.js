/** @import { Draft } from "../types.js" */
import { byId } from "../dom.js";
import { state, update } from "../state.js";
import { toast } from "../toast.js";
import { keepDraft, keepTimeline, restore } from "./storage.js";

const mostSteps = 100;
const undoButton = byId("undo", HTMLButtonElement);
const redoButton = byId("redo", HTMLButtonElement);
const timeline = restore();
let lastField = "";

/**
 * Makes a change that can be undone.
 * @param {(draft: Draft) => Draft} change
 * @param {string} [field] Keystrokes in a row in one field are undone together.
 */
export function edit(change, field = "") {
  if (!state.draft) return;
  if (field === "" || field !== lastField) timeline.position++;
  lastField = field;
  record(change(state.draft));
}

/**
 * Completes the last change, and is undone with it.
 * @param {Draft} draft
 */
export function amend(draft) {
  timeline.drafts[timeline.position] = draft;
  keepDraft(draft);
  show();
}

/** Ends a run of keystrokes, so that the next is a step of its own. */
export function endTyping() {
  lastField = "";
}

/**
 * Puts another book on the page, or none. This too can be undone.
 * @param {Draft | null} draft
 */
export function replaceBook(draft) {
  endTyping();
  timeline.position++;
  forgetPlan();
  toast(state.draft ? `${state.draft.name} was ${draft ? "replaced" : "closed"}. Undo brings it back.` : "");
  record(draft);
}

export function startHistory() {
  undoButton.addEventListener("click", () => step(-1));
  redoButton.addEventListener("click", () => step(1));
  document.addEventListener("focusout", endTyping);
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
    if (document.querySelector("dialog[open], #find:focus")) return;
    event.preventDefault();
    step(key === "y" || event.shiftKey ? 1 : -1);
  });
  window.addEventListener("pagehide", () => keepTimeline(timeline));
  show();
}

/** @param {Draft | null} draft */
function record(draft) {
  timeline.drafts = [...timeline.drafts.slice(0, timeline.position), draft].slice(-mostSteps);
  timeline.position = timeline.drafts.length - 1;
  keepDraft(draft);
  show();
}

/** @param {number} direction */
function step(direction) {
  const draft = timeline.drafts[timeline.position + direction];
  if (draft === undefined) return;
  endTyping();
  timeline.position += direction;
  if (draft?.name !== state.draft?.name || draft?.sheet !== state.draft?.sheet) forgetPlan();
  toast("");
  keepDraft(draft);
  show();
}

function forgetPlan() {
  update({ plan: null, planned: null, problems: [], selected: null });
}

function show() {
  const draft = timeline.drafts[timeline.position];
  undoButton.disabled = timeline.position === 0;
  redoButton.disabled = timeline.position === timeline.drafts.length - 1;
  undoButton.hidden = redoButton.hidden = timeline.drafts.length === 1 && draft === null;
  update({ draft, selected: draft?.rows[state.selected ?? -1] ? state.selected : null });
}
