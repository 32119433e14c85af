/** A few records of a staged release, as their own pages show them. */

import { element, find, stamp } from "../dom.js";
import { pageAt } from "../frame.js";
import { link } from "../site.js";
import { badge, load } from "../states.js";

/** What belongs to the page's place in the site, and not to the record. */
const BESIDE_THE_POINT = "script, template, .superseded, [data-not-previewed]";

/**
 * The first that is open and the first that is restricted start unfolded.
 * @param {string} release
 * @param {import("../types.js").Impact["examples"]} examples
 */
export function previews(release, examples) {
  return examples.map((example) => {
    const { iri, label, restricted } = example;
    const page = element("div", [], {
      class: "preview",
      tabindex: "0",
      role: "group",
      "aria-label": label,
    });
    load(page, () => contentOf(link("/app/resource", { iri, release })));
    return stamp("example", {
      example: { open: example === examples.find((other) => other.restricted === restricted) },
      label,
      rights: restricted ? badge("Restricted", "warning") : badge("Open", "good"),
      page,
    });
  });
}

/** @param {string} url */
async function contentOf(url) {
  const main = find("main", HTMLElement, await pageAt(url));
  for (const part of main.querySelectorAll(BESIDE_THE_POINT)) {
    part.remove();
  }
  for (const part of main.querySelectorAll("[id]")) {
    part.removeAttribute("id");
  }
  for (const heading of main.querySelectorAll("h1, h2, h3")) {
    heading.ariaLevel = `${Number(heading.tagName.at(-1)) + 3}`;
  }
  for (const anchor of main.querySelectorAll("a")) {
    anchor.target = "_blank";
  }
  return element("div", [...main.childNodes], { lang: main.ownerDocument.documentElement.lang });
}
