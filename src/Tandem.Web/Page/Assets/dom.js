/**
 * Makes an element. Children that are strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {...(Node | string | null | undefined | false)} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  for (const child of children) if (child) element.append(typeof child === "string" ? forwards(child) : child);
  Object.assign(element, properties);
  return element;
}

/**
 * Drops the marks by which a label could turn the rest of its sentence around, so that 92 would read as 29.
 * @param {string} text
 */
export function forwards(text) {
  return text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "");
}

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} with the id ${id}.`);
}

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 */
export function all(selector, within = document) {
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/** @param {string} name One of the symbols in index.html. */
export function icon(name) {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.ariaHidden = "true";
  svg.appendChild(document.createElementNS(namespace, "use")).setAttribute("href", `#icon-${name}`);
  return svg;
}

/**
 * @param {string} text
 * @param {() => void} onclick
 * @param {string} [className]
 */
export function button(text, onclick, className = "") {
  return make("button", { type: "button", onclick, className }, text);
}

/**
 * @param {string} label
 * @param {(() => void) | null} onclick
 */
export function removeButton(label, onclick) {
  return make(
    "button",
    { type: "button", onclick, className: "quiet icon", ariaLabel: label, title: label },
    icon("cross"),
  );
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function counted(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
