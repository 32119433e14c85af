/** A saved query's answer: its downloads, its network if it is one, and its rows. */

import { latestOnly, request } from "../api.js";
import { element, keepingFocus, show, stamp } from "../dom.js";
import { drawNetwork } from "../figures/network.js";
import { heading, number, separated } from "../format.js";
import { language, nounFor, t } from "../messages.js";
import { pager } from "../pager.js";
import { link, pageOf, shownRelease, withoutBase } from "../site.js";
import { sortable } from "../sortable.js";
import { empty, load } from "../states.js";
import { isLong, termView, textOf } from "../tools/terms.js";

/** @import { Profile, SavedQuery } from "../types.js" */
/** @import { Term } from "../tools/terms.js" */
/** @typedef {Record<string, Term | undefined>} Row */

const ROWS_AT_MOST = 5000;
const PAGE_SIZE = 50;
const NUMERIC = /#(integer|int|long|decimal|double|float)$/;
const COLLATOR = new Intl.Collator(language, { numeric: true });
const DOWNLOADS = {
  xlsx: "Excel",
  "excel-csv": "CSV",
  flat: "JSON",
  json: "JSON",
  graphml: "GraphML",
  ttl: "Turtle",
  jsonld: "JSON-LD",
};

const nextSignal = latestOnly();

/**
 * @param {HTMLElement} region
 * @param {Profile} profile
 * @param {SavedQuery} query
 * @param {URLSearchParams} given
 */
export async function showAnswer(region, profile, query, given) {
  const signal = nextSignal();
  /** @param {Record<string, string>} more */
  const address = (more) =>
    link(`/queries/${encodeURIComponent(query.name)}`, { ...Object.fromEntries(given), ...more });
  const network = element("div", []);
  /** @type {Row[]} */
  let rows = [];
  await load(region, async () => {
    const ownSize = query.parameters.some(({ name }) => name === "size");
    const headers = { Accept: "application/sparql-results+json, text/turtle" };
    const [response, sparql] = await Promise.all([
      request(address(!ownSize && query.form === "SELECT" ? { size: `${ROWS_AT_MOST}` } : {}), {
        headers,
        signal,
      }),
      request(address({ format: "sparql" }), { signal }).then(
        (text) => text.text(),
        () => query.exampleQuery,
      ),
    ]);
    const text = await response.text();
    const result = response.headers.get("Content-Type")?.includes("json")
      ? JSON.parse(text)
      : undefined;
    rows = result?.results?.bindings ?? [];
    const total = Number(response.headers.get("X-Total-Count") ?? rows.length);
    const formats = Object.entries(DOWNLOADS).filter(([format]) => query.formats.includes(format));
    return stamp("answer", {
      total: result?.results
        ? `${number(total)} ${nounFor(total, "result", "results")}`
        : t("Query results"),
      downloads: separated(
        formats.map(([format, name]) =>
          element("a", name, { href: address({ format }), download: "" }),
        ),
        ", ",
      ),
      editor: {
        href: `${link("/app/sparql", shownRelease)}#${new URLSearchParams({ query: sparql })}`,
      },
      cut:
        total > rows.length &&
        t("The table holds and sorts the first {0}. A download has them all.", number(rows.length)),
      network: query.graphml && network,
      rows: result?.results
        ? table(result.head.vars, rows, profile)
        : element("pre", result ? `${result.boolean}` : text, {
            class: "sheet scroll",
            tabindex: "0",
          }),
    });
  });
  if (query.graphml && rows.length > 0 && network.isConnected) {
    await drawNetwork(network, tiesOf(rows, query.graphml), t("Each line is a row of the table."));
  }
}

/**
 * @param {string[]} variables
 * @param {Row[]} rows
 * @param {Profile} profile
 */
function table(variables, rows, profile) {
  if (rows.length === 0) {
    return empty(t("No results"), t("The query ran, and nothing matched it."));
  }
  // A column such as narratorLabel names the links of the column narrator.
  const columns = variables.filter(
    (name) => !(name.endsWith("Label") && variables.includes(name.slice(0, -"Label".length))),
  );
  const headings = columns.map((key) => ({ key, label: heading(key) }));
  const region = element("div", [], { tabindex: "-1", lang: "" });
  /** @type {(sort: string, page: number) => void} */
  const draw = (sort, page) => {
    const cells = sorted(rows, sort)
      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
      .map((row) => columns.map((name) => cell(row, name, profile)));
    show(region, [
      sortable(t("Query results"), headings, cells, sort, (next) =>
        keepingFocus(() => draw(next, 1), region),
      ),
      pager({ page, size: PAGE_SIZE, total: rows.length }, t("Pages of results"), (next) => {
        draw(sort, next);
        region.focus();
      }),
    ]);
  };
  draw("", 1);
  return region;
}

/**
 * @param {Row} row
 * @param {string} name
 * @param {Profile} profile
 */
function cell(row, name, { prefixes }) {
  const label = textOf(row[`${name}Label`]);
  const href = row[name]?.type === "uri" && pageOf(textOf(row[name]));
  if (label) {
    return href ? element("a", label, { href }) : label;
  }
  const view = termView(row[name], prefixes, shownRelease.release);
  return isLong(row[name]) ? element("div", view, { class: "long" }) : view;
}

/**
 * Rows that lack the value come last in both directions.
 * @param {Row[]} rows
 * @param {string} sort
 */
function sorted(rows, sort) {
  const name = sort.replace(/^-/, "");
  const sign = name === sort ? 1 : -1;
  return rows.toSorted((first, second) => {
    const [a, b] = [first, second].map((row) => row[`${name}Label`] ?? row[name]);
    if (!a || !b) {
      return Number(!a) - Number(!b);
    }
    const areNumbers = [a, b].every(({ datatype = "" }) => NUMERIC.test(datatype));
    return (
      sign *
      (areNumbers ? Number(a.value) - Number(b.value) : COLLATOR.compare(textOf(a), textOf(b)))
    );
  });
}

/**
 * The first number of a row is its weight.
 * @param {Row[]} rows
 * @param {NonNullable<SavedQuery["graphml"]>} columns
 */
function tiesOf(rows, { source, target, sourceLabel = "", targetLabel = "" }) {
  /** @type {(row: Row, end: string, label: string, kind: number) => import("../figures/network.js").Party} */
  const party = (row, end, label, kind) => {
    const id = textOf(row[end]);
    return { id, label: textOf(row[label]) || withoutBase(id), href: pageOf(id), kind };
  };
  return rows
    .filter((row) => row[source] && row[target])
    .map((row) => ({
      source: party(row, source, sourceLabel, 2),
      target: party(row, target, targetLabel, 1),
      weight: Math.max(
        1,
        Number(Object.values(row).find((term) => NUMERIC.test(term?.datatype ?? ""))?.value) || 1,
      ),
    }));
}
