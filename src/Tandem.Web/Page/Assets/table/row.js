/** @import { Draft, PlannedOrder } from "../types.js" */
import { columnOf } from "../book/columns.js";
import { labelOf, withCells, withoutOrder } from "../book/draft.js";
import { edit } from "../book/history.js";
import { make, removeButton } from "../dom.js";
import { alignedPlan, state, update } from "../state.js";
import { toast } from "../toast.js";
import { pasteBlock, rowAfterKey } from "./keys.js";
import { pinControls } from "./pins.js";

/** One row of the table: the order's cells, then its part in the plan or what is wrong with it. */
export class OrderRow {
  #index;
  #inputs;
  #pins;
  #remove;
  #controls;
  #place = make("span", { className: "place" });
  #done = make("span", { className: "done" });
  #reason = make("span", { className: "reason" });

  /**
   * @param {Draft} draft
   * @param {number} index
   * @param {(row: number, column: number) => void} focusCell Takes the keyboard to another row, which may not be drawn yet.
   */
  constructor(draft, index, focusCell) {
    this.#index = index;
    this.#reason.id = `reason-${index}`;
    this.#inputs = draft.headers.map((header, column) => {
      const input = make("input", { ariaLabel: `${header}, row ${index + 1}`, autocomplete: "off", spellcheck: false });
      input.setAttribute("aria-describedby", this.#reason.id);
      input.addEventListener("input", () =>
        edit((now) => withCells(now, index, column, [[input.value]]), `${index} ${column}`),
      );
      input.addEventListener("paste", (event) => pasteBlock(event, index, column));
      return input;
    });
    this.#pins = pinControls(draft, index);
    this.#remove = removeButton(`Remove row ${index + 1}`, () => {
      if (state.draft) toast(`${labelOf(state.draft, index)} was removed. Undo brings it back.`);
      edit((now) => withoutOrder(now, index));
      if (index > 0 && index === state.draft?.rows.length) focusCell(index - 1, this.#controls.length - 1);
    });
    this.#controls = [...this.#inputs, ...this.#pins.flatMap(({ controls }) => controls), this.#remove];
    this.#controls.forEach((control, column) => {
      control.onkeydown = (event) => {
        const target = rowAfterKey(event, index);
        if (target === null) return;
        event.preventDefault();
        focusCell(target, column);
      };
    });

    const pins = this.#pins.map(({ element }) => element);
    const place = draft.options.overtake ? this.#place : null;
    this.element = make(
      "tr",
      { ariaRowIndex: String(index + 2) },
      make("th", { scope: "row", className: "number" }, String(index + 1)),
      ...this.#inputs.map((input, column) => make("td", { className: draft.roles[column] ? "" : "unused" }, input)),
      make("td", { className: "result" }, place, ...pins, this.#done, this.#reason, this.#remove),
    );
    for (const type of ["focusin", "pointerdown"])
      this.element.addEventListener(type, () => update({ selected: index }));
  }

  /** @param {number} column */
  focus(column) {
    this.#controls[column]?.focus();
    this.#inputs[column]?.select();
  }

  /**
   * Where the keyboard's focus is, counted in the columns of a draft that may have gained or lost some.
   * @param {Draft} draft
   */
  focusedColumn(draft) {
    const column = this.#controls.findIndex((control) => control.matches(":focus"));
    if (column < 0) return undefined;
    return column < this.#inputs.length ? column : column - this.#inputs.length + draft.headers.length;
  }

  /**
   * @param {Draft} draft
   * @param {PlannedOrder | undefined} order
   * @param {boolean} tabbable
   */
  show(draft, order, tabbable) {
    const row = this.#index;
    const problems = state.problems.filter(({ orderIndex }) => orderIndex === row);
    const conflict = state.problems.length > 0 ? undefined : alignedPlan()?.conflict;
    this.#inputs.forEach((input, column) => {
      // An input would drop a line break, and run the words or digits together.
      const text = draft.rows[row][column].replace(/[\r\n]+/g, " ");
      const problem = problems.find(({ columnIndex }) => columnIndex === column);
      if (input.value !== text) input.value = text;
      input.ariaInvalid = problem ? "true" : null;
      input.title = problem?.detail ?? "";
      const role = draft.roles[column];
      const isPin = columnOf(role)?.kind === "machines" && text.trim() !== "";
      const clashes =
        (role === "deadline" && conflict?.deadlines.includes(row)) || (isPin && conflict?.pins.includes(row));
      input.classList.toggle("clashing", Boolean(clashes));
    });
    for (const pin of this.#pins) pin.show(draft, order);
    this.#showPlace(order);

    const verdict = order?.lateBy ? `${order.lateBy} late` : conflict?.row === row && "Cannot make it";
    const remark = verdict && make("span", { className: "verdict", title: order?.reason ?? "" }, verdict);
    this.#done.replaceChildren(order?.end ?? "", remark || "");
    this.#reason.textContent = this.#reason.title = problems[0]?.detail ?? "";
    this.element.classList.toggle("faulty", problems.length > 0);
    this.element.classList.toggle("selected", state.selected === row);
    for (const control of this.#controls) control.tabIndex = tabbable ? 0 : -1;
  }

  /** @param {PlannedOrder | undefined} order */
  #showPlace(order) {
    const gained = order ? order.index - order.place : 0;
    const arrow = gained !== 0 && make("small", {}, gained > 0 ? `↑${gained}` : `↓${-gained}`);
    this.#place.replaceChildren(order ? String(order.place + 1) : "", arrow || "");
    this.#place.title = order?.move ?? "";
  }
}
