/** The Explore page. Its address is the query of `/search`, and the profile decides the rest. */

import { changed, followAddress, go, state } from "../address.js";
import { get, latestOnly } from "../api.js";
import { byId, element, find, keepingFocus, show } from "../dom.js";
import { records } from "../format.js";
import { t } from "../messages.js";
import { failure, isSuperseded } from "../states.js";
import { charts, completeCharts } from "./charts.js";
import { chips } from "./chips.js";
import { facets } from "./facets.js";
import { hits } from "./hits.js";
import { offerMatches } from "./matches.js";
import { chosenView, searchQuery } from "./selection.js";
import { drawTools, offerTools } from "./tools.js";
import { drawFigure, viewTabs } from "./views.js";

/** @import { Profile, SearchResult } from "../types.js" */

const explorer = byId("explorer");
const text = find("#q", HTMLInputElement);
const TITLE = document.title;
const nextSignal = latestOnly();

/** @type {Profile | undefined} */
let known;

async function draw() {
  const signal = nextSignal();
  text.value = state().get("q") ?? "";
  explorer.setAttribute("aria-busy", "true");
  show(byId("problem"), !known && element("p", t("Loading…"), { class: "note" }));
  try {
    /** @type {[Profile, SearchResult]} */
    const [profile, result] = await Promise.all([
      known ?? loadProfile(),
      get("/search", searchQuery(), signal),
    ]);
    await completeCharts(profile, result, signal);
    keepingFocus(() => drawResult(profile, result), byId("total"));
    await Promise.all([drawFigure(profile, signal), offerMatches(profile, text.value)]);
  } catch (cause) {
    if (isSuperseded(cause)) {
      return;
    }
    explorer.hidden = true;
    const afresh = element("a", t("Start a new search"), { href: location.pathname });
    show(byId("problem"), [failure(cause, draw), element("p", afresh)]);
  }
  explorer.removeAttribute("aria-busy");
}

async function loadProfile() {
  const release = state().get("release");
  /** @type {Profile} */
  const profile = await get("/profile", release ? { release } : {});
  if (!known) {
    known = profile;
    offerTools(profile);
  }
  return profile;
}

/**
 * @param {Profile} profile
 * @param {SearchResult} result
 */
function drawResult(profile, result) {
  explorer.hidden = false;
  show(byId("problem"), []);
  show(byId("total"), records(result.total, profile));
  show(byId("facets"), facets(profile, result));
  show(byId("chosen"), chips(profile, result));
  show(byId("views"), viewTabs(profile));
  show(byId("charts"), chosenView() === "list" && charts(profile, result));
  document.title =
    [...byId("chosen").querySelectorAll(".chip-label")]
      .map((label) => `${label.textContent} · `)
      .join("") + TITLE;
  show(byId("hits"), hits(profile, result, turnTo));
  drawTools(result);
}

/** @param {number} page */
async function turnTo(page) {
  await go(changed({ page: page > 1 ? page : null }));
  byId("total").scrollIntoView();
  byId("total").focus();
}

byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  go(changed({ q: text.value.trim(), page: null }));
});

text.addEventListener("input", () => known && offerMatches(known, text.value));

// On a narrow screen the filters would push the results out of sight.
const wide = matchMedia("(width >= 56rem)");
const foldFilters = () => byId("filters").toggleAttribute("open", wide.matches);
wide.addEventListener("change", foldFilters);
foldFilters();

followAddress(draw);
