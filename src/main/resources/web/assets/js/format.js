/** Numbers, times and names as a reader expects them. */

const NUMBER = new Intl.NumberFormat("en");
const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {number} value */
export function number(value) {
  return NUMBER.format(value);
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${number(count)} ${count === 1 ? one : many}`;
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
