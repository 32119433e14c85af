/** A report's findings, grouped by cause, each with its file and row. */

import { element, show, stamp } from "../dom.js";
import { heading, number } from "../format.js";
import { pager } from "../pager.js";
import { badge } from "../states.js";

/** @import { Finding, Report } from "../types.js" */

const PAGE_SIZE = 20;
const TABLE = /\.(csv|tsv|xls[xm]?|ods)\b/i;
const DOCUMENT = /\.(xml|tei|jsonl?|ndjson)(\.gz)?$/i;

/** @param {Report} report */
export function findingsView({ groups, findings }) {
  if (groups.length === 0) {
    return element("p", "Nothing to report.", { class: "note" });
  }
  return groups.map(({ severity, code, count, message }) => {
    const listed = findings.filter((each) => each.code === code && each.severity === severity);
    const region = element("div", []);
    showPage(region, listed, count, 1);
    return stamp("cause", {
      cause: { open: severity === "error" },
      severity: badge(heading(severity), severity),
      name: heading(code),
      count: number(count),
      example: message,
      findings: region,
    });
  });
}

/**
 * @param {HTMLElement} region
 * @param {Finding[]} listed
 * @param {number} count of all findings of this cause, listed or not
 * @param {number} page
 */
function showPage(region, listed, count, page) {
  const paging = { page, size: PAGE_SIZE, total: listed.length };
  const table = stamp("findings", {
    rows: listed.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(row),
    rest: count > listed.length && `The first ${number(listed.length)} of ${number(count)}.`,
    pager: pager(paging, `Pages of ${listed[0]?.code} findings`, (next) => {
      showPage(region, listed, count, next);
      /** @type {HTMLElement} */ (region.querySelector(".scroll")).focus();
    }),
  });
  show(region, table);
}

/** @param {Finding} finding */
function row(finding) {
  const cells = [placeOf(finding), finding.value, finding.message];
  return element(
    "tr",
    cells.map((cell) => element("td", cell)),
  );
}

/** @param {Finding} finding */
function placeOf({ file, row, column, focus }) {
  const other = DOCUMENT.test(file ?? "") ? "record" : "line";
  const unit = !file || TABLE.test(file) ? "row" : other;
  const place = [file, row && `${unit}\u00a0${row}`, column, !row && focus];
  return place.filter(Boolean).join(", ") || "The whole release";
}
