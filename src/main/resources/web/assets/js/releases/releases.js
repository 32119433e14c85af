/** The Releases page: the list, or the release that the address names. */

import { followAddress, state } from "../address.js";
import { get, latestOnly, request } from "../api.js";
import { byId, find, show } from "../dom.js";
import { caller, watchCaller } from "../session.js";
import { load } from "../states.js";
import { releaseView } from "./release.js";
import { shelfView } from "./shelf.js";
import { acceptUploads } from "./upload.js";

const region = byId("shelf");
const nextSignal = latestOnly();

/** @type {string | null | undefined} */
let framed;

async function draw() {
  const id = state().get("release");
  const isCurator = caller()?.role === "curator";
  const changesView = byId("overview").hidden !== Boolean(id) && region.hasChildNodes();
  byId("overview").hidden = Boolean(id);
  byId("upload").hidden = !isCurator;
  byId("invitation").hidden = isCurator;
  show(byId("outcome"), []);
  await load(region, async () => {
    const signal = nextSignal();
    const shelf = await get("/releases", {}, signal);
    await followCurrent(shelf.current);
    return id ? releaseView(id, shelf, signal) : shelfView(shelf, signal);
  });
  if (changesView) {
    (id ? region : byId("overview")).querySelector("h1")?.focus();
  }
}

/**
 * The menu and the footer name the current release, so they are fetched again when it changes.
 * @param {string | null} current
 */
async function followCurrent(current) {
  if (framed !== undefined && framed !== current) {
    const response = await request(location.pathname, { headers: { Accept: "text/html" } });
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const part of [".masthead nav", ".colophon"]) {
      find(part, HTMLElement).replaceWith(find(part, HTMLElement, fresh));
    }
  }
  framed = current;
}

let following = false;
watchCaller(() => {
  if (following) {
    draw();
  } else {
    following = true;
    followAddress(draw);
  }
});
acceptUploads();
