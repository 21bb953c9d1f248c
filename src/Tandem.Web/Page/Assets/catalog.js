/** @import { Catalog } from "./types.js" */
import { byId } from "./dom.js";

/** The columns and machines that Tandem knows. The server writes them into index.html. @type {Catalog} */
export const catalog = JSON.parse(byId("catalog", HTMLScriptElement).text);
