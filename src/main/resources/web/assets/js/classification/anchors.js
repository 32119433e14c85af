/** The passages on which a reviewer rests a decision: selected in the text, or typed. */

import { find, show, stamp } from "../dom.js";
import { selectedSpan } from "./evidence.js";

/** @import { Span } from "./run.js" */

export class Anchors {
  /** @type {Span[]} */
  added = [];
  /** @type {Span | undefined} */
  #selected;
  #field;
  #list;
  #onChange;

  /**
   * @param {HTMLElement} view
   * @param {() => unknown} onChange
   */
  constructor(view, onChange) {
    this.#field = find("#quote", HTMLInputElement, view);
    this.#list = find("#anchors", HTMLElement, view);
    this.#onChange = onChange;
    find("#add-anchor", HTMLElement, view).addEventListener("click", () => this.#set(this.all()));
    this.#field.addEventListener("input", () => {
      this.#selected = undefined;
    });
    this.#field.addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        this.#set(this.all());
      }
    });
    this.#followSelection(view);
  }

  /**
   * Those added, and the one still in the field: forgetting to press Add must not lose it.
   * @returns {Span[]}
   */
  all() {
    const quote = this.#field.value.trim();
    return quote ? [...this.added, this.#selected ?? { quote }] : this.added;
  }

  clear() {
    this.#set([]);
  }

  /** @param {HTMLElement} view */
  #followSelection(view) {
    const text = view.querySelector("#tale");
    const follow = () => {
      if (!view.isConnected || !(text instanceof HTMLElement)) {
        document.removeEventListener("selectionchange", follow);
        return;
      }
      const span = selectedSpan(text);
      if (span?.quote) {
        this.#selected = span;
        this.#field.value = span.quote.replace(/\s+/g, " ");
      }
    };
    document.addEventListener("selectionchange", follow);
  }

  /** @param {Span[]} anchors */
  #set(anchors) {
    this.added = anchors;
    this.#selected = undefined;
    this.#field.value = "";
    show(
      this.#list,
      anchors.map((anchor) => this.#entry(anchor)),
    );
    this.#onChange();
  }

  /** @param {Span} anchor */
  #entry(anchor) {
    const remove = () => {
      this.#set(this.all().filter((other) => other !== anchor));
      this.#field.focus();
    };
    /** @param {"motif" | "function"} name */
    const naming = (name) => ({
      value: anchor[name],
      oninput: (/** @type {{target: HTMLInputElement}} */ { target }) =>
        Object.assign(anchor, { [name]: target.value }),
    });
    return stamp("anchor", {
      quote: anchor.quote,
      motif: naming("motif"),
      function: naming("function"),
      remove: { onclick: remove },
    });
  }
}
