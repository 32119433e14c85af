/** The Releases page: the list, or the release that the address names. */

import { followAddress, state } from "../address.js";
import { get, latestOnly } from "../api.js";
import { byId, show } from "../dom.js";
import { caller, watchCaller } from "../session.js";
import { load } from "../states.js";
import { releaseView } from "./release.js";
import { shelfView } from "./shelf.js";
import { acceptUploads } from "./upload.js";

const region = byId("shelf");
const nextSignal = latestOnly();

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
    return id ? releaseView(id, shelf, signal) : shelfView(shelf, signal);
  });
  if (changesView) {
    (id ? region : byId("overview")).querySelector("h1")?.focus();
  }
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
