/** What changed between two releases, in a curator's terms. */

import { element, stamp } from "../dom.js";
import { number } from "../format.js";
import { pager } from "../pager.js";

/** @import { Change, Diff, Difference } from "../types.js" */

const GROUPS = /** @type {const} */ ([
  ["added", "Added"],
  ["removed", "Removed"],
  ["changed", "Changed"],
  ["related", "Changes to what the records point to"],
]);

/** A longer list starts closed, so that the others stay in view. */
const OPEN_UP_TO = 12;

/**
 * @param {Diff} diff
 * @param {(page: number) => unknown} [turnTo] absent where only this page can be had
 */
export function diffView(diff, turnTo) {
  const groups = GROUPS.filter(([kind]) => diff[kind].length > 0).map(([kind, name]) =>
    stamp("differences", {
      group: { open: diff.page > 1 || diff[kind].length <= OPEN_UP_TO, "data-kind": kind },
      name,
      count: number(diff.counts[kind]),
      items: diff[kind].map(difference),
    }),
  );
  if (groups.length === 0) {
    return note("No record differs.");
  }
  const rest = turnTo
    ? pager({ page: diff.page, size: 1, total: diff.pages }, "Pages of changes", turnTo)
    : diff.pages > 1 &&
      note(`Each list shows its first ${diff.size}. Stage the release to see all.`);
  return [...groups, rest];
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
  const before = oldLabels.length > 0 ? element("del", oldLabels.join("; ")) : "none";
  const after = newLabels.length > 0 ? element("ins", newLabels.join("; ")) : "none";
  return [element("dt", label), element("dd", [before, " → ", after])];
}

/** @param {string} text */
function note(text) {
  return element("p", text, { class: "note" });
}
