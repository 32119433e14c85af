/** Draws a network. It illustrates a list or a table, which is what a screen reader and the keyboard use. */

import { find, show, stamp } from "../dom.js";
import { number } from "../format.js";
import { t } from "../messages.js";
import { script } from "../vendor.js";

/** @typedef {{id: string, label: string, href?: string, kind?: number}} Party */
/** @typedef {{source: Party, target: Party, weight: number}} Tie */
/** @typedef {Party & {weight: number, radius: number, x: number, y: number}} Dot */

const DOTS_AT_MOST = 250;
const TICKS = 220;
const MARGIN = 30;

/** In pixels, of the labels' type. */
const LETTER = 6.2;
const LINE = 15;
const LONGEST_LABEL = 28;

/**
 * @param {HTMLElement} region one that is in the page, since its size decides the layout
 * @param {Tie[]} ties
 * @param {string} caption
 */
export async function drawNetwork(region, ties, caption) {
  await script("d3.min.js");
  const all = dotsOf(ties);
  const dots = all.slice(0, DOTS_AT_MOST);
  const drawn = new Set(dots.map(({ id }) => id));
  const lines = ties
    .filter(({ source, target }) => drawn.has(source.id) && drawn.has(target.id))
    .map(({ source, target, weight }) => ({ source: source.id, target: target.id, weight }));
  const cut =
    all.length > dots.length &&
    ` ${t("The {0} with the most ties, of {1}.", number(dots.length), number(all.length))}`;
  const view = stamp("network", { caption: [caption, cut] });
  show(region, view);
  const svg = find("svg", SVGSVGElement, view);
  svg.classList.toggle("large", dots.length > 40);
  svg.classList.toggle("small", dots.length < 6);
  const { width, height } = svg.getBoundingClientRect();
  layOut(dots, lines, width, height);
  paint(d3.select(svg), dots, lines, width);
}

/**
 * The busiest first.
 * @param {Tie[]} ties
 */
function dotsOf(ties) {
  /** @type {Map<string, Dot>} */
  const dots = new Map();
  for (const { source, target, weight } of ties) {
    for (const party of [source, target]) {
      const dot = dots.get(party.id) ?? {
        ...party,
        weight: 0,
        radius: 0,
        x: Number.NaN,
        y: Number.NaN,
      };
      dot.weight += weight;
      dots.set(party.id, dot);
    }
  }
  const sorted = [...dots.values()].sort((a, b) => b.weight - a.weight);
  return sorted.map((dot) => ({
    ...dot,
    radius: 3 + 11 * Math.sqrt(dot.weight / sorted[0].weight),
  }));
}

/**
 * @param {Dot[]} dots
 * @param {Untyped[]} lines their ends become the dots
 * @param {number} width
 * @param {number} height
 */
function layOut(dots, lines, width, height) {
  d3.forceSimulation(dots)
    .force(
      "link",
      d3
        .forceLink(lines)
        .id((/** @type {Dot} */ dot) => dot.id)
        .distance(60),
    )
    .force("charge", d3.forceManyBody().strength(-160))
    .force("x", d3.forceX().strength(0.07))
    .force("y", d3.forceY().strength(0.07))
    .stop()
    .tick(TICKS);
  const across = d3.scaleLinear(d3.extent(dots.map(({ x }) => x)), [MARGIN, width - MARGIN]);
  const down = d3.scaleLinear(d3.extent(dots.map(({ y }) => y)), [MARGIN, height - MARGIN]);
  for (const dot of dots) {
    Object.assign(dot, { x: across(dot.x), y: down(dot.y) });
  }
}

/**
 * @param {Untyped} svg
 * @param {Dot[]} dots
 * @param {Untyped[]} lines
 * @param {number} width
 */
function paint(svg, dots, lines, width) {
  const canvas = svg.select("g");
  const heaviest = Math.max(...lines.map(({ weight }) => weight));
  for (const { source, target, weight } of lines) {
    canvas
      .append("path")
      .attr("d", `M${source.x} ${source.y}L${target.x} ${target.y}`)
      .attr("stroke-width", heaviest > 1 ? 0.7 + 4 * Math.sqrt(weight / heaviest) : 1);
  }
  /** @type {{from: number, to: number, y: number}[]} */
  const taken = [];
  const parts = dots.map((dot) => {
    const label =
      dot.label.length > LONGEST_LABEL ? `${dot.label.slice(0, LONGEST_LABEL - 1)}…` : dot.label;
    const half = (label.length * LETTER) / 2;
    const x = Math.max(half, Math.min(width - half, dot.x));
    const box = { from: x - half, to: x + half, y: dot.y - dot.radius - 4 };
    const crowded = taken.some(
      ({ from, to, y }) => from < box.to && box.from < to && Math.abs(y - box.y) < LINE,
    );
    if (!crowded) {
      taken.push(box);
    }
    return { dot, label, x, y: box.y, crowded };
  });
  // The busiest go on top.
  for (const { dot, label, x, y, crowded } of parts.toReversed()) {
    const link = canvas
      .append("a")
      .attr("href", dot.href)
      .attr("tabindex", -1)
      .attr("data-kind", dot.kind);
    link.append("title").text(dot.label);
    link.append("circle").attr("cx", dot.x).attr("cy", dot.y).attr("r", dot.radius);
    link.append("text").attr("x", x).attr("y", y).classed("crowded", crowded).text(label);
  }
}
