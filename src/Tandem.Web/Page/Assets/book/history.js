/** @import { Draft } from "../types.js" */
import { byId } from "../dom.js";
import { state, update } from "../state.js";
import { toast } from "../toast.js";
import { withReports } from "./status.js";
import { isBehind, keepDraft, keepTimeline, restore, restoreDraft, uniqueText } from "./storage.js";

const mostSteps = 100;
const undoButton = byId("undo", HTMLButtonElement);
const redoButton = byId("redo", HTMLButtonElement);
const timeline = restore();
let lastField = "";
/** The draft that came from another tab. Completing it is left to that tab. @type {Draft | null} */
let followed = null;

/**
 * Makes a change that can be undone.
 * @param {(draft: Draft) => Draft} change
 * @param {string} [field] Keystrokes in a row in one field are undone together.
 */
export function edit(change, field = "") {
  const { draft } = state;
  if (!draft) return;
  if (isBehind()) return refuseToOverwrite();
  if (field === "" || field !== lastField) timeline.position++;
  lastField = field;
  const changed = withReports(draft, change({ ...draft, chosenPlan: undefined, quotedPlan: undefined }));
  keepDraft(changed);
  record(changed);
}

/** The drafts that led to the one on screen, and that one. */
export function draftsSoFar() {
  return timeline.drafts.slice(0, timeline.position + 1);
}

/** Undoes the current run of keystrokes, if there is one, and leaves nothing to redo. */
export function takeBackTyping() {
  if (lastField === "") return;
  const typedAt = timeline.position;
  step(-1);
  if (timeline.position < typedAt) timeline.drafts.length = typedAt;
  show();
}

/**
 * Completes the last change, and is undone with it.
 * @param {Draft} draft
 */
export function amend(draft) {
  if (isBehind()) return followOtherTabs();
  timeline.drafts[timeline.position] = draft;
  if (state.draft === followed) followed = draft;
  else keepDraft(draft);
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
  followOtherTabs();
  endTyping();
  timeline.position++;
  forgetPlan();
  toast(state.draft ? `${state.draft.name} was ${draft ? "replaced" : "closed"}. Undo brings it back.` : "");
  const named = draft && { ...draft, id: uniqueText() };
  keepDraft(named);
  record(named);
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
  for (const type of ["storage", "pageshow", "focus"]) window.addEventListener(type, followOtherTabs);
  show();
  followOtherTabs();
}

/** Takes over what another tab has done to the book, as a step that can be undone. */
function followOtherTabs() {
  if (!isBehind()) return;
  const draft = restoreDraft();
  followed = draft;
  endTyping();
  timeline.position++;
  if (draft?.id !== state.draft?.id) forgetPlan();
  record(draft);
}

/** A change that was made to an outdated book could hit the wrong row, and would wipe out the other tab's. */
function refuseToOverwrite() {
  followOtherTabs();
  toast("Another tab has just changed the book, and this one has caught up. Please make your change again.");
}

/** @param {Draft | null} draft */
function record(draft) {
  timeline.drafts = [...timeline.drafts.slice(0, timeline.position), draft].slice(-mostSteps);
  timeline.position = timeline.drafts.length - 1;
  show();
}

/** @param {number} direction */
function step(direction) {
  if (isBehind()) return refuseToOverwrite();
  const draft = timeline.drafts[timeline.position + direction];
  if (draft === undefined) return;
  endTyping();
  timeline.position += direction;
  if (draft?.id !== state.draft?.id || draft?.name !== state.draft?.name) forgetPlan();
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
