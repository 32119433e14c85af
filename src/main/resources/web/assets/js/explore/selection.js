/** What is chosen, as the address holds it. */

import { changed, state } from "../address.js";
import { nameOf } from "../format.js";
import { t } from "../messages.js";

/** @import { FacetCount } from "../types.js" */

/** The value that chooses the records which lack a facet. */
export const NONE = "_none";

const VIEWS = ["table", "map", "timeline"];
const TRACKING = /^(utm_|fbclid$|gclid$|mc_[ce]id$)/;

/**
 * The address as a query for `/search`, without the view, and without what mail and social sites add to a shared link.
 * A misspelt facet is kept, so that the server names it.
 */
export function searchQuery() {
  return new URLSearchParams(
    [...state()].filter(([name, value]) => !TRACKING.test(name) && !isView(name, value)),
  );
}

export function chosenView() {
  return [...state()].find(([name, value]) => isView(name, value))?.[1] ?? "list";
}

/**
 * Any other value is left to a facet that is called view.
 * @param {string} name
 * @param {string} value
 */
function isView(name, value) {
  return name === "view" && VIEWS.includes(value);
}

/**
 * The address with one value of a facet switched on or off. It is rebuilt from the server's
 * answer, since the address may spell a value otherwise: `510a` for `510A`.
 * @param {string} facet
 * @param {FacetCount} target
 * @param {FacetCount[]} counts the facet's first page, which has all its selected values
 */
export function toggled(facet, target, counts) {
  const others = counts.filter(({ selected, value }) => selected && value !== target.value);
  const query = changed({ [facet]: null, page: null });
  for (const { value } of target.selected ? others : [...others, target]) {
    query.append(facet, value);
  }
  return query;
}

/**
 * What a facet's value is called. The few that a profile words itself are among the messages.
 * @param {string} facet
 * @param {import("../types.js").FieldValue} count
 */
export function labelOf(facet, count) {
  if (count.value === NONE) {
    return t("Not stated");
  }
  if (count.label === `${count.value}s` && /^\d+0$/.test(count.value)) {
    return t("{0}s", count.value);
  }
  return facet === "rights" ? t(nameOf(count)) : nameOf(count);
}

/** The address with nothing chosen. */
export function cleared() {
  return new URLSearchParams(
    [...state()].filter(([name, value]) => name === "release" || isView(name, value)),
  );
}
