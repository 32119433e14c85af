/** The texts that are nearest to a recording's, of which up to three can be read beside it. */

import { get } from "./api.js";
import { byId, element, find, stamp } from "./dom.js";
import { nameOf } from "./format.js";
import { t } from "./messages.js";
import { pageOf, shownRelease } from "./site.js";
import { load } from "./states.js";

/** @typedef {import("./types.js").Hit & {sharedWords: string[]}} Near */

const LISTED = 5;
const BESIDE_AT_MOST = 3;
const ORIGIN = ["type", "narrator", "place", "date"];

const section = document.querySelector("#similar");
if (section instanceof HTMLElement) {
  const { id = "" } = section.dataset;
  const form = byId("nearest");
  form.addEventListener("change", () => limitChoice(form));
  load(form, async () => {
    section.hidden = false;
    /** @type {{items: Near[], languages: Record<string, string>[]}} */
    const { items, languages } = await get("/similar", { ...shownRelease, id, size: `${LISTED}` });
    section.hidden = items.length === 0;
    return [
      ...Object.entries({ ...shownRelease, id }).map(([name, value]) =>
        element("input", [], { type: "hidden", name, value }),
      ),
      element(
        "ol",
        items.map((near, index) => entry(near, languages[index].label)),
        { class: "plain" },
      ),
      element("p", element("button", t("Read side by side"), { class: "button", disabled: true })),
    ];
  });
}

/**
 * @param {Near} near
 * @param {string} [lang]
 */
function entry(near, lang = "") {
  return stamp("near", {
    title: { content: near.label, href: pageOf(near.iri), lang },
    box: { value: near.id, "aria-label": `${t("Compare")}: ${near.label}` },
    origin:
      ORIGIN.flatMap((field) => near[field] ?? [])
        .map(nameOf)
        .join(" · ") || null,
    words: near.sharedWords.join(", "),
  });
}

/** @param {HTMLElement} form */
function limitChoice(form) {
  const boxes = [...form.querySelectorAll("input")].filter(({ type }) => type === "checkbox");
  const chosen = boxes.filter(({ checked }) => checked).length;
  for (const box of boxes) {
    box.disabled = !box.checked && chosen >= BESIDE_AT_MOST;
  }
  find("button", HTMLButtonElement, form).disabled = chosen === 0;
}
