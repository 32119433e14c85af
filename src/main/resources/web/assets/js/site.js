/** Addresses on this server, which may sit under a proxy's sub-path. */

const { root = "", base = "", pinned } = document.documentElement.dataset;

/**
 * The parameter that keeps a request within the release that this page shows.
 * @type {Record<string, string>}
 */
export const shownRelease = pinned ? { release: pinned } : {};

/** A path that a browser would alter: a query, a fragment, a backslash, an empty or dot segment. */
const FRAGILE = /[?#\\]|(^|\/)(\.|%2e){0,2}(\/|$)/i;

/** @typedef {URLSearchParams | Record<string, string>} Query */

/**
 * @param {string} path starts with a slash
 * @param {Query} [query]
 */
export function link(path, query = {}) {
  const search = new URLSearchParams(query).toString();
  return search ? `${root}${path}?${search}` : `${root}${path}`;
}

/**
 * An IRI without the release's base, which would repeat in every row of a table.
 * @param {string} iri
 */
export function withoutBase(iri) {
  return base && iri.startsWith(base) ? iri.slice(base.length) || iri : iri;
}

/**
 * The page of a resource on this server. An IRI such as `javascript:…` has none.
 * @param {string} [iri]
 * @param {string} [release] by default, the one that this page shows
 */
export function pageOf(iri = "", release = pinned) {
  /** @type {Record<string, string>} */
  const within = release ? { release } : {};
  if (base && iri.startsWith(base) && !FRAGILE.test(iri.slice(base.length))) {
    return link(`/rdf/${iri.slice(base.length)}`, within);
  }
  return /^(https?|urn):/i.test(iri) ? link("/app/resource", { iri, ...within }) : undefined;
}
