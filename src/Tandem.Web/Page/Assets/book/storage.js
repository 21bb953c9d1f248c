/** @import { Draft } from "../types.js" */
import { byId } from "../dom.js";

/** @typedef {{drafts: (Draft | null)[], position: number}} Timeline */
/** @typedef {Pick<Draft, "shop" | "options">} Settings */

// The draft is written at every edit and outlives the tab. The timeline is the tab's own, so that a reload keeps
// the undo steps and is not handed the book of another tab.
const draftKey = "tandem.draft.1";
const timelineKey = "tandem.timeline.1";
const settingsKey = "tandem.settings.1";
const apiKeyKey = "tandem.key.1";

/** @returns {Timeline} */
export function restore() {
  const packed = read(() => sessionStorage, timelineKey);

  // Should the tab crash, the draft is newer than this timeline.
  write(() => sessionStorage, timelineKey, null);
  const { drafts, position } = packed ? unpack(packed) : { drafts: [read(() => localStorage, draftKey)], position: 0 };
  return { drafts: drafts.map((draft) => draft && migrated(draft)), position };
}

/**
 * Drafts from before a shop could have more than two machines hold the ready times among their options.
 * @param {Draft} draft
 * @returns {Draft}
 */
function migrated(draft) {
  const { m1Ready, m2Ready, ...options } = draft.options;
  const ready = { ...draft.ready };
  if (m1Ready?.trim()) ready.M1 = m1Ready;
  if (m2Ready?.trim()) ready.M2 = m2Ready;
  return { ...draft, options, ready };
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
  const kept = write(() => localStorage, draftKey, draft);
  byId("unsaved", HTMLElement).hidden = kept;
  window.onbeforeunload = kept ? null : (event) => event.preventDefault();
}

/** @param {Timeline} timeline */
export function keepTimeline({ drafts, position }) {
  for (const reach of [drafts.length, 10, 0]) {
    const first = Math.max(0, position - reach);
    const packed = pack({ drafts: drafts.slice(first, position + reach + 1), position: position - first });
    if (write(() => sessionStorage, timelineKey, packed)) return;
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
