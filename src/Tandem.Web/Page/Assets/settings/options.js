import { edit } from "../book/history.js";
import { all, byId } from "../dom.js";
import { state, watch } from "../state.js";
import { toast } from "../toast.js";

/** The settings that a problem can point to, as they read after "Set". @type {Record<string, string>} */
export const optionNames = {
  objective: "the objective",
  unit: "the unit",
  start: "the start",
  timeZone: "the time zone",
  shop: "the machines",
  ready: "when the machines are ready",
  overtake: "the overtaking",
  dateOrder: "the date order",
  decimalSeparator: "the decimal separator",
  lastRow: "what the last row is",
};

const dialog = byId("options-dialog", HTMLDialogElement);
const zoneChoice = byId("time-zone", HTMLSelectElement);
const controls = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ (all("[data-option]"));

export function startOptions() {
  byId("open-options", HTMLElement).addEventListener("click", () => dialog.showModal());
  for (const control of controls) {
    const option = settledBy(control);
    const typed = control instanceof HTMLInputElement;
    control.addEventListener(typed ? "input" : "change", () => {
      edit((draft) => ({ ...draft, options: { ...draft.options, [option]: control.value } }), typed ? option : "");
    });

    // The browser shows a date without its time, but hands over nothing.
    control.addEventListener("blur", () => {
      if (control.validity.badInput) toast("The start is not used until it has both a date and a time of day.");
    });
  }
  zoneChoice.append(...["UTC", ...Intl.supportedValuesOf("timeZone").filter((zone) => zone !== "UTC")].map(zoneOption));
  zoneChoice.addEventListener("change", () => {
    edit((draft) => ({ ...draft, shop: { ...draft.shop, timeZone: zoneChoice.value } }));
  });

  watch(["draft"], () => {
    for (const control of controls) {
      // Writing the same value again would wipe a date that is only half typed.
      const value = state.draft?.options[settledBy(control)] ?? "";
      if (control.value !== value) control.value = value;
    }
    const zone = state.draft?.shop.timeZone ?? "UTC";
    if (![...zoneChoice.options].some(({ value }) => value === zone)) zoneChoice.append(zoneOption(zone));
    zoneChoice.value = zone;
  });
  watch(["problems"], () => {
    for (const control of all("[data-option], select[data-settles]")) {
      control.ariaInvalid = String(state.problems.some(({ option }) => option === settledBy(control)));
    }
  });
}

/** @param {string} option */
export function focusOption(option) {
  const control = all("[data-option], [data-settles]").find((each) => settledBy(each).split(" ").includes(option));
  if (control && dialog.contains(control)) dialog.showModal();
  if (control instanceof HTMLButtonElement) control.click();
  else control?.focus();
}

/** @param {HTMLElement} control */
function settledBy({ dataset }) {
  return dataset.option ?? dataset.settles ?? "";
}

/** @param {string} zone */
function zoneOption(zone) {
  return new Option(zone.replaceAll("_", " "), zone);
}
