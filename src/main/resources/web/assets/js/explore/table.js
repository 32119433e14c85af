/** The hits as a table. */

import { changed, go, state } from "../address.js";
import { element } from "../dom.js";
import { separated } from "../format.js";
import { t } from "../messages.js";
import { pageOf } from "../site.js";
import { sortable } from "../sortable.js";
import { labelOf } from "./selection.js";

/** @import { FieldValue, Profile, SearchResult } from "../types.js" */

/**
 * Fields of one label, such as a date and a span of years, share a column.
 * @param {Profile} profile
 * @param {SearchResult} result
 */
export function hitTable({ fields, facets, sorts }, { items, languages }) {
  const brief = fields
    .filter(
      ({ name, shown, text }) => shown && (!text || facets.some((facet) => facet.name === name)),
    )
    .filter(({ name }) => items.some((hit) => hit[name]?.length > 0));
  const columns = [...new Set(brief.map(({ label }) => label))].map((label) => ({
    label: t(label),
    names: brief.filter((field) => field.label === label).map(({ name }) => name),
  }));
  const headings = [
    { label: t("Title"), key: "label" },
    ...columns.map(({ label, names }) => ({
      label,
      key: names.find((name) => sorts.includes(name)),
    })),
  ];
  const rows = items.map((hit, index) => [
    element("a", hit.label, { href: pageOf(hit.iri), lang: languages[index].label ?? "" }),
    ...columns.map(({ names }) =>
      separated(
        names.flatMap((name) => (hit[name] ?? []).map((value) => valueView(name, value))),
        "; ",
      ),
    ),
  ]);
  return sortable(t("Table"), headings, rows, state().get("sort") ?? "", (sort) =>
    go(changed({ sort, page: null })),
  );
}

/**
 * @param {string} field
 * @param {FieldValue} value
 */
function valueView(field, value) {
  const href = pageOf(value.iri);
  return element(href ? "a" : "span", labelOf(field, value), { href, lang: "", class: "quiet" });
}
