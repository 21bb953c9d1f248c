/** The zone that a new shop begins in. */
export const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

/**
 * What the wall clock in a zone shows at a moment, spelled as the start is: 2026-03-27T06:00.
 * @param {number} moment In milliseconds since 1970.
 * @param {string} timeZone
 */
export function wallClock(moment, timeZone) {
  // Swedish dates are in the order of ISO 8601.
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  return format.format(moment).replace(" ", "T");
}
