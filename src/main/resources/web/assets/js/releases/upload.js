/** From dropped files, through the questions about them, to a release that waits for the button. */

import { go, state } from "../address.js";
import { get, post, remove } from "../api.js";
import { byId, find, show, stamp } from "../dom.js";
import { acceptFiles } from "../drop.js";
import { save } from "../save.js";
import { act, failure } from "../states.js";
import { follow, send } from "./job.js";
import { questionsView } from "./questions.js";
import { reportView } from "./report.js";

/** @import { Draft } from "../types.js" */

const region = byId("job");
const zone = byId("drop-zone");
const remembered = byId("remembered");

/**
 * The draft that is not yet published or kept. The next drop takes its place, and its answers.
 * @type {string | undefined}
 */
let pending;

export function acceptUploads() {
  acceptFiles(zone, (files) => start(files, false));
  remembered.addEventListener("click", () =>
    act(remembered, byId("outcome"), async () =>
      save((await get("/admin/answers")).manifest, "release.yaml"),
    ),
  );
}

export async function offerRemembered() {
  const { manifest } = await get("/admin/answers").catch(() => ({}));
  remembered.hidden = !manifest;
}

/**
 * @param {File[]} files
 * @param {boolean} ask even if every answer is known
 */
function start(files, ask) {
  return act(zone, region, async () => {
    const options = { ask: `${ask}`, ...(pending && { after: pending }) };
    await proceed(await send(files, options, progress()), files);
  });
}

/**
 * @param {Draft} draft
 * @param {File[]} files
 */
async function proceed(draft, files) {
  const path = `/admin/drafts/${draft.id}`;
  pending = draft.id;
  const discard = async () => {
    await remove(path);
    await settle();
    show(region, []);
    find("input", HTMLElement, zone).focus();
  };
  if (draft.questions) {
    /** @param {unknown} form */
    const answer = async (form) => {
      const next = await post(`${path}/answers`, form);
      proceed(next, files).catch((cause) => show(region, failure(cause)));
    };
    show(region, questionsView(draft.questions, answer, discard));
  } else if (draft.job) {
    const report = await follow(draft.job, progress());
    await go(state());
    const again = () => start(files, true);
    const checked = { report, job: draft.job.id, manifest: draft.manifest, files };
    show(region, await reportView(checked, { discard, again, settle }));
  }
  region.focus();
}

function settle() {
  pending = undefined;
  return go(state());
}

/** @returns {import("./job.js").OnProgress} */
function progress() {
  const view = stamp("progress", { stage: "Sending…" });
  show(region, view);
  return (stage, share) => {
    show(find("[role=status]", HTMLElement, view), stage);
    find("progress", HTMLProgressElement, view).value = share;
  };
}
