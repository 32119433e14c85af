/** A table whose headings order it. */

import { element, stamp } from "./dom.js";

/** @import { Content } from "./dom.js" */
/** @typedef {{label: string, key?: string}} Heading one without a key cannot order the rows */

/**
 * @param {string} name
 * @param {Heading[]} headings
 * @param {Content[][]} rows
 * @param {string} sort the key that orders the rows, after a minus sign if they descend
 * @param {(sort: string) => unknown} sortBy
 */
export function sortable(name, headings, rows, sort, sortBy) {
  const cells = headings.map(({ label, key }) => {
    const button = element("button", label, {
      type: "button",
      "data-key": `sort ${key}`,
      onclick: () => sortBy(sort === key ? `-${key}` : `${key}`),
    });
    const direction = sort === key ? "ascending" : sort === `-${key}` && "descending";
    return element("th", key ? button : label, { scope: "col", "aria-sort": direction });
  });
  return stamp("sortable", {
    region: { "aria-label": name },
    headings: cells,
    rows: rows.map((row) =>
      element(
        "tr",
        row.map((cell) => element("td", cell)),
      ),
    ),
  });
}
