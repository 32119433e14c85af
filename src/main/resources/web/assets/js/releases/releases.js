/** The Releases page: the list, or the release that the address names. */

import { followAddress, state } from "../address.js";
import { get, latestOnly } from "../api.js";
import { byId, show } from "../dom.js";
import { refreshFrame } from "../frame.js";
import { caller, watchCaller } from "../session.js";
import { load } from "../states.js";
import { releaseView } from "./release.js";
import { shelfView } from "./shelf.js";
import { acceptUploads, offerRemembered } from "./upload.js";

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
  if (isCurator) {
    offerRemembered();
  }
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

/** @param {string | null} current */
async function followCurrent(current) {
  if (framed !== undefined && framed !== current) {
    await refreshFrame();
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
