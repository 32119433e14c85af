/** Numbers, times and names as a reader expects them. */

import { language, nounFor } from "./messages.js";

const LOCALE = language === "en" ? "en-GB" : language;
const NUMBER = new Intl.NumberFormat(LOCALE);
const TIME = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeStyle: "short" });
const READERS_SCRIPT = new RegExp(
  `\\p{Script=${document.documentElement.dataset.script}}\\P{L}*$`,
  "u",
);

/** @param {number} value */
export function number(value) {
  return NUMBER.format(value);
}

/**
 * For the curators' pages, which are in English.
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${number(count)} ${count === 1 ? one : many}`;
}

/**
 * A count of what the profile calls its records.
 * @param {number} count
 * @param {import("./types.js").Profile} profile
 */
export function records(count, { recordNoun, recordsNoun }) {
  return `${number(count)} ${nounFor(count, recordNoun, recordsNoun)}`;
}

/**
 * What a value is called: in the reader's script, where it has such a name.
 * @param {{value: string, label?: string, otherScript?: string}} named
 */
export function nameOf({ value, label, otherScript }) {
  return otherScript && READERS_SCRIPT.test(otherScript.replace(/ \(.*\)$/, ""))
    ? otherScript
    : (label ?? value);
}

/** @param {string} instant */
export function time(instant) {
  const date = new Date(instant);
  return Number.isNaN(date.getTime()) ? instant : TIME.format(date);
}

/** @param {number} bytes */
export function size(bytes) {
  if (bytes < 1e6) {
    return `${Math.ceil(bytes / 1e3)} kB`;
  }
  return `${number(Math.round(bytes / 1e5) / 10)} MB`;
}

/**
 * Turns a key such as `recordings_with_place` or `duplicate-id` into a heading.
 * @param {string} key
 */
export function heading(key) {
  const words = key
    .replace(/([a-z])([A-Z])/g, (_, before, capital) => `${before} ${capital.toLowerCase()}`)
    .replace(/[_-]+/g, " ")
    .replace(/\b(atu|rdf|iri|shacl)\b/g, (acronym) => acronym.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * Puts a separator between items.
 * @template T
 * @param {T[]} items
 * @param {string} separator
 * @returns {(T | string)[]}
 */
export function separated(items, separator) {
  return items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]));
}
