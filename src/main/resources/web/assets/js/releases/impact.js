/** What publishing a stored release would change, and the boxes that a grave change must have ticked. */

import { get, post } from "../api.js";
import { stamp } from "../dom.js";
import { counted, number } from "../format.js";

/** @import { Impact, Shelf } from "../types.js" */

/** @param {string} id */
export function adminPath(id) {
  return `/admin/releases/${encodeURIComponent(id)}`;
}

/**
 * @param {string} id
 * @returns {Promise<Impact>}
 */
export function impactOf(id) {
  return get(`${adminPath(id)}/impact`);
}

/**
 * It goes into the form that publishes, which cannot be sent with a box left empty.
 * @param {Impact} impact
 * @param {string} [restrictedBy] the release that closed this one
 */
export function impactView(impact, restrictedBy) {
  const { added, changed, removed, restricted, lifted, closes } = impact;
  const consents = [
    impact.removesMany &&
      `Yes, remove ${number(removed)} of the ${counted(impact.currentRecords, "record")} that are public now.`,
    lifted > 0 &&
      `Yes, lift the restriction on ${counted(lifted, "record")}. Names and texts become public.`,
    lifted === 0 && restrictedBy && `Yes, show what ${restrictedBy} restricts.`,
  ].filter(Boolean);
  return stamp("impact", {
    added: number(added),
    changed: number(changed),
    removed: number(removed),
    restricted: number(restricted),
    closes:
      closes.length > 0 &&
      `These releases name people whom it protects, and will be for curators only: ${closes.join(", ")}.`,
    consents: consents.length > 0 && consents.map((text) => stamp("consent", { text })),
  });
}

/**
 * Makes a release current, unless that would now do other than what the curator was shown.
 * @param {string} id
 * @param {Impact} shown
 * @param {string} [restrictedBy]
 * @returns {Promise<{restricted: string[], findings: import("../types.js").Finding[]}>}
 */
export async function activate(id, shown, restrictedBy) {
  /** @type {Shelf} */
  const { current, releases } = await get("/releases");
  if (releases.find((release) => release.id === id)?.hash !== shown.hash) {
    throw new Error(`${id} is no longer what was checked here. Drop the files again.`);
  }
  if (shown.current && current !== shown.current) {
    throw new Error(
      `Someone has published ${current} meanwhile. Publish ${id} from the list, which says what would change now.`,
    );
  }
  const force = `${shown.lifted > 0 || Boolean(restrictedBy)}`;
  return post(`${adminPath(id)}/activate`, undefined, { force });
}
