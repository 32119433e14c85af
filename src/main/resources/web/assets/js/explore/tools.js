/** The range of years, the order, the downloads and "Show as SPARQL". */

import { changed, go, state } from "../address.js";
import { request } from "../api.js";
import { byId, element, find, show } from "../dom.js";
import { t } from "../messages.js";
import { link } from "../site.js";
import { act } from "../states.js";
import { searchQuery } from "./selection.js";

/** @import { Profile, SearchResult } from "../types.js" */

const from = find("#from", HTMLInputElement);
const to = find("#to", HTMLInputElement);
const withTexts = find("#with-texts", HTMLInputElement);
const sort = find("#sort", HTMLSelectElement);

/** @type {Record<string, string>} */
const GENERAL_SORTS = { relevance: t("Best match"), id: t("Identifier"), label: t("Title") };

/** @param {Profile} profile */
export function offerTools(profile) {
  if (profile.years) {
    byId("years").hidden = false;
    from.placeholder = `${profile.years.from}`;
    to.placeholder = `${profile.years.to}`;
  }
  byId("years").addEventListener("submit", (event) => {
    event.preventDefault();
    go(changed({ from: from.value, to: to.value, page: null }));
  });

  show(
    sort,
    profile.sorts.flatMap((name) => sortOptions(profile, name)),
  );
  sort.addEventListener("change", () => go(changed({ sort: sort.value, page: null })));

  withTexts.addEventListener("change", offerDownloads);

  const button = byId("as-sparql");
  button.addEventListener("click", () => act(button, byId("problem"), openEditor));
}

/** @param {SearchResult} result */
export function drawTools(result) {
  from.value = state().get("from") ?? "";
  to.value = state().get("to") ?? "";
  sort.value = state().get("sort") ?? "relevance";
  byId("tools").hidden = result.total === 0;
  offerDownloads();
}

function offerDownloads() {
  for (const format of ["xlsx", "csv"]) {
    byId(format).setAttribute(
      "href",
      everyHitAs(format) + (withTexts.checked ? "&texts=true" : ""),
    );
  }
}

/**
 * @param {Profile} profile
 * @param {string} name
 */
function sortOptions(profile, name) {
  const field = profile.fields.find((each) => each.name === name);
  const label = field ? t(field.label) : (GENERAL_SORTS[name] ?? name);
  const ascending = element("option", label, { value: name });
  return name === "relevance"
    ? [ascending]
    : [ascending, element("option", t("{0}, reversed", label), { value: `-${name}` })];
}

async function openEditor() {
  const response = await request(everyHitAs("sparql"));
  const fragment = new URLSearchParams({ query: await response.text() });
  const release = state().get("release");
  if (release) {
    fragment.set("release", release);
  }
  location.assign(`${link("/app/sparql")}#${fragment}`);
}

/** @param {string} format */
function everyHitAs(format) {
  const query = searchQuery();
  query.delete("page");
  query.delete("size");
  query.set("format", format);
  return link("/search", query);
}
