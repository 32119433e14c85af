/** Publishing, rolling back, repairing and withdrawing a stored release. */

import { changed, go } from "../address.js";
import { Problem, post, remove } from "../api.js";
import { confirmed } from "../confirm.js";
import { byId, element, show } from "../dom.js";
import { caller } from "../session.js";

import { act, notice } from "../states.js";
import { activate, adminPath, impactOf, impactView } from "./impact.js";

/** @import { Finding, Release, Shelf } from "../types.js" */

/**
 * The buttons that the signed-in caller has for a release, if any.
 * @param {Release} release
 * @param {Shelf} shelf
 */
export function actions(release, shelf) {
  if (caller()?.role !== "curator" || release.status === "withdrawn") {
    return null;
  }
  const mend = release.damaged && button("Repair", release, () => repair(release));
  if (release.status === "current") {
    return mend;
  }
  const verb = activationVerb(release, shelf);
  return [
    mend || button(verb, release, () => makeCurrent(release, verb)),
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
async function makeCurrent({ id, restrictedBy }, verb) {
  const impact = await impactOf(id);
  const consequence = [
    element("p", "Readers see it at once. The release that it replaces is kept."),
    impactView(impact, restrictedBy),
  ];
  if (await confirmed(`Make ${id} the current release?`, consequence, verb)) {
    const { restricted, findings } = await activate(id, impact, restrictedBy);
    const closed = restricted.length > 0 ? ` Now for curators only: ${restricted.join(", ")}.` : "";
    await announce(`${id} is now the current release.${closed}`, findings);
  }
}

/** @param {Release} release */
async function repair({ id }) {
  /** @type {{releases: {release: string, failure?: string}[]}} */
  const { releases } = await post("/admin/repair");
  const failure = releases.find((outcome) => outcome.release === id)?.failure;
  if (failure) {
    throw new Problem(`${id} stays damaged. ${failure}`);
  }
  await announce(`${id} is whole again.`);
}

/** @param {Release} release */
async function withdraw({ id }) {
  const consequence = "Its data is deleted for good, and links that cite it stop working.";
  if (await confirmed(`Withdraw ${id}?`, consequence, "Withdraw")) {
    await remove(adminPath(id));
    await announce(`${id} is withdrawn.`);
  }
}

/**
 * @param {string} message
 * @param {Finding[]} findings
 */
async function announce(message, findings = []) {
  await go(changed({ release: null }));
  const warnings = findings.map((finding) => notice(finding.message, "warning"));
  show(
    byId("outcome"),
    element("div", [notice(message, "good"), ...warnings], { class: "stack tight" }),
  );
  byId("outcome").focus();
}
