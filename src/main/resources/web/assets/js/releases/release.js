/** One release: its facts, downloads, coverage, changes and findings. */

import { changed, inPage } from "../address.js";
import { get, request } from "../api.js";
import { byId, element, stamp } from "../dom.js";
import { number, size, time } from "../format.js";
import { caller } from "../session.js";
import { link } from "../site.js";
import { act, load } from "../states.js";
import { actions } from "./actions.js";
import { diffView } from "./diff.js";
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
    explore: isPublic(release) && { href: link("/", { release: id }) },
    query: { href: `${link("/app/sparql")}#${new URLSearchParams({ release: id })}` },
    dcat: download(release, link(path, { format: "ttl" }), `${id}-dcat.ttl`),
    qualityFile: download(release, link(`${path}/quality`), `${id}-quality.json`),
    quality: qualityView(release.quality),
    ...comparison(release, shelf),
    report: report && {},
    findings: report && findingsView(report),
  });
}

/** @param {Release} release */
function facts(release) {
  const entries = Object.entries({
    Title: release.title,
    Creator: release.creator,
    Publisher: release.publisher,
    Licence: release.license,
    Issued: release.issued,
    Published: release.published && time(release.published),
    Model: release.profile,
    Records: number(release.records ?? 0),
    Triples: number(release.triples ?? 0),
  });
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
  let other = (others.find(({ loaded }) => loaded <= release.loaded) ?? others[0]).id;
  const region = element("div", []);
  /** @param {number} page */
  const compare = (page) =>
    load(region, async () => {
      const path = `${pathOf(other)}/diff/${encodeURIComponent(release.id)}`;
      return diffView(await get(path, { page: `${page}` }), async (next) => {
        await compare(next);
        region.parentElement?.focus();
      });
    });
  compare(1);
  return {
    others: {
      content: others.map(({ id }) => element("option", id, { selected: id === other })),
      /** @param {{target: HTMLSelectElement}} event */
      onchange: ({ target }) => {
        other = target.value;
        compare(1);
      },
    },
    diff: region,
  };
}

/**
 * A link cannot carry the token, so a file that only curators may read is fetched and then saved.
 * @param {Release} release
 * @param {string} href
 * @param {string} name
 */
function download(release, href, name) {
  /** @param {MouseEvent & {currentTarget: HTMLElement}} event */
  const fetchAndSave = (event) => {
    event.preventDefault();
    act(event.currentTarget, byId("outcome"), async () => {
      const url = URL.createObjectURL(await (await request(href)).blob());
      element("a", name, { href: url, download: name }).click();
      URL.revokeObjectURL(url);
    });
  };
  return { href, download: name, onclick: !isPublic(release) && fetchAndSave };
}

/** @param {Release} release */
function isPublic({ status }) {
  return status === "current" || status === "published";
}

/** @param {string} id */
function pathOf(id) {
  return `/releases/${encodeURIComponent(id)}`;
}
