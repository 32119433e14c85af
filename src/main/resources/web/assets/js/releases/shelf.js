/** The list of releases, and the audit log. */

import { inPage } from "../address.js";
import { get } from "../api.js";
import { element, stamp } from "../dom.js";
import { number, time } from "../format.js";
import { nounFor, t } from "../messages.js";
import { caller } from "../session.js";
import { badge, empty } from "../states.js";
import { actions } from "./actions.js";

/** @import { Release, Shelf } from "../types.js" */
/** @typedef {{time: string, actor: string, action: string, release: string, subject?: string}} AuditEvent */

/** @type {Record<string, "good" | "info" | "warning" | undefined>} */
const TONES = { current: "good", staged: "info", restricted: "warning" };

const STATUSES = {
  current: t("Current"),
  published: t("Published"),
  staged: t("Staged"),
  restricted: t("Restricted"),
  withdrawn: t("Withdrawn"),
};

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
    empty:
      !any && empty(t("No release yet"), t("The first one that a curator publishes appears here.")),
    history: events.length > 0 && {},
    events: events.map(eventRow),
  });
}

/** @param {Release} release */
export function statusBadge({ status, damaged, draft }) {
  const own = badge(draft ? t("Draft") : STATUSES[status], TONES[status]);
  return damaged ? [own, " ", badge(t("Damaged"), "error")] : own;
}

/**
 * @param {Release} release
 * @param {Shelf} shelf
 */
function entry(release, shelf) {
  const { id, records, triples, published, withdrawn, restrictedBy } = release;
  const figures = [
    records !== undefined && `${number(records)} ${nounFor(records, "record", "records")}`,
    triples !== undefined && `${number(triples)} ${nounFor(triples, "triple", "triples")}`,
    published ? t("published {0}", time(published)) : t("loaded {0}", time(release.loaded)),
    withdrawn && t("withdrawn {0}", time(withdrawn)),
    restrictedBy &&
      !withdrawn &&
      t("for curators only, as {0} restricts what it shows", restrictedBy),
    release.damaged && t("unavailable until it is repaired"),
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
