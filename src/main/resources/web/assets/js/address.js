/** Keeps a page's state in its address, so that Back, reloading and sharing work. */

/** @type {() => unknown} */
let redraw = () => undefined;
let drawnFor = location.search;

export function state() {
  return new URLSearchParams(location.search);
}

/**
 * Draws the page now, and again whenever its address changes. A plain click on a link marked
 * `data-in-page` changes the address without loading the page.
 * @param {() => unknown} draw
 */
export function followAddress(draw) {
  redraw = () => {
    drawnFor = location.search;
    return draw();
  };
  // A jump to a fragment also fires popstate, and must not throw away what the reader has typed.
  addEventListener("popstate", () => location.search !== drawnFor && redraw());
  document.addEventListener("click", (event) => {
    const anchor = event.target instanceof Element && event.target.closest("a[data-in-page]");
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (anchor instanceof HTMLAnchorElement && !modified) {
      event.preventDefault();
      go(new URLSearchParams(anchor.search));
    }
  });
  return redraw();
}

/**
 * @param {URLSearchParams} query
 * @param {{replace?: boolean}} [options] `replace` leaves no step for Back
 */
export function go(query, { replace = false } = {}) {
  const same = query.toString() === state().toString();
  history[replace || same ? "replaceState" : "pushState"](null, "", addressOf(query));
  return redraw();
}

/**
 * The attributes of a link to another state of this page.
 * @param {URLSearchParams} query
 */
export function inPage(query) {
  return { href: addressOf(query), "data-in-page": "" };
}

/**
 * The present state with some parameters set, or removed where the value is empty.
 * @param {Record<string, string | number | null>} changes
 */
export function changed(changes) {
  const query = state();
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === "") {
      query.delete(name);
    } else {
      query.set(name, `${value}`);
    }
  }
  return query;
}

/** @param {URLSearchParams} query */
function addressOf(query) {
  return query.toString() ? `${location.pathname}?${query}` : location.pathname;
}
