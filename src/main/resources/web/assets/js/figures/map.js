/** The places of a selection on a map, and the same as a list. */

import { element, find, show, stamp } from "../dom.js";
import { nameOf, number, records } from "../format.js";
import { t } from "../messages.js";
import { pager } from "../pager.js";
import { pageOf } from "../site.js";
import { basemap } from "./basemap.js";
import { clusters } from "./clusters.js";

/** @import { Setup } from "../dom.js" */
/** @import { Located, Profile } from "../types.js" */
/** @typedef {Located["features"][number]["properties"] & {at: number[]}} Place `at` is latitude and longitude */

/**
 * @typedef {object} Area
 * @property {(bbox: string) => Setup} linkTo the attributes of a link to the records in an area
 * @property {(bbox: string) => unknown} [choose] offers to search what the map shows
 * @property {string | null} [chosen]
 */

const PAGE_SIZE = 25;
const IN_A_POPUP = 8;
const CLOSEST_AT_FIRST = 7;

/** One place alone needs a coast or a border around it. */
const CLOSEST_TO_ONE = 5;
const WORLD = [
  [-50, -150],
  [70, 170],
];

/**
 * Leaflet must measure the map, so this fills a region that is already in the page.
 * @param {HTMLElement} region
 * @param {Profile} profile
 * @param {Located} located
 * @param {Area} area
 */
export async function drawMap(region, profile, { features, unlocated }, area) {
  const makeMap = await basemap();
  const places = features
    .map(({ geometry, properties }) => ({ ...properties, at: geometry.coordinates.toReversed() }))
    .toSorted((a, b) => b.count - a.count);
  /** @param {Place} place */
  const row = (place) => placeRow(place, profile, area);
  const list = element("div", []);
  const view = stamp("map", {
    caption: [
      t("Places on the map: {0}.", number(places.length)),
      unlocated > 0 && ` ${t("Without coordinates: {0}.", records(unlocated, profile))}`,
    ],
    area: area.choose && { onclick: () => area.choose?.(bboxOf(map.getBounds())) },
    alternative: places.length > 0 && {},
    places: list,
  });
  listPlaces(list, places, row, 1);
  show(region, view);

  const map = makeMap(find(".map", HTMLElement, view));
  const markers = L.layerGroup().addTo(map);
  map.on("moveend", () => mark(map, markers, places, row, profile));
  const chosen = area.chosen && boundsOf(area.chosen);
  if (chosen) {
    L.rectangle(chosen, { className: "chosen-area", interactive: false }).addTo(map);
  }
  const all = places.length > 0 ? places.map(({ at }) => at) : chosen || WORLD;
  map.fitBounds(all, {
    padding: [28, 28],
    maxZoom: places.length > 1 ? CLOSEST_AT_FIRST : CLOSEST_TO_ONE,
  });
  return map;
}

/**
 * @param {Untyped} map
 * @param {Untyped} markers
 * @param {Place[]} places
 * @param {(place: Place) => HTMLElement} row
 * @param {Profile} profile
 */
function mark(map, markers, places, row, profile) {
  const hadFocus = document.activeElement?.matches(".cluster");
  const inView = map.getBounds();
  markers.clearLayers();
  for (const cluster of clusters(places, ({ at }) => map.project(at))) {
    const [first] = cluster.places;
    if (inView.contains(first.at)) {
      const side = 20 + 6 * `${cluster.count}`.length;
      const others = cluster.places.length - 1;
      const name = labelOf(first) + (others > 0 ? ` ${t("and {0} more", number(others))}` : "");
      const icon = L.divIcon({
        className: others > 0 ? "cluster several" : "cluster",
        html: element("span", number(cluster.count)),
        iconSize: [side, side],
      });
      const title = `${name}: ${records(cluster.count, profile)}`;
      const marker = L.marker(first.at, { icon, title, autoPanOnFocus: false });
      marker.on("add", () => marker.getElement().setAttribute("aria-label", title)).addTo(markers);
      marker.on("click keypress", () => open(map, cluster.places, row));
    }
  }
  if (hadFocus) {
    map.getContainer().focus();
  }
}

/**
 * Comes closer, or else names the places where that would not part them.
 * @param {Untyped} map
 * @param {Place[]} places
 * @param {(place: Place) => HTMLElement} row
 */
function open(map, places, row) {
  const bounds = L.latLngBounds(places.map(({ at }) => at));
  if (map.getZoom() < map.getMaxZoom() && !bounds.getNorthEast().equals(bounds.getSouthWest())) {
    map.setView(
      bounds.getCenter(),
      Math.max(map.getZoom() + 1, map.getBoundsZoom(bounds.pad(0.2))),
    );
    return;
  }
  const content = element("ul", places.slice(0, IN_A_POPUP).map(row), { class: "plain" });
  L.popup({ offset: [0, -8] })
    .setLatLng(places[0].at)
    .setContent(content)
    .openOn(map);
  content.querySelector("a")?.focus({ preventScroll: true });
}

/**
 * @param {HTMLElement} region
 * @param {Place[]} places
 * @param {(place: Place) => HTMLElement} row
 * @param {number} page
 */
function listPlaces(region, places, row, page) {
  const rows = places.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(row);
  show(region, [
    element("ul", rows, { class: "plain" }),
    pager({ page, size: PAGE_SIZE, total: places.length }, t("Pages of places"), (next) => {
      listPlaces(region, places, row, next);
      region.parentElement?.focus();
    }),
  ]);
}

/**
 * @param {Place} place
 * @param {Profile} profile
 * @param {Area} area
 */
function placeRow(place, profile, area) {
  const [latitude, longitude] = place.at;
  const href = pageOf(place.iri);
  const here = area.linkTo([longitude, latitude, longitude, latitude].join());
  return element(
    "li",
    [
      element(href ? "a" : "span", labelOf(place), { href, lang: "" }),
      element("a", records(place.count, profile), here),
    ],
    { class: "place-row" },
  );
}

/** @param {Place} place */
function labelOf(place) {
  return nameOf({ value: place.label, ...place });
}

/**
 * No place is drawn beyond the 180th meridian, so the area ends there.
 * @param {Untyped} bounds
 */
function bboxOf(bounds) {
  const edges = [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
  return edges
    .map((degrees, index) => {
      const most = index % 2 ? 90 : 180;
      return Number(Math.max(-most, Math.min(most, degrees)).toFixed(4));
    })
    .join();
}

/** @param {string} bbox */
function boundsOf(bbox) {
  const [west, south, east, north] = bbox.split(",").map(Number);
  return [
    [south, west],
    [north, east < west ? east + 360 : east],
  ];
}
