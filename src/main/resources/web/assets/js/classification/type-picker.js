/** Finds a type that is not among the candidates, and offers it as one more radio button. */

import { get, latestOnly } from "../api.js";
import { element, find, show, stamp } from "../dom.js";
import { t } from "../messages.js";
import { load } from "../states.js";
import { titleOf } from "./run.js";

/** @import { Run, TaleType } from "./run.js" */

const CODE = /^(?:atu\s*)?(\d{1,4}[a-z]*\**)$/i;

/**
 * @param {HTMLElement} view
 * @param {Run} run
 * @param {() => unknown} onRedraw the checked button may be gone by then
 */
export function offerTypes(view, run, onRedraw) {
  const field = find("#type-search", HTMLInputElement, view);
  const region = find("#type-matches", HTMLElement, view);
  const nextSignal = latestOnly();

  const decided = run.finalATU;
  if (decided && !run.candidates.some(({ code }) => code === decided)) {
    show(region, option({ code: decided, title: t("(the present decision)") }, true));
  }
  field.addEventListener("input", async () => {
    await load(region, () => matches(field.value.trim(), nextSignal()));
    onRedraw();
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      region.querySelector("input")?.click();
    }
  });
}

/**
 * @param {string} typed
 * @param {AbortSignal} signal
 */
async function matches(typed, signal) {
  if (!typed) {
    return [];
  }
  /** @type {{items: TaleType[]}} */
  const { items } = await get("/tale-types", { q: typed, size: "8" }, signal);
  const code = CODE.exec(typed)?.[1].toUpperCase();
  if (code && !items.some((type) => type.code === code)) {
    items.push({ code, title: t("(not in this release)") });
  }
  return items.length > 0
    ? items.map((type) => option(type, false))
    : element("p", t("No type has those words in its title. Try its number."), { class: "note" });
}

/**
 * @param {TaleType} type
 * @param {boolean} checked
 */
function option(type, checked) {
  return stamp("match", {
    choice: { value: type.code, checked },
    code: `ATU ${type.code}`,
    title: { content: titleOf(type), title: type.definition },
  });
}
