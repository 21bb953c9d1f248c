import { csvOf } from "../book/csv.js";
import { all, byId, make } from "../dom.js";
import { about, asRefusal, post } from "../server.js";
import { currentPlan, state, watch } from "../state.js";
import { toast } from "../toast.js";

export function startDownloads() {
  const planButtons = all("[data-plan]");
  watch(["plan", "draft"], () => {
    const plan = currentPlan();
    for (const control of planButtons) {
      const explainsNoPlan = ["json", "html"].includes(control.dataset.plan ?? "");
      control.toggleAttribute("disabled", !plan || !(plan.figures || explainsNoPlan));
    }
  });
  for (const control of planButtons) {
    control.addEventListener("click", () => download("plan", control.dataset.plan, currentPlan()?.memo));
  }
  for (const control of all("[data-book]"))
    control.addEventListener("click", () => download("book", control.dataset.book));
  byId("download-shop", HTMLElement).addEventListener("click", () => {
    save(new Blob([`${JSON.stringify(state.draft?.shop, null, 2)}\n`], { type: "application/json" }), "shop.json");
  });
}

/**
 * @param {"plan" | "book"} what
 * @param {string | undefined} format
 * @param {string} [memo]
 */
async function download(what, format, memo) {
  const { draft } = state;
  if (!draft) return;
  const stem = draft.name.replace(/\.[a-z]{3,4}$/i, "").replace(/-edited$/, "");
  try {
    const response = await post(`${what}-file`, { ...about(draft, { format: format ?? "" }), memo });
    save(await response.blob(), `${stem}-${what === "plan" ? "plan" : "edited"}.${format}`);
  } catch (error) {
    if (what === "plan") return toast(asRefusal(error).message);
    save(csvOf(draft), `${stem}-edited.csv`);
    toast(
      "The server could not write the book, so the page saved it as CSV. Check its unit and columns when you open it.",
    );
  }
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function save(content, name) {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
