/** The bundled outlines of the world, which are TopoJSON: shapes made of shared arcs. */

import { request } from "../api.js";

/** @typedef {number[][]} Line latitudes and longitudes */

const LAYERS = ["land", "lakes", "rivers", "countries"];

/** Each layer's name and lines. Those of an area are its rings, holes included. */
export async function outlines() {
  const url = new URL("../../basemap/world_50m.json", import.meta.url).href;
  const { transform, arcs, objects } = await (await request(url)).json();
  /** @type {Line[]} */
  const decoded = arcs.map((/** @type {number[][]} */ steps) => {
    let [x, y] = [0, 0];
    return steps.map(([right, up]) => {
      [x, y] = [x + right, y + up];
      return [
        y * transform.scale[1] + transform.translate[1],
        x * transform.scale[0] + transform.translate[0],
      ];
    });
  });
  /** @type {(parts: Untyped[]) => Line[]} */
  const linesOf = (parts) =>
    typeof parts[0] === "number"
      ? [unwrapped(parts.flatMap((arc) => (arc < 0 ? decoded[~arc].toReversed() : decoded[arc])))]
      : parts.flatMap(linesOf);
  return LAYERS.map((name) => ({
    name,
    lines: linesOf(
      objects[name].geometries.map((/** @type {Untyped} */ shape) => shape.arcs ?? []),
    ),
  }));
}

/**
 * A line that crosses the 180th meridian goes on beyond it, on the side where most of it lies.
 * @param {Line} line
 */
function unwrapped(line) {
  let last = line[0][1];
  const longitudes = line.map(([, longitude]) => {
    last = longitude + Math.round((last - longitude) / 360) * 360;
    return last;
  });
  const turns = Math.round(longitudes.reduce((sum, each) => sum + each) / line.length / 360);
  return line.map(([latitude], index) => [latitude, longitudes[index] - turns * 360]);
}
