/** @import { Draft } from "../types.js" */
import { edit } from "../book/history.js";
import { all, byId } from "../dom.js";
import { about, LatestOnly } from "../server.js";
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

const restating = new LatestOnly();

export function startOptions() {
  byId("open-options", HTMLElement).addEventListener("click", () => dialog.showModal());
  for (const control of controls) {
    const option = settledBy(control);
    const typed = control instanceof HTMLInputElement;
    control.addEventListener(typed ? "input" : "change", () => {
      if (option === "unit") return changeUnit(control.value);
      edit(
        (draft) => {
          const setups = option === "start" ? undefined : draft.setups;
          return { ...draft, setups, options: { ...draft.options, [option]: control.value } };
        },
        typed ? option : "",
      );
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
    restating.cancel();
    showOptions();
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

function showOptions() {
  for (const control of controls) {
    // Writing the same value again would wipe a date that is only half typed.
    const value = state.draft?.options[settledBy(control)] ?? "";
    if (control.value !== value) control.value = value;
  }
}

/**
 * Changes the unit and never the plan: numbers that relied on the old unit are first made to state it.
 * @param {string} unit
 */
export function changeUnit(unit) {
  if (!state.draft) return;
  restating.ask(
    "stated-units",
    { ...about(state.draft), ready: state.draft.ready },
    /** @param {Partial<Draft>} stated */
    (stated) => edit((draft) => ({ ...draft, ...stated, options: { ...draft.options, unit } })),
    ({ message }) => {
      showOptions();
      toast(message);
    },
  );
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
