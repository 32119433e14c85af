/** Publishing, rolling back and withdrawing a stored release, each after a confirmation. */

import { changed, go } from "../address.js";
import { post, request } from "../api.js";
import { byId, element, find, show } from "../dom.js";
import { caller } from "../session.js";
import { link } from "../site.js";
import { act, notice } from "../states.js";

/** @import { Release, Shelf } from "../types.js" */

/**
 * The buttons that the signed-in caller has for a release, if any.
 * @param {Release} release
 * @param {Shelf} shelf
 */
export function actions(release, shelf) {
  if (caller()?.role !== "curator" || ["current", "withdrawn"].includes(release.status)) {
    return null;
  }
  const verb = activationVerb(release, shelf);
  return [
    button(verb, release, () => activate(release, verb)),
    button("Withdraw", release, () => withdraw(release)),
  ];
}

/**
 * @param {Release} release
 * @param {Shelf} shelf lists the newest first
 */
function activationVerb({ id, published }, { releases, current }) {
  if (!published) {
    return "Publish";
  }
  const ids = releases.map((release) => release.id);
  return ids.indexOf(id) > ids.indexOf(current ?? "") ? "Roll back" : "Make current";
}

/**
 * @param {string} verb
 * @param {Release} release
 * @param {() => Promise<unknown>} work
 */
function button(verb, release, work) {
  return element("button", verb, {
    class: "button",
    type: "button",
    "aria-label": `${verb}: ${release.id}`,
    onclick: ({ currentTarget }) => act(currentTarget, byId("outcome"), work),
  });
}

/**
 * @param {Release} release
 * @param {string} verb
 */
async function activate({ id, restrictedBy }, verb) {
  const consequence = restrictedBy
    ? `It shows recordings as open that ${restrictedBy} restricts. They become public again.`
    : "Readers see it at once. The release that it replaces is kept.";
  if (await confirmed(`Make ${id} the current release?`, consequence, verb)) {
    const force = `${Boolean(restrictedBy)}`;
    /** @type {{restricted: string[]}} */
    const { restricted } = await post(`${pathOf(id)}/activate`, undefined, { force });
    const closed = restricted.length > 0 ? ` Now for curators only: ${restricted.join(", ")}.` : "";
    await announce(`${id} is now the current release.${closed}`);
  }
}

/** @param {Release} release */
async function withdraw({ id }) {
  const consequence = "Its data is deleted for good, and links that cite it stop working.";
  if (await confirmed(`Withdraw ${id}?`, consequence, "Withdraw")) {
    await request(link(pathOf(id)), { method: "DELETE" });
    await announce(`${id} is withdrawn.`);
  }
}

/** @param {string} message */
async function announce(message) {
  await go(changed({ release: null }));
  show(byId("outcome"), notice(message, "good"));
  byId("outcome").focus();
}

/**
 * @param {string} question
 * @param {string} consequence
 * @param {string} verb
 * @returns {Promise<boolean>}
 */
function confirmed(question, consequence, verb) {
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

/** @param {string} id */
function pathOf(id) {
  return `/admin/releases/${encodeURIComponent(id)}`;
}
