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
const LABELLED_COLUMNS = 6;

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
    .filter(({ name, chart }) => chart && stated(result.facets[name]).some(({ count }) => count))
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
 * Marks with one gap each stretch of years or decades that has no record.
 * @param {FacetCount[]} values
 * @returns {(FacetCount | undefined)[]}
 */
function withGaps(values) {
  const numbers = values.map(({ value }) => Number(value));
  const step = numbers.every((each) => each % 10 === 0) ? 10 : 1;
  return values.flatMap((value, index) =>
    numbers[index] - numbers[index - 1] > step ? [undefined, value] : [value],
  );
}

/** @param {FacetCount[]} [counts] */
function stated(counts = []) {
  return counts.filter(({ value }) => value !== NONE);
}
