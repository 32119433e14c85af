/** The years, the map and the network of the records that a resource's page lists. */

import { get } from "../api.js";
import { element, show } from "../dom.js";
import { nameOf } from "../format.js";
import { t } from "../messages.js";
import { link, pageOf, shownRelease } from "../site.js";
import { failure } from "../states.js";
import { drawMap } from "./map.js";
import { drawNetwork } from "./network.js";
import { drawTimeline } from "./timeline.js";

/** @import { Facet, FacetCount, Located, Profile, SearchResult, Timeline } from "../types.js" */
/** @import { Party, Tie } from "./network.js" */

const PARTNERS = 12;
const PARTNERS_FOLLOWED = 5;
const THEIR_PARTNERS = 6;

/** @type {Promise<Profile>} */
const described = get("/profile", shownRelease);

for (const region of document.querySelectorAll(".figures-of")) {
  if (region instanceof HTMLElement) {
    const { facet = "", value = "" } = region.dataset;
    region.setAttribute("aria-busy", "true");
    draw(region, facet, value)
      .catch((cause) => show(region, failure(cause)))
      .finally(() => region.removeAttribute("aria-busy"));
  }
}

/**
 * @param {HTMLElement} region
 * @param {string} name of a facet
 * @param {string} value
 */
async function draw(region, name, value) {
  const profile = await described;
  const query = { ...shownRelease, [name]: value };
  const own = profile.facets.find((facet) => facet.name === name);
  /** @type {[Timeline, Located, Tie[]]} */
  const [timeline, located, ties] = await Promise.all([
    get("/search", { ...query, format: "years" }),
    get("/search", { ...query, format: "geojson" }),
    own?.person ? tiesOf(profile, own, value) : [],
  ]);
  const part = () => region.appendChild(element("div", []));
  /** @param {Record<string, string>} more */
  const linkWith = (more) => ({ href: link("/", { ...query, ...more }) });
  if (timeline.years.length > 1) {
    drawTimeline(part(), profile, timeline, (year) => linkWith({ from: `${year}`, to: `${year}` }));
  }
  if (located.features.length > 0) {
    await drawMap(part(), profile, located, { linkTo: (bbox) => linkWith({ bbox }) });
  }
  if (ties.length > 0) {
    await drawNetwork(
      part(),
      ties,
      t(
        "People who share records with this person, and with whom they share others. A thicker line is more records.",
      ),
    );
  }
}

/**
 * A person's partners in the other roles, and the partners that the closest of them have in this one.
 * @param {Profile} profile
 * @param {Facet} own
 * @param {string} value
 * @returns {Promise<Tie[]>}
 */
async function tiesOf(profile, own, value) {
  const roles = profile.facets.filter((facet) => facet.person && facet !== own);
  const counts = await partners(own.name, value, [own, ...roles], PARTNERS);
  const self = counts[own.name].find(({ selected }) => selected);
  if (!self) {
    return [];
  }
  const centre = party(self, 0);
  const near = roles
    .flatMap(({ name }) => counts[name].map((count) => ({ name, count })))
    .filter(({ count }) => party(count, 1).id !== centre.id)
    .toSorted((a, b) => b.count.count - a.count.count);
  const further = await Promise.all(
    near.slice(0, PARTNERS_FOLLOWED).map(async ({ name, count }) =>
      (await partners(name, count.value, [own], THEIR_PARTNERS))[own.name]
        .filter((other) => other.value !== self.value)
        .map((other) => ({
          source: party(count, 1),
          target: party(other, 2),
          weight: other.count,
        })),
    ),
  );
  return [
    ...near.map(({ count }) => ({ source: centre, target: party(count, 1), weight: count.count })),
    ...further.flat(),
  ];
}

/**
 * @param {string} name of a facet
 * @param {string} value
 * @param {Facet[]} roles
 * @param {number} most
 */
async function partners(name, value, roles, most) {
  const query = new URLSearchParams({
    ...shownRelease,
    [name]: value,
    size: "0",
    facetSize: `${most}`,
  });
  for (const role of roles) {
    query.append("facet", role.name);
  }
  /** @type {SearchResult} */
  const { facets } = await get("/search", query);
  return Object.fromEntries(
    Object.entries(facets).map(([role, counts]) => [
      role,
      counts.filter((count) => count.value !== "_none"),
    ]),
  );
}

/**
 * @param {FacetCount} count
 * @param {number} steps from the person whose page this is
 * @returns {Party}
 */
function party(count, steps) {
  return {
    id: count.iri ?? count.value,
    label: nameOf(count),
    href: pageOf(count.iri),
    kind: steps,
  };
}
