/** Loading, empty and failed states, the same on every page. */

import { Problem } from "./api.js";
import { element, show, stamp } from "./dom.js";
import { t } from "./messages.js";

/**
 * @param {string} title
 * @param {import("./dom.js").Content} advice
 */
export function empty(title, advice) {
  return stamp("empty", { title, advice });
}

/**
 * @param {import("./dom.js").Content} message
 * @param {"good" | "warning" | "info"} tone
 */
export function notice(message, tone) {
  return element("p", message, { class: "notice", "data-tone": tone });
}

/**
 * @param {string} text
 * @param {"good" | "warning" | "error" | "info"} [tone]
 */
export function badge(text, tone) {
  return element("span", text, { class: "badge", "data-tone": tone });
}

/**
 * @param {unknown} cause
 * @param {() => unknown} [retry]
 */
export function failure(cause, retry) {
  const wouldFailAgain = cause instanceof Problem && cause.status >= 400 && cause.status < 500;
  return stamp("failure", {
    message: cause instanceof Error ? cause.message : String(cause),
    retry: retry && !wouldFailAgain && { onclick: retry },
  });
}

/**
 * Fills a region. What it shows stays, dimmed, until there is something new or a failure.
 * @param {HTMLElement} region
 * @param {() => Promise<import("./dom.js").Content>} content
 */
export async function load(region, content) {
  if (!region.hasChildNodes()) {
    show(region, element("p", t("Loading…"), { class: "note" }));
  }
  region.setAttribute("aria-busy", "true");
  try {
    show(region, await content());
  } catch (cause) {
    if (isSuperseded(cause)) {
      return;
    }
    show(
      region,
      failure(cause, () => load(region, content)),
    );
  }
  region.removeAttribute("aria-busy");
}

/**
 * Does what a control asks for, once at a time, and reports a failure in `outcome`.
 * @param {HTMLElement} control
 * @param {HTMLElement} outcome
 * @param {() => Promise<unknown>} work
 */
export async function act(control, outcome, work) {
  if (control.hasAttribute("aria-busy")) {
    return;
  }
  control.setAttribute("aria-busy", "true");
  show(outcome, []);
  try {
    await work();
  } catch (cause) {
    show(outcome, failure(cause));
  } finally {
    control.removeAttribute("aria-busy");
  }
}

/** @param {unknown} cause */
export function isSuperseded(cause) {
  return cause instanceof DOMException && cause.name === "AbortError";
}
