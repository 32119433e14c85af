/** A release's quality report. The profile decides its sections, so they are shown by their shape. */

import { stamp } from "../dom.js";
import { heading, number } from "../format.js";

/** @typedef {number | {count: number, percent: number}} Figure */

/**
 * The names of figures quote RDF terms, which mean little to a curator.
 * @type {Record<string, string>}
 */
const PLAIN_WORDS = {
  with_isPartOf: "in_a",
  created: "date",
  issued: "date_of_issue",
  spatial: "place",
  accessRights_or_rights: "rights",
  attribution_locrel_nrt: "",
  attribution_locrel_col: "",
  langtag: "language",
  foaf_page: "web_page",
  dct_source: "source",
  rdfs_seeAlso: "further_link",
};
const TERMS = new RegExp(`(?<=_)(${Object.keys(PLAIN_WORDS).join("|")})(?=_|$)`, "g");

/** @param {Record<string, unknown>} quality */
export function qualityView(quality) {
  const sections = /** @type {[string, Record<string, Figure>][]} */ (
    Object.entries(quality).filter(([, section]) => section && typeof section === "object")
  );
  const hasShares = (/** @type {Record<string, Figure>} */ figures) =>
    Object.values(figures).some((figure) => typeof figure === "object");
  return sections
    .toSorted(([, a], [, b]) => Number(hasShares(b)) - Number(hasShares(a)))
    .map(([name, figures], index) =>
      stamp("figures", {
        section: { open: index === 0 },
        name: heading(name),
        figures: Object.entries(figures).map(figureView),
      }),
    );
}

/** @param {[string, Figure]} entry */
function figureView([key, figure]) {
  const name = heading(key.replace(TERMS, (term) => PLAIN_WORDS[term]));
  if (typeof figure === "number") {
    return stamp("figure", { name, amount: number(figure), bar: null });
  }
  // Rounding down keeps 99.7% from passing for complete.
  const amount = `${number(figure.count)} · ${Math.floor(figure.percent)}%`;
  return stamp("figure", { name, amount, meter: { value: figure.percent, "aria-label": name } });
}
