/** Calls to the server, with the signed-in token and with failures in the server's own words. */

import { t } from "./messages.js";
import { link } from "./site.js";

const TOKEN = `talegraph-token:${link("/")}`;

/** A failure whose message is meant for the reader. */
export class Problem extends Error {
  /**
   * @param {string} message
   * @param {number} [status] 0 if the server gave no answer
   * @param {import("./types.js").Finding[]} [findings]
   */
  constructor(message, status = 0, findings = []) {
    super(message);
    this.status = status;
    this.findings = findings;
  }
}

/** The token lives as long as the tab, and is never put in an address or a cookie. */
export const token = {
  get: () => sessionStorage.getItem(TOKEN),
  /** @param {string} value */
  set: (value) => sessionStorage.setItem(TOKEN, value),
  clear: () => sessionStorage.removeItem(TOKEN),
};

/** @returns {Record<string, string>} */
export function authorization() {
  return token.get() ? { Authorization: `Bearer ${token.get()}` } : {};
}

/**
 * @param {string} url
 * @param {RequestInit & {headers?: Record<string, string>}} [options]
 */
export async function request(url, options = {}) {
  const headers = { Accept: "application/json", ...authorization(), ...options.headers };
  const response = await fetch(url, { ...options, headers }).catch((failure) => {
    throw options.signal?.aborted ? failure : unreachable();
  });
  if (!response.ok) {
    throw problemOf(response.status, await response.text());
  }
  return response;
}

/**
 * @param {string} path
 * @param {import("./site.js").Query} [query]
 * @param {AbortSignal} [signal]
 */
export async function get(path, query, signal) {
  return (await request(link(path, query), { signal })).json();
}

/**
 * @param {string} path
 * @param {unknown} [body] sent as JSON
 * @param {import("./site.js").Query} [query]
 */
export function post(path, body, query) {
  return send("POST", link(path, query), body);
}

/**
 * @param {string} path
 * @param {unknown} body sent as JSON
 */
export function put(path, body) {
  return send("PUT", link(path), body);
}

/** @param {string} path */
export function remove(path) {
  return request(link(path), { method: "DELETE" });
}

/**
 * @param {string} method
 * @param {string} url
 * @param {unknown} body
 */
async function send(method, url, body) {
  const headers = { "Content-Type": "application/json" };
  const response = await request(url, { method, headers, body: JSON.stringify(body) });
  return response.status === 204 ? undefined : response.json();
}

function unreachable() {
  return new Problem(t("The server cannot be reached. Check your connection and try again."));
}

/**
 * @param {number} status
 * @param {string} body a problem document, unless a proxy answered in the server's place
 */
export function problemOf(status, body) {
  const fallback = t("The server answered with status {0}.", status);
  try {
    const { detail, findings } = JSON.parse(body);
    return new Problem(detail ?? fallback, status, findings);
  } catch {
    return new Problem(fallback, status);
  }
}

/** Gives each call a signal that the next call aborts, so a slow answer never wins over a newer. */
export function latestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}
