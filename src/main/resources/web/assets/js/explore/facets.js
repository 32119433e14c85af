/** The facets in the margin. A long one can be searched and extended. */

import { go } from "../address.js";
import { get, latestOnly } from "../api.js";
import { element, find, keepingFocus, show, stamp } from "../dom.js";
import { number } from "../format.js";
import { t } from "../messages.js";
import { failure, isSuperseded } from "../states.js";
import { labelOf, NONE, searchQuery, toggled } from "./selection.js";

/** @import { Facet, FacetCount, Profile, SearchResult } from "../types.js" */

const AT_FIRST = 5;
const STEP = 20;
const OPEN_AT_FIRST = 3;

/**
 * How the reader left each facet; it outlives each redrawing.
 * @type {Map<string, {open: boolean, limit: number, prefix: string}>}
 */
const views = new Map();

/**
 * @param {Profile} profile
 * @param {SearchResult} result
 */
export function facets(profile, result) {
  const useful = profile.facets.filter(({ name }) =>
    result.facets[name]?.some(({ value, selected }) => selected || value !== NONE),
  );
  const leading = useful
    .filter(({ name }) => profile.fields.some((field) => field.shown && field.name === name))
    .filter(({ name }) => lacking(result.facets[name]) < result.total / 2)
    .slice(0, OPEN_AT_FIRST);
  return useful.map((facet) => new FacetBox(facet, result, leading.includes(facet)).view);
}

/** @param {FacetCount[]} counts */
function lacking(counts) {
  return counts.find(({ value }) => value === NONE)?.count ?? 0;
}

class FacetBox {
  nextSignal = latestOnly();
  list = element("div", [], { tabindex: "-1" });

  /**
   * @param {Facet} facet
   * @param {SearchResult} result
   * @param {boolean} leads whether it is open to begin with
   */
  constructor(facet, result, leads) {
    const { name, label } = facet;
    this.name = name;
    this.counts = result.facets[name];
    const open = leads || this.counts.some(({ selected }) => selected);
    const left = views.get(name) ?? { open, limit: AT_FIRST, prefix: "" };
    views.set(name, left);
    this.left = left;

    const total = result.facetTotals[name];
    this.view = stamp("facet", {
      facet: {
        open: left.open,
        "data-facet": name,
        ontoggle: ({ target }) => Object.assign(left, { open: target.open }),
      },
      name: t(label),
      search: total > AT_FIRST && {
        hidden: left.limit === AT_FIRST,
        value: left.prefix,
        "aria-label": t("Find in {0}", t(label)),
        "data-key": `find ${name}`,
        oninput: ({ target }) => this.change({ prefix: target.value, limit: STEP }),
      },
      values: this.list,
    });
    this.draw(this.counts, total);
    if (left.prefix || left.limit > STEP) {
      this.change({});
    }
  }

  async extend() {
    const { limit } = this.left;
    await this.change({ limit: limit === AT_FIRST ? STEP : limit + STEP });
    if (limit === AT_FIRST) {
      const search = find(".facet-search", HTMLElement, this.view);
      search.hidden = false;
      search.focus();
    }
  }

  /** @param {{prefix?: string, limit?: number}} changes */
  async change(changes) {
    const { prefix, limit } = Object.assign(this.left, changes);
    const query = searchQuery();
    const own = { size: 0, page: 1, facet: this.name, facetSize: limit, facetPrefix: prefix };
    for (const [name, value] of Object.entries(own)) {
      query.set(name, `${value}`);
    }
    try {
      /** @type {SearchResult} */
      const { facets, facetTotals } = await get("/search", query, this.nextSignal());
      keepingFocus(() => this.draw(facets[this.name], facetTotals[this.name]), this.list);
    } catch (cause) {
      if (!isSuperseded(cause)) {
        show(this.list, failure(cause));
      }
    }
  }

  /**
   * @param {FacetCount[]} counts
   * @param {number} total
   */
  draw(counts, total) {
    const { limit } = this.left;
    const listed = counts.filter(
      ({ selected, value }, index) => index < limit || selected || value === NONE,
    );
    const rows = listed.map((count) => this.row(count));
    show(this.list, [
      rows.length > 0
        ? element("ul", rows, { class: "plain" })
        : element("p", t("Nothing starts so."), { class: "note" }),
      total > limit &&
        element(
          "button",
          limit === AT_FIRST ? t("Find among all {0}", number(total)) : t("Show more"),
          {
            class: "text-button facet-more",
            type: "button",
            "data-key": `more ${this.name}`,
            onclick: () => this.extend(),
          },
        ),
    ]);
  }

  /** @param {FacetCount} count */
  row(count) {
    return stamp("facet-value", {
      row: { "data-none": count.value === NONE },
      box: {
        value: count.value,
        checked: count.selected,
        "data-key": `facet ${this.name} ${count.value}`,
        onchange: () => go(toggled(this.name, count, this.counts)),
      },
      label: labelOf(this.name, count),
      count: number(count.count),
    });
  }
}
