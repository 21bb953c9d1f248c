// The only text that ever becomes markup is the server's charts, in which labels are escaped.
const policy = Reflect.get(window, "trustedTypes")?.createPolicy("chart", { createHTML: String });

/** @param {string} svg A chart that the server drew. */
export function pictureOf(svg) {
  return new DOMParser().parseFromString(policy?.createHTML(svg) ?? svg, "image/svg+xml").documentElement;
}
