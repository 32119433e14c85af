/** Fills the page's templates. Text only ever enters the page as text nodes. */

/**
 * @typedef {Node | string | number | null | undefined | false} Child
 * @typedef {Child | Child[]} Content
 * @typedef {{content?: Content, [name: string]: Content | true | ((event: any) => unknown)}} Setup
 *   Content, attributes, and listeners under names such as `onclick`.
 */

/**
 * The element that the page must have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, kind, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof kind)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return element;
}

/** @param {string} id */
export function byId(id) {
  return find(`#${id}`, HTMLElement);
}

/**
 * Copies the template `#NAME-template` and fills each element that has a `data-slot`.
 * A slot that is given null, undefined or false is removed; one that is not named stays as it is.
 * @param {string} name
 * @param {Record<string, Content | Setup>} [slots]
 */
export function stamp(name, slots = {}) {
  const copy = document.importNode(find(`#${name}-template`, HTMLTemplateElement).content, true);
  for (const element of copy.querySelectorAll("[data-slot]")) {
    const slot = element.getAttribute("data-slot") ?? "";
    element.removeAttribute("data-slot");
    if (slot in slots) {
      fillSlot(element, slots[slot]);
    }
  }
  return find("*", HTMLElement, copy);
}

/**
 * An element too small to be worth a template.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Content} content
 * @param {Setup} [setup]
 */
export function element(tag, content, setup = {}) {
  const made = document.createElement(tag);
  apply(made, { ...setup, content });
  return made;
}

/**
 * @param {Element} target
 * @param {Content} content
 */
export function show(target, content) {
  const children = [content].flat().filter((child) => !isAbsent(child));
  target.replaceChildren(...children.map((child) => (child instanceof Node ? child : `${child}`)));
}

/**
 * Redraws, then gives the keyboard back to the element with the same `data-key`.
 * @param {() => void} redraw
 * @param {HTMLElement} fallback gets the focus if that element is gone
 */
export function keepingFocus(redraw, fallback) {
  const before = document.activeElement;
  redraw();
  if (before && !before.isConnected) {
    const key = CSS.escape(before.getAttribute("data-key") ?? "");
    const twin = document.querySelector(`[data-key="${key}"]`);
    (twin instanceof HTMLElement ? twin : fallback).focus({ preventScroll: true });
  }
}

/**
 * @param {Element} target
 * @param {Content | Setup} value
 */
function fillSlot(target, value) {
  if (isAbsent(value)) {
    target.remove();
  } else if (typeof value !== "object" || value instanceof Node || Array.isArray(value)) {
    show(target, value);
  } else {
    apply(target, value);
  }
}

/**
 * @param {Element} target
 * @param {Setup} setup
 */
function apply(target, { content, ...rest }) {
  if (content !== undefined) {
    show(target, content);
  }
  for (const [name, value] of Object.entries(rest)) {
    if (typeof value === "function") {
      target.addEventListener(name.slice("on".length), value);
    } else if (!isAbsent(value)) {
      target.setAttribute(name, value === true ? "" : `${value}`);
    }
  }
}

/**
 * @param {unknown} value
 * @returns {value is null | undefined | false}
 */
function isAbsent(value) {
  return value === null || value === undefined || value === false;
}
