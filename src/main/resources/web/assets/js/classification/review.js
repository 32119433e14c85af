/** The Review page: the queue, or the run that the address names. */

import { followAddress, state } from "../address.js";
import { get, latestOnly } from "../api.js";
import { byId } from "../dom.js";
import { load } from "../states.js";
import { decisionView } from "./decision.js";
import { queueView } from "./queue.js";

const region = byId("review");
const nextSignal = latestOnly();

followAddress(async () => {
  const id = state().get("run");
  const isFirstDraw = !region.hasChildNodes();
  await load(region, async () =>
    id
      ? decisionView(await get(`/classifications/${encodeURIComponent(id)}`, {}, nextSignal()))
      : queueView(nextSignal()),
  );
  if (!isFirstDraw) {
    region.querySelector("h1")?.focus();
  }
});
