/** Hands the reader a file that a plain link cannot fetch, as a link carries no token. */

import { request } from "./api.js";
import { element } from "./dom.js";

/**
 * @param {Blob | string} content
 * @param {string} name
 */
export function save(content, name) {
  const url = URL.createObjectURL(new Blob([content]));
  element("a", name, { href: url, download: name }).click();
  URL.revokeObjectURL(url);
}

/**
 * @param {string} url
 * @param {string} name
 */
export async function fetchAndSave(url, name) {
  save(await (await request(url)).blob(), name);
}
