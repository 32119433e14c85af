/** One release: its facts, downloads, coverage, changes and findings. */

import { changed, inPage } from "../address.js";
import { get } from "../api.js";
import { byId, element, stamp } from "../dom.js";
import { number, size, time } from "../format.js";
import { t } from "../messages.js";
import { fetchAndSave } from "../save.js";
import { caller } from "../session.js";
import { link } from "../site.js";
import { act } from "../states.js";
import { actions } from "./actions.js";
import { showDiff } from "./diff.js";
import { findingsView } from "./findings.js";
import { qualityView } from "./quality.js";
import { statusBadge } from "./shelf.js";

/** @import { Release, Shelf } from "../types.js" */
/** @typedef {{format: string, bytes: number, sha256: string}} Dump */

/** @type {Record<string, string>} */
const FORMATS = { ttl: "Turtle", nt: "N-Triples", jsonld: "JSON-LD" };

/**
 * @param {string} id
 * @param {Shelf} shelf
 * @param {AbortSignal} signal
 */
export async function releaseView(id, shelf, signal) {
  const path = pathOf(id);
  /** @type {Release & {dumps: Dump[], quality: Record<string, unknown>}} */
  const release = await get(path, {}, signal);
  const report = caller()?.role === "curator" && (await get(`/admin${path}/report`, {}, signal));
  return stamp("release", {
    back: inPage(changed({ release: null })),
    name: id,
    status: statusBadge(release),
    description: release.description,
    actions: actions(release, shelf),
    facts: facts(release),
    dumps: release.dumps.map((dump) =>
      stamp("dump", {
        file: {
          content: FORMATS[dump.format],
          ...download(release, link(`${path}/dump.${dump.format}`), `${id}.${dump.format}`),
        },
        size: size(dump.bytes),
        hash: dump.sha256,
      }),
    ),
    explore: { href: link("/", { release: id }) },
    query: { href: link("/app/sparql", { release: id }) },
    dcat: download(release, link(path, { format: "ttl" }), `${id}-dcat.ttl`),
    qualityFile: download(release, link(`${path}/quality`), `${id}-quality.json`),
    quality: qualityView(release.quality),
    ...comparison(release, shelf),
    report: report && {},
    workbook: {
      onclick: saving(link(`/admin${path}/report`, { format: "xlsx" }), `${id}-findings.xlsx`),
    },
    findings: report && findingsView(report),
  });
}

/** @param {Release} release */
function facts(release) {
  const entries = [
    [t("Title"), release.title],
    [t("Creator"), release.creator],
    [t("Publisher"), release.publisher],
    [t("Licence"), release.license],
    [t("Issued"), release.issued],
    [t("Published"), release.published && time(release.published)],
    [t("Model"), release.profile],
    [t("Records"), number(release.records ?? 0)],
    [t("Triples"), number(release.triples ?? 0)],
  ];
  return entries.flatMap(([name, text]) =>
    text ? [element("dt", name), element("dd", text)] : [],
  );
}

/**
 * Offers the other releases, and starts with the one that was loaded before this.
 * @param {Release} release
 * @param {Shelf} shelf lists the newest first
 */
function comparison(release, shelf) {
  const kept = shelf.releases.filter(({ status }) => status !== "withdrawn");
  const others = kept.filter(({ id, profile }) => id !== release.id && profile === release.profile);
  if (others.length === 0) {
    return { comparison: null };
  }
  const other = (others.find(({ loaded }) => loaded <= release.loaded) ?? others[0]).id;
  const region = element("div", []);
  showDiff(region, other, release.id);
  return {
    others: {
      content: others.map(({ id }) => element("option", id, { selected: id === other })),
      /** @param {{target: HTMLSelectElement}} event */
      onchange: ({ target }) => showDiff(region, target.value, release.id),
    },
    diff: region,
  };
}

/**
 * A file that only curators may read is fetched with their token.
 * @param {Release} release
 * @param {string} href
 * @param {string} name
 */
function download(release, href, name) {
  return { href, download: name, onclick: !isPublic(release) && saving(href, name) };
}

/**
 * @param {string} href
 * @param {string} name
 */
function saving(href, name) {
  /** @param {MouseEvent & {currentTarget: HTMLElement}} event */
  return (event) => {
    event.preventDefault();
    act(event.currentTarget, byId("outcome"), () => fetchAndSave(href, name));
  };
}

/** @param {Release} release */
function isPublic({ status }) {
  return status === "current" || status === "published";
}

/** @param {string} id */
function pathOf(id) {
  return `/releases/${encodeURIComponent(id)}`;
}
