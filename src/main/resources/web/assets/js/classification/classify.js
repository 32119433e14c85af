/** The Classify page: a text in, three suggested types out. */

import { Problem, post } from "../api.js";
import { byId, find, show, stamp } from "../dom.js";
import { acceptFiles } from "../drop.js";
import { t } from "../messages.js";
import { askToSignIn, caller } from "../session.js";
import { link } from "../site.js";
import { act, empty, failure, load } from "../states.js";
import { marked } from "./evidence.js";
import { candidates, verdict } from "./run.js";

/** @import { Run } from "./run.js" */

const form = byId("ask");
const field = find("#text", HTMLTextAreaElement);
const region = byId("suggestion");

async function suggest() {
  const text = field.value;
  await load(region, async () => view(await post("/suggest", { text }), text));
  region.focus();
}

/**
 * @param {Run} run
 * @param {string} sent
 */
function view(run, sent) {
  const [first] = run.candidates;
  if (!first) {
    return empty(t("No suggestion"), run.findings.map((finding) => finding.message).join(" "));
  }
  const text = run.text ?? sent;
  /** @param {{target: HTMLInputElement}} event */
  const showEvidence = ({ target }) => {
    const chosen = run.candidates.find((candidate) => candidate.code === target.value);
    show(find(".tale", HTMLElement, region), marked(text, chosen));
  };
  return stamp("suggestion", {
    text: marked(text, first),
    verdict: verdict(run),
    candidates: { content: candidates(run, first.code), onchange: showEvidence },
    keep: { onclick: () => (caller() ? keep(sent) : askToSignIn()) },
  });
}

/** @param {string} text */
function keep(text) {
  return act(byId("keep"), byId("keep-outcome"), async () => {
    /** @type {Run} */
    const run = await post("/suggest", { text, store: true });
    location.assign(link("/app/review", { run: run.id }));
  });
}

/**
 * Notepad's "Unicode" is UTF-16 with a mark at the start. Any other encoding would be a guess.
 * @param {File} file
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Problem(
      t("{0} is not plain text in UTF-8. Open it, and paste its text here.", file.name),
    );
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  suggest();
});

acceptFiles(form, async (files) => {
  try {
    if (files.length !== 1) {
      throw new Problem(t("Drop one text at a time."));
    }
    field.value = await textOf(files[0]);
    await suggest();
  } catch (cause) {
    show(region, failure(cause));
  }
});
