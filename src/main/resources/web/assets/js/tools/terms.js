/** The terms of a SPARQL result, as a table shows them. */

import { element } from "../dom.js";
import { pageOf, withoutBase } from "../site.js";

/** @typedef {{type: string, value: unknown, datatype?: string, "xml:lang"?: string}} Term */

const LONG_FROM = 100;

/**
 * @param {Term | undefined} term
 * @param {Record<string, string>} prefixes
 * @param {string | undefined} release the one that was chosen, whose pages the links lead to
 */
export function termView(term, prefixes, release) {
  const text = textOf(term);
  if (term?.type === "uri") {
    const href = pageOf(text, release);
    const name = prefixed(text, prefixes) ?? withoutBase(text);
    return href ? element("a", name, { href, title: text }) : name;
  }
  const language = term?.["xml:lang"];
  return [text, language && element("span", ` @${language}`, { class: "count" })];
}

/** @param {Term | undefined} term */
export function isLong(term) {
  return term?.type === "literal" && textOf(term).length > LONG_FROM;
}

/** @param {Term | undefined} term */
export function textOf(term) {
  if (!term) {
    return "";
  }
  const text = typeof term.value === "string" ? term.value : JSON.stringify(term.value);
  return term.type === "bnode" ? `_:${text}` : text;
}

/**
 * @param {string} iri
 * @param {Record<string, string>} prefixes
 */
export function prefixed(iri, prefixes) {
  const match = Object.entries(prefixes).find(
    ([, namespace]) => iri.startsWith(namespace) && /^[\w-]+$/.test(iri.slice(namespace.length)),
  );
  return match && `${match[0]}:${iri.slice(match[1].length)}`;
}
