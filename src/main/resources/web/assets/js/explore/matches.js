/** The types, people, places and the like whose names match what is typed. */

import { inPage } from "../address.js";
import { get, latestOnly } from "../api.js";
import { titleOf } from "../classification/run.js";
import { byId, element, show } from "../dom.js";
import { number } from "../format.js";
import { t } from "../messages.js";
import { pageOf, shownRelease } from "../site.js";
import { labelOf } from "./selection.js";

/** @import { FacetCount, Profile, SearchResult } from "../types.js" */

const OF_EACH = 4;
const SHORTEST = 2;
const nextSignal = latestOnly();

/**
 * They are an offer beside the search, so a failure only leaves them out.
 * @param {Profile} profile
 * @param {string} typed
 */
export async function offerMatches(profile, typed) {
  const signal = nextSignal();
  const searched = typed.trim().length >= SHORTEST && /^[^-].*[\p{L}\p{N}]/u.test(typed.trim());
  const groups = searched ? await matches(profile, typed.trim(), signal).catch(() => []) : [];
  if (!signal.aborted) {
    show(byId("matches"), groups);
  }
}

/**
 * @param {Profile} profile
 * @param {string} typed
 * @param {AbortSignal} signal
 */
async function matches({ facets, fields, features }, typed, signal) {
  const named = facets.filter(
    ({ name, ordered, place }) =>
      place || (!ordered && fields.some((field) => field.name === name && field.text)),
  );
  const query = new URLSearchParams({
    ...shownRelease,
    size: "0",
    facetPrefix: typed,
    facetSize: `${OF_EACH}`,
  });
  for (const { name } of named) {
    query.append("facet", name);
  }
  /** @type {[SearchResult, FacetCount[]]} */
  const [result, types] = await Promise.all([
    get("/search", query, signal),
    features.includes("classification") ? typesOfTheIndex(typed, signal) : [],
  ]);
  return named.map(({ name, label }) => {
    const counts = result.facets[name];
    const others =
      name === "type"
        ? types.filter(({ value }) => counts.every((count) => count.value !== value))
        : [];
    const links = [...counts, ...others].slice(0, OF_EACH).map((count) => chip(name, count));
    return (
      links.length > 0 &&
      element("p", [element("span", t(label), { class: "eyebrow" }), ...links], { class: "row" })
    );
  });
}

/**
 * A type has its page even if no recording has it.
 * @param {string} typed
 * @param {AbortSignal} signal
 */
async function typesOfTheIndex(typed, signal) {
  /** @type {{items: {code: string, title?: string, iri?: string}[]}} */
  const { items } = await get(
    "/tale-types",
    { ...shownRelease, q: typed, size: `${OF_EACH}` },
    signal,
  );
  return items.map(({ code, title, iri }) => ({
    value: code,
    label: `ATU ${code} ${titleOf({ code, title })}`,
    iri,
    count: 0,
    selected: false,
  }));
}

/**
 * @param {string} facet
 * @param {FacetCount} count
 */
function chip(facet, count) {
  const href = pageOf(count.iri);
  const target = href
    ? { href }
    : inPage(new URLSearchParams({ ...shownRelease, [facet]: count.value }));
  const amount = count.count > 0 && element("span", ` ${number(count.count)}`, { class: "count" });
  return element("a", [labelOf(facet, count), amount], { ...target, class: "chip", lang: "" });
}
