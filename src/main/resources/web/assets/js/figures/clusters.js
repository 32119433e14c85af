/** Gathers places that would cover each other on the screen. */

/** In pixels. */
const NEAR = 46;

/**
 * Each place joins a busier one that is near. Only the neighbouring cells of a grid are searched.
 * @template {{count: number}} Place
 * @param {Place[]} places the busiest first
 * @param {(place: Place) => {x: number, y: number}} project
 */
export function clusters(places, project) {
  /** @type {Map<string, {x: number, y: number, count: number, places: Place[]}[]>} */
  const grid = new Map();
  const steps = [-1, 0, 1];
  for (const place of places) {
    const { x, y } = project(place);
    /** @type {(right: number, down: number) => string} */
    const cell = (right, down) => `${Math.floor(x / NEAR) + right} ${Math.floor(y / NEAR) + down}`;
    const near = steps
      .flatMap((right) => steps.flatMap((down) => grid.get(cell(right, down)) ?? []))
      .find((other) => Math.hypot(other.x - x, other.y - y) < NEAR);
    if (near) {
      near.places.push(place);
      near.count += place.count;
    } else {
      grid.set(cell(0, 0), [
        ...(grid.get(cell(0, 0)) ?? []),
        { x, y, count: place.count, places: [place] },
      ]);
    }
  }
  return [...grid.values()].flat();
}
