/** The filters in force, each a link that removes it. */

import { changed, inPage, state } from "../address.js";
import { element, stamp } from "../dom.js";
import { t } from "../messages.js";
import { cleared, labelOf, toggled } from "./selection.js";

/** @import { Profile, SearchResult } from "../types.js" */

/**
 * @param {Profile} profile
 * @param {SearchResult} result
 */
export function chips(profile, result) {
  const general = Object.entries({
    q: t("Words"),
    from: t("From"),
    to: t("To"),
    bbox: t("Area"),
  }).flatMap(([name, label]) => {
    const value = state().get(name);
    return value ? [chip(label, value, changed({ [name]: null, page: null }))] : [];
  });
  const chosen = profile.facets.flatMap(({ name, label }) => {
    const counts = result.facets[name] ?? [];
    return counts
      .filter((count) => count.selected)
      .map((count) => chip(t(label), labelOf(name, count), toggled(name, count, counts)));
  });
  const all = [...general, ...chosen];
  return all.length > 1 ? [...all, element("a", t("Clear all"), inPage(cleared()))] : all;
}

/**
 * @param {string} facet
 * @param {string} label
 * @param {URLSearchParams} without
 */
function chip(facet, label, without) {
  return stamp("chip", { chip: inPage(without), facet, label });
}
