/** The masthead and the footer, which name the site and its current release. */

import { request } from "./api.js";
import { find } from "./dom.js";

/** Fetches them again, after something on this page has changed what they say. */
export async function refreshFrame() {
  const fresh = await pageAt(location.pathname);
  for (const part of [".brand", ".masthead nav", ".colophon"]) {
    find(part, HTMLElement).replaceWith(find(part, HTMLElement, fresh));
  }
  document.title = fresh.title;
}

/**
 * A page of this site, as the signed-in caller gets it.
 * @param {string} url
 */
export async function pageAt(url) {
  const response = await request(url, { headers: { Accept: "text/html" } });
  return new DOMParser().parseFromString(await response.text(), "text/html");
}
