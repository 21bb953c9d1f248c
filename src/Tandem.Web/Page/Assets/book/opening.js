/** @import { Draft } from "../types.js" */
import { all, button, byId, make } from "../dom.js";
import { LatestOnly } from "../server.js";
import { carriedSettings } from "../settings/carried.js";
import { focusOption } from "../settings/options.js";
import { state, watch } from "../state.js";
import { focusCell } from "../table/table.js";
import { allOf, blankDraft } from "./draft.js";
import { exampleDraft } from "./example.js";
import { replaceBook } from "./history.js";

/** @typedef {Pick<Draft, "headers" | "roles" | "rows" | "notices"> & {sheets: string[], sheet?: string, operations: string[]}} Cells */

const fileInput = byId("book-file", HTMLInputElement);
const sheetChoice = byId("sheet", HTMLSelectElement);
const encodingChoice = byId("encoding", HTMLSelectElement);
const pasteDialog = byId("paste-dialog", HTMLDialogElement);
const pasted = byId("pasted", HTMLTextAreaElement);
const reading = new LatestOnly();

/** Kept so that it can be read again from another sheet or in another encoding. @type {File | null} */
let lastFile = null;

/** @type {Record<string, () => void>} */
const ways = {
  file: () => fileInput.click(),
  paste: () => pasteDialog.showModal(),
  example: () => show(exampleDraft()),
  none: () => show(null),
  blank() {
    show({ ...blankDraft(), ...carriedSettings() });
    focusCell(0, 1);
  },
};

export function startOpening() {
  for (const opener of all("[data-open]")) opener.addEventListener("click", ways[opener.dataset.open ?? ""]);
  fileInput.addEventListener("change", () => {
    if (fileInput.files?.[0]) openNew(fileInput.files[0]);
    fileInput.value = "";
  });
  sheetChoice.addEventListener("change", () => lastFile && read(lastFile, sheetChoice.value));
  encodingChoice.addEventListener("change", () => lastFile && read(lastFile));
  byId("choose-encoding", HTMLElement).addEventListener("click", () => focusOption("encoding"));
  watch(["draft"], offerRereading);
  acceptPasting();
  acceptDropping();
}

function acceptPasting() {
  byId("paste-form", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    pasteDialog.close();
    openNew(new File([pasted.value], "Pasted cells"));
    pasted.value = "";
  });
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain").trimEnd() ?? "";
    if (document.querySelector("dialog[open], input:focus") || !text.includes("\n")) return;
    event.preventDefault();
    openNew(new File([text], "Pasted cells"));
  });
}

function acceptDropping() {
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", (event) => event.relatedTarget ?? document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer?.files[0]) return;
    event.preventDefault();
    openNew(event.dataTransfer.files[0]);
  });
}

/** @param {File} file */
function openNew(file) {
  encodingChoice.value = "";
  read(file);
}

/**
 * @param {File} file
 * @param {string} [sheet]
 * @param {string[]} [meanings] Of its operations, each as roughing=Turning.
 */
function read(file, sheet, meanings = []) {
  lastFile = file;
  const form = new FormData();
  form.set("book", file);

  // A header or a cell may call a machine by its name.
  form.set("shop", JSON.stringify(carriedSettings().shop));
  if (sheet) form.set("sheet", sheet);
  for (const meaning of meanings) form.append("operation", meaning);
  if (encodingChoice.value) form.set("encoding", encodingChoice.value);
  reading.ask(
    "cells",
    form,
    /** @param {Cells} cells */
    ({ sheets, sheet: chosen, operations, ...cells }) => {
      if (operations.length > 0) return askForOperations(operations, (answers) => read(file, sheet, answers));
      if (cells.headers.length === 0) return askForSheet(file, sheets);
      sheetChoice.replaceChildren(...sheets.map((name) => make("option", { value: name }, name)));
      replaceBook({ ...cells, name: file.name, sheet: chosen, undecided: allOf(cells.rows), ...carriedSettings() });
    },
    (refusal) => {
      const needsEncoding = refusal.problems.some(({ option }) => option === "encoding");
      sheetChoice.replaceChildren();
      offerRereading();
      encodingChoice.disabled = byId("choose-encoding", HTMLElement).hidden = !needsEncoding;
      byId("refusal-title", HTMLElement).textContent = `${file.name} cannot be opened`;
      byId("refusal-text", HTMLElement).textContent = refusal.message;
      byId("refusal-dialog", HTMLDialogElement).showModal();
    },
  );
}

/**
 * @param {File} file
 * @param {string[]} sheets
 */
function askForSheet(file, sheets) {
  const dialog = byId("sheet-dialog", HTMLDialogElement);
  /** @param {string} sheet */
  const choose = (sheet) => {
    dialog.close();
    read(file, sheet);
  };
  byId("sheet-buttons", HTMLElement).replaceChildren(...sheets.map((sheet) => button(sheet, () => choose(sheet))));
  dialog.showModal();
}

/**
 * @param {string[]} operations
 * @param {(meanings: string[]) => void} answered
 */
function askForOperations(operations, answered) {
  const dialog = byId("operations-dialog", HTMLDialogElement);
  const meanings = { "": "Choose…", roughing: "Roughing", finishing: "Finishing", skip: "Not planned here" };
  const lists = operations.map((ariaLabel) =>
    make(
      "select",
      { required: true, ariaLabel },
      ...Object.entries(meanings).map(([value, text]) => new Option(text, value)),
    ),
  );
  byId("operation-fields", HTMLElement).replaceChildren(
    ...lists.map((list, index) => make("label", {}, operations[index], list)),
  );
  byId("operations-form", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    answered(lists.map((list, index) => `${list.value}=${operations[index]}`));
  };
  dialog.showModal();
}

/** @param {Draft | null} draft */
function show(draft) {
  reading.cancel();
  replaceBook(draft);
}

function offerRereading() {
  const fromLastFile = lastFile !== null && lastFile.name === state.draft?.name;
  sheetChoice.hidden = !fromLastFile || sheetChoice.length < 2;
  sheetChoice.value = state.draft?.sheet ?? "";
  encodingChoice.disabled = !fromLastFile;
}
