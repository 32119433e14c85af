/** Marks stretches of a text, and reads a selection back as offsets. Both count code points. */

import { element } from "../dom.js";

/** @import { Candidate, Span } from "./run.js" */

/**
 * The text with a candidate's evidence and a reviewer's anchors marked. Spans may overlap.
 * @param {string} text
 * @param {Candidate | undefined} candidate
 * @param {Span[]} [anchors]
 */
export function marked(text, candidate, anchors = []) {
  const characters = [...text];
  const layers = Object.entries({
    passage: candidate?.passages ?? [],
    word: candidate?.words ?? [],
    anchor: anchors,
  });
  const spans = layers.flatMap(([kind, all]) =>
    all.flatMap(({ start, end }) =>
      start === undefined || end === undefined ? [] : [{ kind, start, end }],
    ),
  );
  const edges = new Set([0, characters.length, ...spans.flatMap(({ start, end }) => [start, end])]);
  const cuts = [...edges].sort((a, b) => a - b);
  return cuts.slice(0, -1).map((from, index) => {
    const piece = characters.slice(from, cuts[index + 1]).join("");
    const kinds = spans
      .filter(({ start, end }) => start <= from && from < end)
      .map(({ kind }) => kind);
    return kinds.length > 0 ? element("mark", piece, { class: kinds.join(" ") }) : piece;
  });
}

/**
 * What the reader has selected within `container`, without the space around it.
 * @param {HTMLElement} container
 * @returns {Span | undefined}
 */
export function selectedSpan(container) {
  const selection = getSelection();
  if (!selection?.rangeCount) {
    return undefined;
  }
  const range = selection.getRangeAt(0);
  const quote = range.toString().trim();
  if (!quote || !container.contains(range.commonAncestorContainer)) {
    return undefined;
  }
  const before = new Range();
  before.setStart(container, 0);
  before.setEnd(range.startContainer, range.startOffset);
  const start = [...before.toString()].length + range.toString().indexOf(quote);
  return { quote, start, end: start + [...quote].length };
}
