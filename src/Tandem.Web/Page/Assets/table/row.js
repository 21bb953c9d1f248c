/** @import { Draft, PlannedOrder } from "../types.js" */
import { columnOf } from "../book/columns.js";
import { isLeftOut, statusOf } from "../book/status.js";
import { make, removeButton } from "../dom.js";
import { alignedPlan, state, update } from "../state.js";
import { classOf } from "./head.js";
import { pinControls } from "./pins.js";
import { contains, isOneCell, selectedRange } from "./range.js";
import { statusList } from "./status.js";
import { makeReady } from "./typing.js";

/** One row of the table: the order's cells, then its part in the plan or what is wrong with it. */
export class OrderRow {
  #index;
  #inputs;
  #pins;
  #status;
  #controls;
  #place = make("span", { className: "place" });
  #done = make("span", { className: "done" });
  #reason = make("span", { className: "reason" });

  /**
   * @param {Draft} draft
   * @param {number} index
   */
  constructor(draft, index) {
    this.#index = index;
    this.#reason.id = `reason-${index}`;
    this.#inputs = draft.headers.map((header) => {
      const input = make("input", { ariaLabel: `${header}, row ${index + 1}`, autocomplete: "off", spellcheck: false });
      input.setAttribute("aria-describedby", this.#reason.id);
      return input;
    });
    this.#pins = pinControls(draft, index);
    this.#status = statusList(index, `Status of row ${index + 1}`);
    const remove = removeButton(`Remove row ${index + 1}`, null);
    remove.classList.add("remove-row");
    this.#controls = [...this.#inputs, this.#status, ...this.#pins.flatMap(({ controls }) => controls), remove];
    this.#controls.forEach((control, column) => {
      control.dataset.column = String(column);
    });

    const pins = this.#pins.map(({ element }) => element);
    const place = draft.options.overtake ? this.#place : null;
    this.element = make(
      "tr",
      { ariaRowIndex: String(index + 2) },
      make("th", { scope: "row", className: "number", title: "Drag to move the order" }, String(index + 1)),
      ...this.#inputs.map((input, column) => make("td", { className: classOf(draft.roles[column]) }, input)),
      make("td", { className: "result" }, this.#status, place, ...pins, this.#done, this.#reason, remove),
    );
    this.element.dataset.row = String(index);
    this.#done.addEventListener("pointerdown", () => update({ selected: index }));
  }

  /** @param {number} column */
  focus(column) {
    this.#controls[column]?.focus();
    if (this.#inputs[column]) makeReady(this.#inputs[column]);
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
    const range = selectedRange();
    this.#inputs.forEach((input, column) => {
      // An input would drop a line break, and run the words or digits together.
      const text = draft.rows[row][column].replace(/[\r\n]+/g, " ");
      const problem = problems.find(({ columnIndex }) => columnIndex === column);
      if (input.value !== text) {
        input.value = text;
        if (input === document.activeElement) makeReady(input);
      }
      input.classList.toggle("in-range", contains(range, { row, column }) && range !== null && !isOneCell(range));
      input.ariaInvalid = problem ? "true" : null;
      input.title = problem?.detail ?? "";
      const role = draft.roles[column];
      const isPin = columnOf(role)?.kind === "machines" && text.trim() !== "";
      const clashes =
        (role === "deadline" && conflict?.deadlines.includes(row)) ||
        (role === "release" && conflict?.releases.includes(row)) ||
        (isPin && conflict?.pins.includes(row));
      input.classList.toggle("clashing", Boolean(clashes));
    });
    for (const pin of this.#pins) pin.show(draft, order);
    this.#showPlace(order);
    const status = statusOf(draft, row);
    if (this.#status.value !== status) this.#status.value = status;
    this.element.dataset.status = status;
    this.element.classList.toggle("left-out", isLeftOut(status));
    this.element.classList.toggle("changed", order?.change !== undefined);
    this.#done.title = order?.change ?? "";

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
