/** @import { Draft } from "../types.js" */
import { byId } from "../dom.js";
import { allOf } from "./draft.js";

/** @typedef {{drafts: (Draft | null)[], position: number}} Timeline */
/** @typedef {Pick<Draft, "shop" | "options">} Settings */

// The draft is written at every edit, outlives the tab, and is shared by all tabs. Each writing gets a new stamp, by
// which a tab knows that another has written. The timeline is the tab's own, so that a reload keeps the undo steps.
const draftKey = "tandem.draft.1";
const stampKey = "tandem.stamp.1";
const planKey = "tandem.plan.1";
const timelineKey = "tandem.timeline.1";
const settingsKey = "tandem.settings.1";
const apiKeyKey = "tandem.key.1";

/** The stamp of the draft that this tab last read or wrote. @type {string | null} */
let stamp = null;

/** @returns {Timeline} */
export function restore() {
  const packed = read(() => sessionStorage, timelineKey);

  // Should the tab crash, the draft is newer than this timeline.
  write(() => sessionStorage, timelineKey, null);
  if (!packed) return { drafts: [restoreDraft()], position: 0 };
  stamp = packed.stamp ?? null;
  const { drafts, position } = unpack(packed);
  return { drafts: drafts.map((draft) => draft && migrated(draft)), position };
}

/** Whether another tab has written the draft since this one last read or wrote it. */
export function isBehind() {
  const stored = read(() => localStorage, stampKey);
  return stored !== null && stored !== stamp;
}

/** @returns {Draft | null} */
export function restoreDraft() {
  stamp = read(() => localStorage, stampKey);
  const draft = read(() => localStorage, draftKey);
  return draft && migrated(draft);
}

/**
 * @param {Draft} draft
 * @param {string} record Of the plan that is on screen.
 */
export function keepPlan({ id }, record) {
  const kept = write(() => localStorage, planKey, { id, record });

  // An older plan must not pass for the one that was on screen.
  if (!kept) write(() => localStorage, planKey, null);
}

/**
 * @param {Draft} draft
 * @returns {string | undefined}
 */
export function restorePlan({ id }) {
  const kept = read(() => localStorage, planKey);
  return kept && kept.id === id ? kept.record : undefined;
}

/**
 * Drafts from before a shop could have more than two machines hold the ready times among their options.
 * Those from before totals were decided once may still hold some.
 * @param {Draft} draft
 * @returns {Draft}
 */
function migrated(draft) {
  const { m1Ready, m2Ready, ...options } = draft.options;
  const ready = { ...draft.ready };
  if (m1Ready?.trim()) ready.M1 = m1Ready;
  if (m2Ready?.trim()) ready.M2 = m2Ready;
  const undecided = draft.id === undefined && draft.undecided === undefined ? allOf(draft.rows) : draft.undecided;
  return { ...draft, options, ready, undecided };
}

/** @returns {Settings | null} */
export function restoreSettings() {
  return read(() => localStorage, settingsKey);
}

/** @param {Settings} settings */
export function keepSettings(settings) {
  write(() => localStorage, settingsKey, settings);
}

/** @returns {string | null} */
export function restoreKey() {
  return read(() => sessionStorage, apiKeyKey);
}

/** @param {string} key */
export function keepKey(key) {
  write(() => sessionStorage, apiKeyKey, key);
  return key;
}

/** @param {Draft | null} draft */
export function keepDraft(draft) {
  let kept = write(() => localStorage, draftKey, draft);
  if (!kept) {
    // The book matters more than its last plan.
    write(() => localStorage, planKey, null);
    kept = write(() => localStorage, draftKey, draft);
  }
  if (kept) {
    const next = uniqueText();
    const isStamped = write(() => localStorage, stampKey, next);
    if (isStamped) stamp = next;
  }
  byId("unsaved", HTMLElement).hidden = kept;
  window.onbeforeunload = kept ? null : (event) => event.preventDefault();
}

/** Browsers offer `crypto.randomUUID` only over HTTPS. */
export function uniqueText() {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** @param {Timeline} timeline */
export function keepTimeline({ drafts, position }) {
  for (const reach of [drafts.length, 10, 0]) {
    const first = Math.max(0, position - reach);
    const packed = pack({ drafts: drafts.slice(first, position + reach + 1), position: position - first });
    if (write(() => sessionStorage, timelineKey, { ...packed, stamp })) return;
  }
}

/**
 * @param {() => Storage} storage Even naming it throws where the browser forbids it.
 * @param {string} key
 */
function read(storage, key) {
  try {
    return JSON.parse(storage().getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {() => Storage} storage
 * @param {string} key
 * @param {unknown} value
 */
function write(storage, key, value) {
  try {
    storage().setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/**
 * Successive drafts share nearly all their rows, so each row is written once.
 * @param {Timeline} timeline
 */
function pack({ drafts, position }) {
  /** @type {Map<string[], number>} */
  const numbers = new Map();
  /** @param {string[]} row */
  const numberOf = (row) => numbers.get(row) ?? numbers.set(row, numbers.size).size - 1;
  const numbered = drafts.map((draft) => draft && { ...draft, rows: draft.rows.map(numberOf) });
  return { drafts: numbered, position, rows: [...numbers.keys()] };
}

/** @param {ReturnType<typeof pack>} packed */
function unpack({ drafts, position, rows }) {
  return { drafts: drafts.map((draft) => draft && { ...draft, rows: draft.rows.map((row) => rows[row]) }), position };
}
