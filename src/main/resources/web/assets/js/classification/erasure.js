/** A curator's buttons that erase a run or a part of it. */

import { remove } from "../api.js";
import { confirmed } from "../confirm.js";
import { byId, element } from "../dom.js";
import { caller } from "../session.js";

import { act } from "../states.js";

/**
 * A button for curators, and nothing for anyone else.
 * @param {string} what such as "this run"
 * @param {string} path
 * @param {() => unknown} afterwards
 */
export function eraser(what, path, afterwards) {
  async function erase() {
    const consequence = "It leaves every answer and the disk for good. Backups still hold it.";
    if (await confirmed(`Erase ${what}?`, consequence, "Erase")) {
      await remove(path);
      await afterwards();
    }
  }
  return (
    caller()?.role === "curator" &&
    element("button", `Erase ${what}`, {
      class: "text-button",
      type: "button",
      onclick: ({ currentTarget }) => act(currentTarget, byId("decision-outcome"), erase),
    })
  );
}
