/** The page on which curators set the site's name, texts, language and logo. */

import { get, put, remove, request } from "../api.js";
import { byId, element, find, show, stamp } from "../dom.js";
import { acceptFiles } from "../drop.js";
import { refreshFrame } from "../frame.js";
import { watchCaller } from "../session.js";
import { link } from "../site.js";
import { act, load, notice } from "../states.js";
import { addPerson, peopleView } from "./people.js";

/** @typedef {Record<"name" | "about" | "contact" | "language", string> & {logo?: string, languages: Record<string, string>}} Site */

const LOGO = "/admin/site/logo";

watchCaller((caller) => {
  const isCurator = caller?.role === "curator";
  byId("invitation").hidden = isCurator;
  return load(byId("settings"), async () => isCurator && view(await get("/admin/site")));
});

/** @param {Site} site */
function view(site) {
  const remover = { id: "remove-logo", hidden: !site.logo, onclick: () => changeLogo(undefined) };
  const page = stamp("settings", {
    texts: { onsubmit: saveTexts },
    name: { value: site.name },
    about: site.about,
    contact: site.contact,
    language: Object.entries(site.languages).map(([value, name]) =>
      element("option", name, { value, lang: value, selected: value === site.language }),
    ),
    removeLogo: remover,
    people: peopleView(),
    add: { onsubmit: addPerson },
  });
  acceptFiles(find("#logo", HTMLElement, page), ([file]) => file && changeLogo(file));
  return page;
}

/** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
function saveTexts(event) {
  event.preventDefault();
  const form = event.currentTarget;
  return saving(form, byId("texts-outcome"), () =>
    put("/admin/site", Object.fromEntries(new FormData(form))),
  );
}

/** @param {File | undefined} picture */
function changeLogo(picture) {
  return saving(byId("logo"), byId("logo-outcome"), async () => {
    await (picture ? request(link(LOGO), { method: "PUT", body: picture }) : remove(LOGO));
    byId("remove-logo").hidden = !picture;
  });
}

/**
 * @param {HTMLElement} control
 * @param {HTMLElement} outcome
 * @param {() => Promise<unknown>} change
 */
function saving(control, outcome, change) {
  return act(control, outcome, async () => {
    await change();
    await refreshFrame();
    show(outcome, notice("Saved.", "good"));
  });
}
