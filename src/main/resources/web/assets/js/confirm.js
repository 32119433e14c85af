/** Asks before a step that cannot be taken back. The page includes the template `confirm`. */

import { byId, find, show } from "./dom.js";

/**
 * @param {string} question
 * @param {import("./dom.js").Content} consequence it may hold boxes that must be ticked
 * @param {string} verb
 * @returns {Promise<boolean>}
 */
export function confirmed(question, consequence, verb) {
  const dialog = find("#confirm", HTMLDialogElement);
  show(byId("confirm-title"), question);
  show(byId("confirm-text"), consequence);
  show(byId("confirm-yes"), verb);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true });
  });
}
