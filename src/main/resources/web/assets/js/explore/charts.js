/** Charts of the facets that the profile marks. Each bar is a button that filters. */

import { go } from "../address.js";
import { get } from "../api.js";
import { element, stamp } from "../dom.js";
import { number, records } from "../format.js";
import { t } from "../messages.js";
import { labelOf, NONE, searchQuery, toggled } from "./selection.js";

/** @import { Facet, FacetCount, Profile, SearchResult } from "../types.js" */

const BARS = 5;
const COLUMNS_AT_MOST = 200;
const LABELLED_COLUMNS = 5;

/**
 * A timeline must be whole, so it is fetched again where the first page of its facet is not.
 * @param {Profile} profile
 * @param {SearchResult} result
 * @param {AbortSignal} signal
 */
export async function completeCharts(profile, result, signal) {
  for (const { name, chart, ordered } of profile.facets) {
    if (chart && ordered && result.facetTotals[name] > stated(result.facets[name]).length) {
      const query = searchQuery();
      query.set("size", "0");
      query.set("facet", name);
      query.set("facetSize", `${COLUMNS_AT_MOST}`);
      result.facets[name] = (await get("/search", query, signal)).facets[name];
    }
  }
}

/**
 * @param {Profile} profile
 * @param {SearchResult} result
 */
export function charts(profile, result) {
  return profile.facets
    .filter(({ name, chart }) => chart && stated(result.facets[name]).length > 1)
    .toSorted((a, b) => Number(b.ordered) - Number(a.ordered))
    .map((facet) => chart(profile, facet, result.facets[facet.name]));
}

/**
 * @param {Profile} profile
 * @param {Facet} facet
 * @param {FacetCount[]} counts
 */
function chart(profile, { name, label, ordered }, counts) {
  const values = ordered
    ? withGaps(stated(counts))
    : stated(counts).filter(({ selected }, index) => index < BARS || selected);
  const most = Math.max(...values.map((value) => value?.count ?? 0));
  const labelEvery = Math.ceil(values.length / LABELLED_COLUMNS);
  let lastLabelled = -labelEvery;
  const bars = values.map((value, index) => {
    if (!value) {
      return element("span", []);
    }
    const labelled = index - lastLabelled >= labelEvery;
    lastLabelled = labelled ? index : lastLabelled;
    const amount = records(value.count, profile);
    const text = labelOf(name, value);
    const bar = stamp("bar", {
      bar: {
        title: `${text}: ${amount}`,
        "aria-label": `${text}: ${amount}`,
        "aria-pressed": `${value.selected}`,
        "data-key": `bar ${name} ${value.value}`,
        "data-unlabelled": ordered && !labelled,
        onclick: () => go(toggled(name, value, counts)),
      },
      label: text,
      count: number(value.count),
    });
    bar.style.setProperty("--share", `${value.count / most}`);
    return bar;
  });
  return stamp("chart", {
    name: t(label),
    bars: { content: bars, class: ordered ? "columns" : "bars", "data-chart": name },
  });
}

/**
 * Leaves a gap for each year or decade that has no record, so that the axis is to scale.
 * @param {FacetCount[]} values
 * @returns {(FacetCount | undefined)[]}
 */
function withGaps(values) {
  if (!values.every(({ value }) => /^\d{1,4}$/.test(value))) {
    return values;
  }
  const byYear = new Map(values.map((count) => [Number(count.value), count]));
  const years = [...byYear.keys()];
  const step = years.every((year) => year % 10 === 0) ? 10 : 1;
  const first = Math.min(...years);
  const length = (Math.max(...years) - first) / step + 1;
  return Array.from({ length }, (_, index) => byYear.get(first + index * step));
}

/** @param {FacetCount[]} [counts] */
function stated(counts = []) {
  return counts.filter(({ value }) => value !== NONE);
}
