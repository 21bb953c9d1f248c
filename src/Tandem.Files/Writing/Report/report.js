// The report's behaviour. It draws nothing: the chart already holds every mark with the zooms at which it belongs,
// and zooming only picks the marks in view and moves them. An order goes by its place in the plan, which is its row.

/**
 * @typedef {object} Mark
 * @property {SVGElement} element
 * @property {number} x Where it begins with the whole plan in view.
 * @property {number} width
 * @property {number} fromZoom
 * @property {number} untilZoom
 */

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @param {string} selector */
const findInput = (selector) => /** @type {HTMLInputElement} */ (find(selector));

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

const rows = [...document.querySelectorAll("#orders tbody tr")].filter((row) => row instanceof HTMLTableRowElement);
const chart = find("#chart");

/** One chart and its marks. A plan with closed time has two: folded and unfolded. */
class Drawing {
  /** @param {HTMLElement} svg */
  constructor(svg) {
    this.svg = svg;
    this.layers = [...svg.querySelectorAll(".layer")].map((layer) => ({
      layer,
      marks: [...layer.children].filter((child) => child instanceof SVGElement).map(Viewport.measure),
    }));
    this.bars = this.layers.flatMap(({ marks }) => marks.filter((mark) => mark.element.dataset.place));
  }
}

/** The chart's window on the plan. Positions are in the pixels of the unzoomed chart. */
class Viewport {
  maxZoom = Number(chart.dataset.maxZoom);
  zoom = 1;
  left = 0;
  /** The order whose bars are outlined, or -1. */
  current = -1;

  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.plotLeft = Number(drawing.svg.dataset.plotLeft);
    this.width = Number(drawing.svg.dataset.plotWidth);
  }

  /** @type {(element: SVGElement) => string} */
  static timeAttribute = (element) =>
    element.tagName === "line" ? "x1" : element.hasAttribute("transform") ? "y" : "x";

  /** @type {(element: SVGElement) => Mark} */
  static measure = (element) => {
    const [fromZoom = 1, untilZoom = Infinity] = element.dataset.zoom?.split(" ").map(Number) ?? [];
    const width = element.tagName === "path" ? Infinity : (element.dataset.width ?? element.getAttribute("width"));
    const x = Number(element.getAttribute(Viewport.timeAttribute(element)));
    return { element, x, width: Number(width), fromZoom, untilZoom };
  };

  /** @type {(zoom: number, left: number) => void} */
  show(zoom, left) {
    this.select(-1);
    this.zoom = clamp(zoom, 1, this.maxZoom);
    const span = this.width / this.zoom;
    this.left = clamp(left, 0, this.width - span);

    // Labels reach beyond the point that anchors them.
    const [from, to] = [this.left - span / 8, this.left + span + span / 8];
    for (const { layer, marks } of this.drawing.layers) {
      const inView = document.createDocumentFragment();
      for (const mark of marks) {
        const belongs = mark.fromZoom <= this.zoom && this.zoom < mark.untilZoom;
        if (belongs && mark.x <= to && mark.x + mark.width >= from) inView.append(this.place(mark));
      }
      layer.replaceChildren(inView);
    }

    chart.classList.toggle("zoomed", this.zoom > 1);
    findInput("#pan").value = String(this.zoom > 1 ? this.left / (this.width - span) : 0);
    for (const control of ["#pan", "#zoom-out", "#zoom-all"]) findInput(control).disabled = this.zoom === 1;
    findInput("#zoom-in").disabled = this.zoom === this.maxZoom;
  }

  /** @param {Mark} mark */
  place({ element, x, width }) {
    const at = String((x - this.left) * this.zoom);
    element.removeAttribute("display");
    if (element.tagName === "path") element.setAttribute("transform", `matrix(${this.zoom} 0 0 1 ${at} 0)`);
    else element.setAttribute(Viewport.timeAttribute(element), at);
    if (element.tagName === "line") element.setAttribute("x2", at);
    if (element.tagName === "rect") element.setAttribute("width", String(Math.max(width * this.zoom, 1.5)));
    return element;
  }

  /** Zooms about a point, given as a share of the plot's width. @type {(factor: number, share?: number) => void} */
  zoomBy(factor, share = 0.5) {
    const zoom = clamp(this.zoom * factor, 1, this.maxZoom);
    this.show(zoom, this.left + share * this.width * (1 / this.zoom - 1 / zoom));
  }

  /** How many of the chart's own pixels one pixel of the screen is. */
  get scale() {
    return Number(this.drawing.svg.getAttribute("width")) / this.drawing.svg.getBoundingClientRect().width;
  }

  /** @param {MouseEvent} event */
  shareAt(event) {
    const x = (event.clientX - this.drawing.svg.getBoundingClientRect().left) * this.scale;
    return clamp((x - this.plotLeft) / this.width, 0, 1);
  }

  /** @param {number} order */
  barsOf(order) {
    const text = String(order);
    return this.drawing.bars.filter((bar) => bar.element.dataset.place === text);
  }

  /** Zooms in until there are bars, and moves to an order's finishing if that is out of view. @param {number} order */
  reveal(order) {
    const bar = this.barsOf(order).findLast(({ element }) => element.dataset.task === "finishing");
    if (!bar) return;
    const zoom = bar.fromZoom > this.zoom ? this.maxZoom / 4 : this.zoom;
    const span = this.width / zoom;
    if (zoom === this.zoom && bar.x >= this.left && bar.x + bar.width <= this.left + span) return;
    this.show(Math.max(zoom, bar.fromZoom), bar.x + bar.width / 2 - span / 2);
  }

  /** Outlines an order, and shows its row of the table under it; -1 for none. @param {number} order */
  select(order) {
    if (order === this.current) return;
    for (const chosen of [this.current, order]) {
      rows[chosen]?.classList.toggle("current", chosen === order);
      for (const bar of this.barsOf(chosen)) bar.element.classList.toggle("current", chosen === order);
    }
    this.current = order;

    // Drawn last, or the next bar would cover half of the outline.
    for (const { element } of this.barsOf(order)) element.parentNode?.append(element);
    showDetails(rows[order], this.barsOf(order).findLast((bar) => bar.element.isConnected)?.element);
  }
}

/** @type {(row: HTMLTableRowElement | undefined, bar: Element | undefined) => void} */
function showDetails(row, bar) {
  const details = find("#details");
  details.replaceChildren();
  if (!row || !bar) return;
  const headers = document.querySelectorAll("#orders thead th");
  for (const [column, cell] of [...row.cells].entries()) {
    if (!cell.textContent?.trim()) continue;
    const line = details.appendChild(document.createElement(column === 0 ? "b" : "div"));
    if (column > 0) line.appendChild(document.createElement("span")).textContent = headers[column]?.textContent ?? "";
    line.append(cell.textContent);
  }
  const [box, frame] = [bar.getBoundingClientRect(), chart.getBoundingClientRect()];
  const left = box.left + box.width / 2 - frame.left - details.offsetWidth / 2;
  details.style.left = `${clamp(left, 0, frame.width - details.offsetWidth)}px`;
  details.style.top = `${box.bottom - frame.top + 20}px`;
}

/** @param {Viewport} view */
function followPointer(view) {
  chart.addEventListener("pointerdown", (event) => view.select(orderAt(event)));
  chart.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && view.select(-1));
  chart.addEventListener("pointermove", (event) => {
    const drags = event.buttons === 1 && view.zoom > 1;
    if (!drags) return view.select(orderAt(event));
    chart.setPointerCapture(event.pointerId);
    view.show(view.zoom, view.left - (event.movementX * view.scale) / view.zoom);
  });
  chart.addEventListener("dblclick", (event) => view.zoomBy(2, view.shareAt(event)));
  chart.addEventListener("wheel", (event) => {
    const zooms = event.ctrlKey || event.metaKey;
    if (!zooms && Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
    event.preventDefault();
    if (zooms) view.zoomBy(2 ** clamp(-event.deltaY / 100, -1, 1), view.shareAt(event));
    else view.show(view.zoom, view.left + event.deltaX / view.zoom);
  });

  /** @param {Event} event */
  function orderAt({ target }) {
    return Number((target instanceof SVGElement && target.dataset.place) || -1);
  }
}

/** @param {Viewport} view */
function followControls(view) {
  let last = 0;

  /** @param {number} order */
  function goTo(order) {
    last = clamp(order, 0, rows.length - 1);
    view.reveal(last);
    view.select(last);
  }

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => goTo(view.current < 0 ? last : view.current - 1),
    ArrowRight: () => goTo(view.current < 0 ? last : view.current + 1),
    Home: () => goTo(0),
    End: () => goTo(rows.length - 1),
    Escape: () => view.select(-1),
    "+": () => view.zoomBy(2),
    "-": () => view.zoomBy(0.5),
  };
  chart.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]?.();
  });
  chart.addEventListener("focus", () => chart.matches(":focus-visible") && goTo(last));
  chart.addEventListener("focusout", () => view.select(-1));
  find("#orders tbody").addEventListener("click", ({ target }) => {
    const row = target instanceof Element && target.closest("tr");
    if (!row || !getSelection()?.isCollapsed) return;
    chart.focus();
    goTo(row.sectionRowIndex);
  });
  find("#zoom-in").addEventListener("click", () => view.zoomBy(2));
  find("#zoom-out").addEventListener("click", () => view.zoomBy(0.5));
  find("#zoom-all").addEventListener("click", () => view.show(1, 0));
  const pan = findInput("#pan");
  pan.addEventListener("input", () => view.show(view.zoom, pan.valueAsNumber * view.width * (1 - 1 / view.zoom)));
}

/** Swaps the folded chart and the unfolded one. @param {Viewport} view */
function followFolding(view) {
  const template = document.querySelector("template");
  if (!template) return;
  const folded = view.drawing;
  const unfolded = new Drawing(/** @type {HTMLElement} */ (template.content.firstElementChild));
  const fold = findInput("#fold");
  fold.addEventListener("change", () => {
    const wanted = fold.checked ? folded : unfolded;
    view.select(-1);
    view.drawing.svg.replaceWith(wanted.svg);
    view.drawing = wanted;
    if (view.maxZoom > 1) view.show(1, 0);
  });
}

/** Shows one page of the rows that match, which keeps a long table quick to lay out. */
function pageTable() {
  const perPage = Number(find("#orders table").dataset.page);
  const [search, onlyLate] = [findInput("#find"), findInput("#only-late")];
  let first = 0;

  /** @param {number} from */
  function show(from) {
    const sought = search.value.trim().toLowerCase();
    const matches = rows.filter(
      (row) =>
        (!onlyLate?.checked || row.classList.contains("late")) &&
        row.cells[0]?.textContent?.toLowerCase().includes(sought),
    );
    const page = new Set(matches.slice(from, from + perPage));
    for (const row of rows) row.toggleAttribute("hidden", !page.has(row));
    first = from;
    const [start, end, all] = [first + 1, first + page.size, matches.length].map((count) => count.toLocaleString("en"));
    find("#shown").textContent = page.size > 0 ? `${start} to ${end} of ${all}` : "No order matches";
    findInput("#earlier").disabled = first === 0;
    findInput("#later").disabled = first + perPage >= matches.length;
  }

  for (const filter of [search, onlyLate]) filter?.addEventListener("input", () => show(0));
  find("#earlier").addEventListener("click", () => show(first - perPage));
  find("#later").addEventListener("click", () => show(first + perPage));
  show(0);
}

pageTable();
const view = new Viewport(new Drawing(find(".gantt")));
followFolding(view);
if (view.maxZoom > 1) {
  followPointer(view);
  followControls(view);
  view.show(1, 0);
}
