/** Previous and next, for any paged list. */

import { stamp } from "./dom.js";
import { number } from "./format.js";
import { t } from "./messages.js";

/**
 * @param {{page: number, size: number, total: number}} paging pages count from 1
 * @param {string} label says what is paged
 * @param {(page: number) => unknown} turnTo
 */
export function pager({ page, size, total }, label, turnTo) {
  const last = Math.max(1, Math.ceil(total / size));
  if (last === 1 && page === 1) {
    return null;
  }
  const nav = stamp("pager", {
    previous: { disabled: page <= 1, onclick: () => turnTo(Math.min(page - 1, last)) },
    position: t("Page {0} of {1}", number(page), number(last)),
    next: { disabled: page >= last, onclick: () => turnTo(page + 1) },
  });
  nav.setAttribute("aria-label", label);
  return nav;
}
