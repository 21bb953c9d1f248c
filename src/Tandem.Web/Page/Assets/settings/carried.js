/** @import { Settings } from "../book/storage.js" */
import { blankDraft } from "../book/draft.js";
import { exampleDraft } from "../book/example.js";
import { keepSettings, restoreSettings } from "../book/storage.js";
import { state, watch } from "../state.js";
import { browserZone } from "./clock.js";

const { shop, options } = blankDraft();
const exampleShop = JSON.stringify(exampleDraft().shop);

/** @type {Settings} */
let carried = restoreSettings() ?? { shop, options };

/**
 * The shop and the start outlast their book, unless they are only the example's. How numbers and dates are to be read
 * never does: the last file's answer could misread the next.
 */
export function carrySettings() {
  watch(["draft"], () => {
    const { draft } = state;
    if (!draft || JSON.stringify(draft.shop) === exampleShop) return;
    const { objective, start = "", timeLimit, overtake = "" } = draft.options;
    const chosenStart = start === draft.proposal?.start ? "" : start;
    carried = { shop: draft.shop, options: { objective, start: chosenStart, timeLimit, overtake } };
    keepSettings(carried);
  });
}

/** What the next book begins with. */
export function carriedSettings() {
  // A start that was typed without a zone is in UTC, and must stay there.
  const timeZone = carried.shop.timeZone ?? (carried.options.start ? undefined : browserZone);
  return { ...carried, shop: { ...carried.shop, timeZone } };
}
