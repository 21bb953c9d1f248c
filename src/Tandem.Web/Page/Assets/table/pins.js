/** @import { Draft, PlannedOrder, Task } from "../types.js" */
import { fullNameOf, hasTwoMachines, machinesFor, nameOf, tasks } from "../book/machines.js";
import { pinOf, pinTextOf } from "../book/pinned.js";
import { setPin, togglePin } from "../book/pins.js";
import { icon, make } from "../dom.js";

/**
 * What shows a row's machine for one task, and pins it.
 * @typedef {object} PinControl
 * @property {HTMLElement} element
 * @property {HTMLElement[]} controls
 * @property {(draft: Draft, order: PlannedOrder | undefined) => void} show
 */

/**
 * @param {Draft} draft
 * @param {number} row
 * @returns {PinControl[]}
 */
export function pinControls(draft, row) {
  return hasTwoMachines(draft.shop) ? [pinButtons(draft, row)] : tasks.map((task) => pinList(draft, row, task));
}

/**
 * A button for each machine that can rough.
 * @param {Draft} first
 * @param {number} row
 * @returns {PinControl}
 */
function pinButtons(first, row) {
  const machines = machinesFor(first.shop, "roughing");
  const controls = machines.map((machine) =>
    make("button", { type: "button", onclick: () => togglePin(row, "roughing", machine) }, icon("pin"), machine),
  );
  return {
    element: make("span", { className: "pins" }, ...controls),
    controls,
    show(draft, order) {
      machines.forEach((machine, index) => {
        const control = controls[index];
        const pinned = pinOf(draft, row, "roughing") === machine;
        const planned = order?.machines.roughing === machine;
        control.ariaPressed = String(pinned);
        control.ariaLabel = `Pin row ${row + 1} to ${machine}${planned ? ", where it is planned" : ""}`;
        control.title = pinned ? "Unpin" : `Pin to ${nameOf(draft.shop, machine)}`;
        control.classList.toggle("planned", planned);
      });
    },
  };
}

/**
 * The planned machine, over an invisible list of the machines that the task can be pinned to.
 * @param {Draft} first
 * @param {number} row
 * @param {Task} task
 * @returns {PinControl}
 */
function pinList(first, row, task) {
  const machines = machinesFor(first.shop, task);
  const asTyped = make("option", { value: "as typed", disabled: true });
  const list = make(
    "select",
    { ariaLabel: `Pin the ${task} of row ${row + 1}` },
    new Option("Any machine", ""),
    asTyped,
    ...machines.map((machine) => new Option(`Pin to ${fullNameOf(first.shop, machine)}`, machine)),
  );
  list.addEventListener("change", () => setPin(row, task, list.value));
  const shown = make("span");
  const element = make("span", { className: "pin-list" }, icon("pin"), shown, icon("down"), list);
  return {
    element,
    controls: [list],
    show(draft, order) {
      const text = pinTextOf(draft, row, task);
      const pin = pinOf(draft, row, task);
      const isChoice = text === "" || machines.includes(pin ?? "");
      asTyped.hidden = isChoice;
      if (asTyped.text !== text) asTyped.text = text;
      const value = isChoice ? (pin ?? "") : asTyped.value;
      if (list.value !== value) list.value = value;

      const machine = pin ?? order?.machines[task];
      shown.textContent = machine ? nameOf(draft.shop, machine) : "–";
      list.title = machine ? `${pin ? "Pinned to" : "Planned on"} ${fullNameOf(draft.shop, machine)}` : "";
      element.classList.toggle("pinned", pin !== undefined);
    },
  };
}
