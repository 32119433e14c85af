/**
 * The SPARQL page: YASGUI's editor and result viewer. The request is ours, because YASGUI's own
 * drops the server's explanation of an error. The fragment of the address holds the query.
 */

import { get, latestOnly, request } from "../api.js";
import { byId, element, find, show } from "../dom.js";
import { t } from "../messages.js";
import { link, shownRelease } from "../site.js";
import { failure, load } from "../states.js";
import { createEditor, makeAccessible, starter } from "./editor.js";
import { ResultTable } from "./result-table.js";

/** @import { Profile, Release, SavedQuery } from "../types.js" */

const releaseChoice = find("#release", HTMLSelectElement);
const exampleChoice = find("#examples", HTMLSelectElement);
const outcome = byId("outcome");
const nextSignal = latestOnly();

start().catch((cause) =>
  show(
    outcome,
    failure(cause, () => location.reload()),
  ),
);

async function start() {
  /** @type {[Profile, {releases: Release[]}, {queries: SavedQuery[]}]} */
  const [profile, { releases }, { queries }] = await Promise.all([
    get("/profile", shownRelease),
    get("/releases"),
    get("/queries", shownRelease),
  ]);
  const run = () => runQuery(editor, viewer);
  const editor = createEditor(byId("editor"), profile.prefixes, run);
  const viewer = createViewer(() => ({ ...profile.prefixes, ...editor.getPrefixesFromQuery() }));
  const follow = () => {
    const { query, release = shownRelease.release ?? "" } = Object.fromEntries(
      new URLSearchParams(location.hash.slice(1)),
    );
    chooseRelease(release);
    editor.setValue(query ?? starter(profile));
    return query && run();
  };

  const readable = releases.filter(({ status }) => status !== "withdrawn");
  releaseChoice.append(...readable.map(({ id }) => element("option", id, { value: id })));
  releaseChoice.addEventListener("change", () => chooseRelease(releaseChoice.value));
  exampleChoice.append(
    ...queries.map(({ name, summary }) => element("option", summary || name, { value: name })),
  );
  exampleChoice.addEventListener("change", () => {
    const example = queries.find(({ name }) => name === exampleChoice.value);
    if (example) {
      editor.setValue(example.exampleQuery);
      run();
    }
  });
  byId("run").addEventListener("click", run);
  addEventListener("hashchange", () => location.hash.includes("query=") && follow());
  follow();
}

/** @param {() => Record<string, string>} prefixes */
function createViewer(prefixes) {
  Yasgui.Yasr.registerPlugin("table", ResultTable);
  const viewer = new Yasgui.Yasr(byId("results"), { persistenceId: null, prefixes });
  find(".yasr_external_ref_btn", HTMLElement).remove();
  viewer.on("drawn", () => makeAccessible(byId("results"), t("The raw response")));
  return viewer;
}

/**
 * A shared link may name a release that is gone. It is kept, so that the server says so, and the
 * query does not silently run on another.
 * @param {string} id
 */
function chooseRelease(id) {
  if (![...releaseChoice.options].some((option) => option.value === id)) {
    releaseChoice.append(element("option", id, { value: id }));
  }
  releaseChoice.value = id;
  show(byId("endpoint"), location.origin + endpoint());
}

function endpoint() {
  const id = releaseChoice.value;
  return link(id ? `/releases/${encodeURIComponent(id)}/sparql` : "/sparql");
}

/**
 * @param {Untyped} editor
 * @param {Untyped} viewer
 */
function runQuery(editor, viewer) {
  const query = editor.getValue();
  const release = releaseChoice.value;
  history.replaceState(
    null,
    "",
    `#${new URLSearchParams(release ? { query, release } : { query })}`,
  );
  byId("results").hidden = true;
  show(outcome, element("p", t("Running…"), { class: "note" }));
  return load(outcome, async () => {
    const started = performance.now();
    const response = await request(endpoint(), {
      method: "POST",
      headers: { Accept: "application/sparql-results+json, text/turtle" },
      body: new URLSearchParams({ query }),
      signal: nextSignal(),
    });
    const contentType = response.headers.get("Content-Type") ?? "";
    // Given JSON as text, the viewer fails on the answer to an ASK.
    const data = await (contentType.includes("json") ? response.json() : response.text());
    byId("results").hidden = false;
    viewer.release = release;
    viewer.setResponse({ data, contentType }, Math.round(performance.now() - started));
    const source = response.headers.get("Talegraph-Release");
    return element("p", t("Answered from release {0}.", source ?? ""), { class: "note" });
  });
}
