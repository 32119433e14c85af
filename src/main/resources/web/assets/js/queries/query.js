/** One saved query as a form. The address holds its arguments. */

import { followAddress, go, state } from "../address.js";
import { get, latestOnly, Problem } from "../api.js";
import { byId, element, find, show, stamp } from "../dom.js";
import { heading, nameOf } from "../format.js";
import { t } from "../messages.js";
import { shownRelease } from "../site.js";
import { failure } from "../states.js";
import { showAnswer } from "./answer.js";

/** @import { Parameter, Profile, SavedQuery, SearchResult } from "../types.js" */

const SUGGESTIONS = 12;
const region = byId("query");

start().catch((cause) =>
  show(
    region,
    failure(cause, () => location.reload()),
  ),
);

async function start() {
  /** @type {[Profile, {queries: SavedQuery[]}]} */
  const [profile, { queries }] = await Promise.all([
    get("/profile", shownRelease),
    get("/queries", shownRelease),
  ]);
  const query = queries.find(({ name }) => name === region.dataset.name);
  if (!query) {
    throw new Problem(t("There is no saved query of that name."), 404);
  }
  const title = query.summary || query.name;
  document.title = `${title} · ${document.title}`;
  show(
    region,
    stamp("query", {
      summary: title,
      description: query.description || null,
      form: query.parameters.length > 0 && { onsubmit: submit },
      fields: query.parameters.map((parameter) => field(parameter, profile)),
    }),
  );
  await followAddress(() => {
    const given = argumentsOf(query);
    for (const input of region.querySelectorAll("input")) {
      input.value = given.get(input.name) ?? "";
    }
    return showAnswer(byId("answer"), profile, query, given);
  });
}

/**
 * Those of the address. A required one that it lacks takes its example, so that the page opens with an answer.
 * @param {SavedQuery} query
 */
function argumentsOf({ parameters }) {
  const given = new URLSearchParams(shownRelease);
  for (const { name, required, example } of parameters) {
    const value = state().get(name) ?? (required && example);
    if (value) {
      given.set(name, value);
    }
  }
  return given;
}

/** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
function submit(event) {
  event.preventDefault();
  const filled = [...event.currentTarget.querySelectorAll("input")].filter(({ value }) =>
    value.trim(),
  );
  go(
    new URLSearchParams([
      ...Object.entries(shownRelease),
      ...filled.map(({ name, value }) => [name, value.trim()]),
    ]),
  );
}

/**
 * @param {Parameter} parameter
 * @param {Profile} profile
 */
function field(parameter, profile) {
  const { name, required, description, example } = parameter;
  const id = `argument-${name}`;
  const view = stamp("argument", {
    name: { content: heading(name), for: id },
    input: { id, name, required, list: `${id}-values`, placeholder: parameter.default?.[0] },
    suggestions: {
      id: `${id}-values`,
      content: (parameter.enum ?? (example ? [example] : [])).map((value) =>
        element("option", [], { value }),
      ),
    },
    description: description || null,
  });
  const facet = profile.facets.find((each) => each.name === (parameter.like ?? name));
  if (facet && !parameter.enum) {
    suggestFrom(
      facet.name,
      find("input", HTMLInputElement, view),
      find("datalist", HTMLElement, view),
    );
  }
  return view;
}

/**
 * @param {string} facet
 * @param {HTMLInputElement} input
 * @param {HTMLElement} list
 */
function suggestFrom(facet, input, list) {
  const nextSignal = latestOnly();
  const suggest = async () => {
    const query = {
      ...shownRelease,
      size: "0",
      facet,
      facetPrefix: input.value,
      facetSize: `${SUGGESTIONS}`,
    };
    /** @type {SearchResult | undefined} */
    const result = await get("/search", query, nextSignal()).catch(() => undefined);
    const counts = result?.facets[facet].filter(({ value }) => value !== "_none");
    if (counts) {
      show(
        list,
        counts.map((count) => element("option", nameOf(count), { value: count.value })),
      );
    }
  };
  input.addEventListener("focus", suggest);
  input.addEventListener("input", suggest);
}
