/** The list of releases, and the audit log. */

import { inPage } from "../address.js";
import { get } from "../api.js";
import { element, stamp } from "../dom.js";
import { counted, heading, time } from "../format.js";
import { caller } from "../session.js";
import { badge, empty } from "../states.js";
import { actions } from "./actions.js";

/** @import { Release, Shelf } from "../types.js" */
/** @typedef {{time: string, actor: string, action: string, release: string, subject?: string}} AuditEvent */

/** @type {Record<string, "good" | "info" | "warning" | undefined>} */
const TONES = { current: "good", staged: "info", restricted: "warning" };

/**
 * @param {Shelf} shelf
 * @param {AbortSignal} signal
 */
export async function shelfView(shelf, signal) {
  /** @type {AuditEvent[]} */
  const events = caller()?.role === "curator" ? (await get("/admin/audit", {}, signal)).events : [];
  const any = shelf.releases.length > 0;
  return stamp("shelf", {
    releases: any && shelf.releases.map((release) => entry(release, shelf)),
    empty: !any && empty("No release yet", "The first one that a curator publishes appears here."),
    history: events.length > 0 && {},
    events: events.map(eventRow),
  });
}

/** @param {Release} release */
export function statusBadge({ status, damaged }) {
  const own = badge(heading(status), TONES[status]);
  return damaged ? [own, " ", badge("Damaged", "error")] : own;
}

/**
 * @param {Release} release
 * @param {Shelf} shelf
 */
function entry(release, shelf) {
  const { id, records, triples, published, withdrawn, restrictedBy } = release;
  const figures = [
    records !== undefined && counted(records, "record"),
    triples !== undefined && counted(triples, "triple"),
    published ? `published ${time(published)}` : `loaded ${time(release.loaded)}`,
    withdrawn && `withdrawn ${time(withdrawn)}`,
    restrictedBy && !withdrawn && `for curators only, as ${restrictedBy} restricts what it shows`,
    release.damaged && "unavailable until it is repaired",
  ];
  return stamp("shelved", {
    name:
      withdrawn || release.damaged
        ? id
        : element("a", id, inPage(new URLSearchParams({ release: id }))),
    status: statusBadge(release),
    title: release.title,
    figures: figures.filter(Boolean).join(" · "),
    actions: actions(release, shelf),
  });
}

/** @param {AuditEvent} event */
function eventRow(event) {
  const cells = [time(event.time), event.actor, event.action, event.subject ?? event.release];
  return element(
    "tr",
    cells.map((cell) => element("td", cell)),
  );
}
