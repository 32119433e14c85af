/** Loads the bundled libraries that only some views need. */

import { element } from "./dom.js";

/** @param {string} name */
function urlOf(name) {
  return new URL(`../vendor/${name}`, import.meta.url).href;
}

/**
 * The script defines a global.
 * @param {string} name
 */
export function script(name) {
  return import(urlOf(name));
}

/**
 * It goes before the site's own styles, which may then overrule it.
 * @param {string} name
 */
export function style(name) {
  return new Promise((onload, onerror) => {
    document.head.prepend(
      element("link", [], { rel: "stylesheet", href: urlOf(name), onload, onerror }),
    );
  });
}
