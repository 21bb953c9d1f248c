/** @import { Shop } from "../types.js" */
import { blankDraft, machines } from "../book/draft.js";
import { edit } from "../book/history.js";
import { byId } from "../dom.js";
import { LatestOnly } from "../server.js";
import { state } from "../state.js";
import { machineEditor } from "./machine.js";

const dialog = byId("shop-dialog", HTMLDialogElement);
const fileInput = byId("shop-file", HTMLInputElement);
const problem = byId("shop-problem", HTMLElement);
const checking = new LatestOnly();

/** The dialog's own copy, which reaches the draft only on Apply. */
let working = blankDraft().shop;

export function startShop() {
  byId("open-shop", HTMLElement).addEventListener("click", () => {
    if (!state.draft) return;
    show(structuredClone(state.draft.shop));
    dialog.showModal();
  });
  byId("load-shop", HTMLElement).addEventListener("click", () => fileInput.click());
  fileInput.addEventListener("change", () => {
    if (fileInput.files?.[0]) check(fileInput.files[0], show);
    fileInput.value = "";
  });
  dialog.addEventListener("close", () => checking.cancel());
  byId("shop-form", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    check(new Blob([JSON.stringify(working)]), (shop) => {
      edit((draft) => ({ ...draft, shop }));
      dialog.close();
    });
  });
}

/**
 * Has the server read a shop file, and hand it back in the one spelling that the editor knows.
 * @param {Blob} file
 * @param {(shop: Shop) => void} accepted
 */
function check(file, accepted) {
  const query = new URLSearchParams(working.timeZone ? { timeZone: working.timeZone } : {});
  checking.ask(`shop?${query}`, file, accepted, ({ message }) => {
    problem.textContent = message;
  });
}

/** @param {Shop} shop */
function show(shop) {
  working = shop;
  problem.textContent = "";
  byId("shop-machines", HTMLElement).replaceChildren(...machines.map((id) => machineEditor(id, shop.machines[id])));
}
