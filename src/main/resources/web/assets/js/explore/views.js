/** The four ways to see one selection: list, table, map and timeline. */

import { changed, go, inPage, state } from "../address.js";
import { get } from "../api.js";
import { byId, element, show } from "../dom.js";
import { drawMap } from "../figures/map.js";
import { drawTimeline } from "../figures/timeline.js";
import { t } from "../messages.js";
import { chosenView, searchQuery } from "./selection.js";

/** @import { Profile } from "../types.js" */

const region = byId("figure");

/** @type {Untyped} */
let map;
/** @type {string | undefined} */
let drawnFor;

/** @param {Profile} profile */
export function viewTabs({ located, years }) {
  const views = {
    list: t("List"),
    table: t("Table"),
    map: located && t("Map"),
    timeline: years && t("Timeline"),
  };
  return Object.entries(views).map(
    ([view, label]) =>
      label &&
      element("a", label, {
        ...inPage(changed({ view: view === "list" ? null : view, page: null })),
        "aria-current": view === chosenView() && "true",
        "data-key": `view ${view}`,
      }),
  );
}

/**
 * Turning a page or changing the order leaves the figure as the reader has moved it.
 * @param {Profile} profile
 * @param {AbortSignal} signal
 */
export async function drawFigure(profile, signal) {
  const view = chosenView();
  const subject = changed({ page: null, sort: null }).toString();
  if (subject === drawnFor) {
    return;
  }
  const format = { map: "geojson", timeline: "years" }[view];
  const query = searchQuery();
  query.set("format", format ?? "");
  const figure = format && (await get("/search", query, signal));
  // After a resize, Leaflet says once more that the map has moved, even if it is gone by then.
  map?.off("moveend").remove();
  map = undefined;
  show(region, []);
  if (view === "map") {
    map = await drawMap(region, profile, figure, {
      linkTo: (bbox) => inPage(changed({ bbox, page: null })),
      choose: (bbox) => go(changed({ bbox, page: null })),
      chosen: state().get("bbox"),
    });
  } else if (view === "timeline") {
    drawTimeline(region, profile, figure, (year) =>
      inPage(changed({ from: year, to: year, page: null })),
    );
  }
  drawnFor = signal.aborted ? undefined : subject;
}
