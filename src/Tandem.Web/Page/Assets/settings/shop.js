/** @import { Draft, Machine, Shop } from "../types.js" */
import { blankDraft, withRoles } from "../book/draft.js";
import { edit } from "../book/history.js";
import { machinesOf } from "../book/machines.js";
import { catalog } from "../catalog.js";
import { byId, make } from "../dom.js";
import { about, LatestOnly } from "../server.js";
import { state, watch } from "../state.js";
import { hoursEditor } from "./hours.js";
import { machineEditor } from "./machine.js";

/**
 * A checked shop, and the table as it must be to go with it.
 * @typedef {{shop: Shop, sheet: Pick<Draft, "roles" | "rows">, consequences: string[]}} ShopChange
 */

const dialog = byId("shop-dialog", HTMLDialogElement);
const form = byId("shop-form", HTMLFormElement);
const fileInput = byId("shop-file", HTMLInputElement);
const editors = byId("shop-machines", HTMLElement);
const problem = byId("shop-problem", HTMLElement);
const warning = byId("shop-consequences", HTMLElement);
const addButton = byId("add-machine", HTMLButtonElement);
const applyButton = byId("apply-shop", HTMLButtonElement);
const checking = new LatestOnly();

/** The dialog's own copies, which reach the draft only on Apply. */
let working = blankDraft().shop;
/** @type {Record<Machine, string>} */
let ready = {};
/** A change whose consequences are on screen, and that the next Apply makes. @type {ShopChange | null} */
let announced = null;

export function startShop() {
  byId("open-shop", HTMLElement).addEventListener("click", () => {
    if (!state.draft) return;
    ready = { ...state.draft.ready };
    show(structuredClone(state.draft.shop));
    dialog.showModal();
  });

  // Another tab may change the rows that an announced change would write back.
  watch(["draft"], () => announce(null));
  addButton.addEventListener("click", addMachine);
  byId("load-shop", HTMLElement).addEventListener("click", () => fileInput.click());
  fileInput.addEventListener("change", () => {
    if (fileInput.files?.[0]) load(fileInput.files[0]);
    fileInput.value = "";
  });
  dialog.addEventListener("close", () => checking.cancel());
  form.addEventListener("input", () => announce(null));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (announced) apply(announced);
    else check();
  });
}

/** The id of a machine that was only just removed comes last, so that a new machine does not inherit its orders. */
function freeId() {
  const free = catalog.machines.filter((machine) => !(machine in working.machines));
  return free.find((machine) => !state.draft?.shop.machines[machine]) ?? free[0];
}

function addMachine() {
  const machine = freeId();
  working.machines[machine] = { role: "roughing" };
  show(working);
  editors.children[machinesOf(working).indexOf(machine)].querySelector("input")?.focus();
}

/** @param {Machine} machine */
function removeMachine(machine) {
  delete working.machines[machine];
  delete ready[machine];
  show(working);
  addButton.focus();
}

/**
 * Has the server read a shop file, and hand it back in the one spelling that the editor knows.
 * @param {Blob} file
 */
function load(file) {
  const query = new URLSearchParams(working.timeZone ? { timeZone: working.timeZone } : {});
  checking.ask(`shop?${query}`, file, show, refuse);
}

function check() {
  if (!state.draft) return;

  /** @param {ShopChange} change */
  const checked = (change) => (change.consequences.length > 0 ? announce(change) : apply(change));
  checking.ask("shop-change", { ...about(state.draft), shop: working }, checked, refuse);
}

/** @param {ShopChange} change */
function apply({ shop, sheet, consequences }) {
  const stillReady = Object.entries(ready).filter(([machine, time]) => machine in shop.machines && time !== "");
  edit((draft) => {
    const carried = consequences.length > 0 ? { ...withRoles(draft, sheet.roles), rows: sheet.rows } : draft;
    return { ...carried, shop, ready: Object.fromEntries(stillReady) };
  });
  dialog.close();
}

/** @param {ShopChange | null} change */
function announce(change) {
  checking.cancel();
  announced = change;
  problem.textContent = "";
  warning.replaceChildren(...(change?.consequences ?? []).map((sentence) => make("li", {}, sentence)));
  applyButton.textContent = change ? "Apply anyway" : "Apply";
}

/** @param {Error} refusal */
function refuse({ message }) {
  problem.textContent = message;
}

/** @param {Shop} shop */
function show(shop) {
  working = shop;
  announce(null);
  const changed = () => announce(null);
  const drawn = machinesOf(shop).map((id) => machineEditor(id, shop.machines[id], ready, changed, removeMachine));
  editors.replaceChildren(...drawn);
  byId("shop-hours", HTMLElement).replaceChildren(...hoursEditor(shop, "Open around the clock.", changed));
  addButton.disabled = freeId() === undefined;
}
