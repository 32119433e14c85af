/** The site's wording in the visitor's language. A message is known by its English text. */

import { byId } from "./dom.js";

/** @type {Map<string, string>} */
const MESSAGES = new Map(Object.entries(JSON.parse(byId("messages").textContent)));

export const { lang: language } = document.documentElement;

/**
 * The message, with the values in the place of `{0}`, `{1}` and so on.
 * @param {string} english
 * @param {...(string | number)} values
 */
export function t(english, ...values) {
  return phrase(english, ...values).join("");
}

/**
 * The same in pieces, so that a value may be an element.
 * @template T
 * @param {string} english
 * @param {...T} values
 */
export function phrase(english, ...values) {
  const pieces = (MESSAGES.get(english) ?? english).split(/\{(\d)}/);
  return pieces.map((piece, index) => (index % 2 ? (values[Number(piece)] ?? "") : piece));
}

/**
 * The form of a noun that follows a number. A message such as `recording#few` gives each form.
 * @param {number} count
 * @param {string} one
 * @param {string} many
 */
export function nounFor(count, one, many) {
  const form = new Intl.PluralRules(language).select(count);
  return MESSAGES.get(`${one}#${form}`) ?? t(count === 1 ? one : many);
}
