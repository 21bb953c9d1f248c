import { byId, forwards } from "./dom.js";

const element = byId("toast", HTMLElement);
let timer = 0;

/**
 * Says something briefly at the foot of the page.
 * @param {string} text
 */
export function toast(text) {
  element.textContent = forwards(text);
  clearTimeout(timer);
  timer = setTimeout(() => element.replaceChildren(), 4000 + 40 * text.length);
}
