/** Folds a long text, and lets it be read without the line breaks of its manuscript. */

import { element, show, stamp } from "./dom.js";
import { t } from "./messages.js";

const FOLDED_FROM_SCREENS = 1.2;
const BREAK_IN_A_PARAGRAPH = /(?<=\S)[^\S\n]*\n[^\S\n]*(?=\S)/g;
const FEWEST_BREAKS = 3;

for (const text of document.querySelectorAll(".transcript")) {
  const written = text.textContent;
  if ([...written.matchAll(BREAK_IN_A_PARAGRAPH)].length >= FEWEST_BREAKS) {
    /** @param {{target: HTMLInputElement}} event */
    const onchange = ({ target }) => show(text, target.checked ? written : running(written));
    text.before(stamp("breaks", { box: { onchange } }));
  }
  if (text.scrollHeight > innerHeight * FOLDED_FROM_SCREENS) {
    text.classList.add("folded");
    text.after(element("p", unfolder(text)));
  }
}

/**
 * Joins the lines of each paragraph, and the words that a line's end has parted.
 * @param {string} written
 */
function running(written) {
  return written
    .replace(/[^\S\n]*\n[^\S\n]*/g, "\n")
    .replace(/(?<=\p{L})[-¬\u00ad]\n(?=\p{Ll})/gu, "")
    .replace(/(?<!\n)\n(?!\n)/g, " ");
}

/** @param {Element} text */
function unfolder(text) {
  const button = element("button", t("Read all"), {
    class: "button",
    type: "button",
    "aria-expanded": "false",
  });
  button.addEventListener("click", () => {
    const folded = text.classList.toggle("folded");
    button.ariaExpanded = `${!folded}`;
    show(button, folded ? t("Read all") : t("Fold"));
    if (folded) {
      button.scrollIntoView({ block: "center" });
    }
  });
  return button;
}
