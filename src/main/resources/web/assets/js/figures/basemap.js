/** What lies under the places: the operator's tiles, or else the bundled outlines of Natural Earth. */

import { element } from "../dom.js";
import { t } from "../messages.js";
import { script, style } from "../vendor.js";
import { outlines } from "./outlines.js";

const { tiles, tilesCredit = "" } = document.documentElement.dataset;

/** Beyond this, the bundled outlines are too coarse to say anything. */
const OUTLINES_UP_TO = 12;
const TILES_UP_TO = 18;

/** @type {Promise<Untyped> | undefined} */
let loading;

/** Resolves to a function that makes a map in an element. */
export async function basemap() {
  loading ??= Promise.all([!tiles && outlines(), script("leaflet.js"), style("leaflet.css")]);
  const [layers] = await loading;
  return (/** @type {HTMLElement} */ container) => {
    const map = L.map(container, {
      maxZoom: tiles ? TILES_UP_TO : OUTLINES_UP_TO,
      scrollWheelZoom: false,
      zoomControl: false,
      zoomAnimation: false,
      zoomSnap: 0.5,
    });
    L.control.zoom({ zoomInTitle: t("Zoom in"), zoomOutTitle: t("Zoom out") }).addTo(map);
    // Leaflet takes a credit as markup.
    const credit = element("span", tiles ? tilesCredit : "Natural Earth").innerHTML;
    map.attributionControl.setPrefix("Leaflet").addAttribution(credit);
    if (tiles) {
      L.tileLayer(tiles, { referrerPolicy: "origin" }).addTo(map);
    }
    for (const { name, lines } of layers || []) {
      (name === "rivers" ? L.polyline : L.polygon)(lines, {
        className: name,
        interactive: false,
      }).addTo(map);
    }
    // The wheel scrolls the page until the reader has turned to the map.
    map.on("focus", () => map.scrollWheelZoom.enable());
    map.on("blur", () => map.scrollWheelZoom.disable());
    return map;
  };
}
