/** What changed between two releases, in a curator's terms. */

import { get } from "../api.js";
import { element, stamp } from "../dom.js";
import { number } from "../format.js";
import { t } from "../messages.js";
import { pager } from "../pager.js";
import { load } from "../states.js";

/** @import { Change, Diff, Difference } from "../types.js" */

const GROUPS = /** @type {const} */ ([
  ["added", t("Added")],
  ["removed", t("Removed")],
  ["changed", t("Changed")],
  ["related", t("Changes to what the records point to")],
]);

/** A longer list starts closed, so that the others stay in view. */
const OPEN_UP_TO = 12;

const PAGE_SIZE = 20;
const LONGEST_VALUE = 300;

/**
 * Fills a region with the changes from one release to another, a page at a time.
 * @param {HTMLElement} region
 * @param {string} from
 * @param {string} to
 * @param {number} [page]
 */
export function showDiff(region, from, to, page = 1) {
  const path = `/releases/${encodeURIComponent(from)}/diff/${encodeURIComponent(to)}`;
  return load(region, async () =>
    diffView(await get(path, { page: `${page}`, size: `${PAGE_SIZE}` }), async (next) => {
      await showDiff(region, from, to, next);
      region.parentElement?.focus();
    }),
  );
}

/**
 * @param {Diff} diff
 * @param {(page: number) => unknown} turnTo
 */
function diffView(diff, turnTo) {
  const groups = GROUPS.filter(([kind]) => diff[kind].length > 0).map(([kind, name]) =>
    stamp("differences", {
      group: { open: diff.page > 1 || diff[kind].length <= OPEN_UP_TO, "data-kind": kind },
      name,
      count: number(diff.counts[kind]),
      items: diff[kind].map(difference),
    }),
  );
  if (groups.length === 0) {
    return note(t("No record differs."));
  }
  return [
    ...groups,
    pager({ page: diff.page, size: 1, total: diff.pages }, t("Pages of changes"), turnTo),
  ];
}

/** @param {Difference} record */
function difference({ id, label, changes }) {
  return stamp("difference", {
    label,
    id: id !== label && id,
    changes: changes?.flatMap(change),
  });
}

/** @param {Change} change */
function change({ label, oldLabels, newLabels }) {
  const before = oldLabels.length > 0 ? element("del", shortened(oldLabels, newLabels)) : t("none");
  const after = newLabels.length > 0 ? element("ins", shortened(newLabels, oldLabels)) : t("none");
  return [element("dt", t(label)), element("dd", [before, " → ", after])];
}

/**
 * Of a long text, the stretch where it begins to differ from the other.
 * @param {string[]} values
 * @param {string[]} others
 */
function shortened(values, others) {
  const [text, other] = [values, others].map((each) => [...each.join("; ")]);
  if (text.length <= LONGEST_VALUE) {
    return text.join("");
  }
  const differs = text.findIndex((character, index) => character !== other[index]);
  const start = Math.max(0, (differs < 0 ? text.length : differs) - LONGEST_VALUE / 5);
  const end = start + LONGEST_VALUE;
  return `${start > 0 ? "…" : ""}${text.slice(start, end).join("")}${end < text.length ? "…" : ""}`;
}

/** @param {string} text */
function note(text) {
  return element("p", text, { class: "note" });
}
