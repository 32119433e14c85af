/** How one classifier run is shown, on both the Classify and the Review page. */

import { element, stamp } from "../dom.js";
import { separated } from "../format.js";
import { t } from "../messages.js";
import { pageOf } from "../site.js";
import { badge } from "../states.js";

/**
 * @typedef {{quote?: string, start?: number, end?: number, motif?: string, function?: string}} Span offsets count code points
 * @typedef {{code: string, iri?: string, title?: string, definition?: string}} TaleType
 * @typedef {{id: string, label?: string, iri?: string, description?: string}} Similar
 * @typedef {TaleType & {score: number, words?: Span[], passages?: Span[], similar?: Similar[]}} Candidate
 * @typedef {{finalATU: string, reviewer?: string, at?: string, note?: string, anchors?: Span[]}} Review
 */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} [taleId]
 * @property {string} [label]
 * @property {string} [recording]
 * @property {string} [description]
 * @property {string} [title]
 * @property {string} [summary]
 * @property {string[]} [archiveTypes]
 * @property {boolean} [restricted]
 * @property {string} [created]
 * @property {{id?: string, name?: string}} [model]
 * @property {{minScore?: number, minDelta?: number}} [policy]
 * @property {"accept" | "review" | "by expert"} taleStatus
 * @property {"high" | "low"} confidenceBand
 * @property {number} [deltaTop12]
 * @property {string} [modelPrimaryATU]
 * @property {string} [finalATU]
 * @property {string} [text]
 * @property {Candidate[]} candidates
 * @property {number} [revision]
 * @property {Review[]} [reviews]
 * @property {{message: string}[]} findings
 */

const FOLDED_FROM = 260;

/** @param {Run} run */
export function nameOf(run) {
  return [...new Set([run.title, run.label ?? run.taleId ?? run.id])].filter(Boolean).join(" · ");
}

/** @param {Run} run */
export function badges(run) {
  const high = run.confidenceBand === "high";
  const band = badge(high ? t("High confidence") : t("Low confidence"), high ? "good" : "warning");
  return run.taleStatus === "by expert" ? [badge(t("Decided by an expert"), "info"), band] : [band];
}

/** @param {Run} run */
export function verdict(run) {
  const { minScore, minDelta } = run.policy ?? {};
  const sentences = [
    run.deltaTop12 !== undefined && t("The first type leads by {0}.", score(run.deltaTop12)),
    minScore !== undefined &&
      minDelta !== undefined &&
      t(
        "High confidence needs a score of {0} and a lead of {1}.",
        score(minScore),
        score(minDelta),
      ),
    ...run.findings.map((finding) => finding.message),
  ];
  return stamp("verdict", { badges: badges(run), reason: sentences.filter(Boolean).join(" ") });
}

/**
 * @param {Run} run
 * @param {string} chosen the code whose radio button starts checked
 */
export function candidates(run, chosen) {
  return run.candidates.map((candidate) =>
    stamp("candidate", {
      choice: { value: candidate.code, checked: candidate.code === chosen },
      code: `ATU ${candidate.code}`,
      title: titleOf(candidate),
      score: score(candidate.score),
      meter: { value: candidate.score, "aria-label": t("Score of ATU {0}", candidate.code) },
      definition: candidate.definition && folded(candidate.definition),
      words: wordsOf(candidate),
      similar: similarTo(candidate),
    }),
  );
}

/**
 * A type's title without the code that some releases put before it.
 * @param {TaleType} type
 */
export function titleOf({ code, title = "" }) {
  const prefix = `ATU ${code}`;
  return title.startsWith(prefix) ? title.slice(prefix.length).trim() : title;
}

/** @param {number} value */
export function score(value) {
  return value.toFixed(2);
}

/**
 * A long definition shows its start, so that all three candidates stay in view.
 * @param {string} text
 */
function folded(text) {
  /** @param {{currentTarget: HTMLElement}} event */
  const toggle = ({ currentTarget: button }) => {
    const clamped = button.previousElementSibling?.classList.toggle("clamped");
    button.ariaExpanded = `${!clamped}`;
    button.textContent = clamped ? t("Read all") : t("Fold");
  };
  return text.length > FOLDED_FROM ? stamp("folded", { text, unfold: { onclick: toggle } }) : text;
}

/** @param {Candidate} candidate */
function wordsOf({ words = [] }) {
  const quotes = new Set(words.flatMap(({ quote }) => (quote ? [quote.toLowerCase()] : [])));
  return quotes.size > 0 && t("Speaks for it: {0}", [...quotes].join(", "));
}

/** @param {Candidate} candidate */
function similarTo({ similar = [] }) {
  const links = similar.map(({ id, label, iri, description }) =>
    element("a", label ?? id, { href: pageOf(iri), title: description }),
  );
  return links.length > 0 && [t("Most similar:"), " ", ...separated(links, "; ")];
}
