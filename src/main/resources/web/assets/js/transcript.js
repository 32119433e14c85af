/** Folds a long text, and lets it be read without the line breaks of its manuscript. */

import { element, show, stamp } from "./dom.js";
import { t } from "./messages.js";

const FOLDED_FROM_SCREENS = 1.2;
const BREAK_IN_A_PARAGRAPH = /(?<=\S)[^\S\n]*\n[^\S\n]*(?=\S)/g;
const FEWEST_BREAKS = 3;

for (const text of document.querySelectorAll(".transcript")) {
  const written = text.textContent;
  if ([...written.matchAll(BREAK_IN_A_PARAGRAPH)].length >= FEWEST_BREAKS) {
    // Marked passages stay as they are, so each piece of the text is changed by itself.
    const pieces = [...text.childNodes]
      .filter(({ textContent }) => textContent)
      .map((node) => ({ node, lines: `${node.textContent}` }));
    /** @param {{target: HTMLInputElement}} event */
    const onchange = ({ target }) => {
      for (const { node, lines } of pieces) {
        node.textContent = target.checked ? lines : running(lines);
      }
    };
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
  // A step of the plot may lead into what is folded.
  document.querySelector(".plot")?.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a.step") && text.matches(".folded")) {
      button.click();
    }
  });
  return button;
}
