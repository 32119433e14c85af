/** The site's reviewers and curators. */

import { get, post, remove } from "../api.js";
import { confirmed } from "../confirm.js";
import { byId, element, show, stamp } from "../dom.js";
import { time } from "../format.js";
import { caller } from "../session.js";
import { act, load, notice } from "../states.js";

/** @typedef {{name: string, role: string, created: string}} Holder */

const region = element("div", [], { id: "people" });

export function peopleView() {
  draw();
  return region;
}

/** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
export function addPerson(event) {
  event.preventDefault();
  const form = event.currentTarget;
  return act(form, byId("people-outcome"), async () => {
    const { name, token } = await post("/admin/tokens", Object.fromEntries(new FormData(form)));
    form.reset();
    await draw();
    const advice = `Give ${name} this token to sign in with. It is shown only now.`;
    announce(stamp("token", { advice, token }));
  });
}

function draw() {
  return load(region, async () => {
    /** @type {{tokens: Holder[]}} */
    const { tokens } = await get("/admin/tokens");
    return element("ul", tokens.map(entry), { class: "plain" });
  });
}

/** @param {Holder} holder */
function entry({ name, role, created }) {
  return stamp("person", {
    name,
    since: `${role} since ${time(created)}`,
    revoke: {
      "aria-label": `Revoke: ${name}`,
      onclick: ({ currentTarget }) =>
        act(currentTarget, byId("people-outcome"), () => revoke(name)),
    },
  });
}

/** @param {string} name */
async function revoke(name) {
  const isSelf = name === caller()?.name;
  const consequence = isSelf
    ? "This is your own token. You are signed out at once."
    : "Their token stops working at once. Their decisions are kept.";
  if (await confirmed(`Revoke ${name}?`, consequence, "Revoke")) {
    await remove(`/admin/tokens/${encodeURIComponent(name)}`);
    if (isSelf) {
      location.reload();
    } else {
      await draw();
      announce(notice(`${name} can no longer sign in.`, "good"));
    }
  }
}

/** @param {HTMLElement} outcome */
function announce(outcome) {
  show(byId("people-outcome"), outcome);
  byId("people-outcome").focus();
}
