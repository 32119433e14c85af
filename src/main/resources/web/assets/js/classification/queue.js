/** The list of classifier runs, by status. */

import { changed, go, inPage, state } from "../address.js";
import { get, post } from "../api.js";
import { byId, element, show, stamp } from "../dom.js";
import { counted, number } from "../format.js";
import { nounFor, t } from "../messages.js";
import { pager } from "../pager.js";
import { askToSignIn, caller } from "../session.js";
import { act, empty, notice } from "../states.js";
import { badges, nameOf, score, titleOf } from "./run.js";

/** @import { Run } from "./run.js" */

const STATUSES = [
  {
    status: "review",
    label: t("To review"),
    advice: t(
      "No result waits for a decision. A curator can have the untyped recordings classified.",
    ),
  },
  {
    status: "accept",
    label: t("Accepted"),
    advice: t("Results with high confidence are listed here until an expert decides on them."),
  },
  { status: "by expert", label: t("Decided"), advice: t("No expert has decided on a result yet.") },
];

/** @param {AbortSignal} signal */
export async function queueView(signal) {
  const query = { status: chosenStatus(), page: state().get("page") ?? "1" };
  /** @type {{total: number, page: number, size: number, items: Run[]}} */
  const list = await get("/classifications", query, signal);
  const advice = STATUSES.find(({ status }) => status === query.status)?.advice;
  const any = list.items.length > 0;
  return stamp("queue", {
    tabs: STATUSES.map(tab),
    fill: { onclick: () => (caller() ? fill() : askToSignIn()) },
    total: any && `${number(list.total)} ${nounFor(list.total, "result", "results")}`,
    runs: any && list.items.map(entry),
    empty: !any && empty(t("Nothing here"), advice),
    pager: pager(list, t("Pages of results"), (page) => go(changed({ page }))),
  });
}

/**
 * Another run with the status that is being worked through.
 * @param {Run} run
 * @returns {Promise<Run | undefined>}
 */
export async function nextAfter(run) {
  /** @type {{items: Run[]}} */
  const { items } = await get("/classifications", { status: chosenStatus(), size: "2" });
  return items.find((other) => other.id !== run.id);
}

function chosenStatus() {
  return state().get("status") ?? "review";
}

/** @param {{status: string, label: string}} choice */
function tab({ status, label }) {
  return element("a", label, {
    ...inPage(new URLSearchParams({ status })),
    "aria-current": status === chosenStatus() && "true",
  });
}

/** @param {Run} run */
function entry(run) {
  const candidate = run.candidates.find(({ code }) => code === run.finalATU);
  return stamp("queued", {
    open: { ...inPage(changed({ run: run.id })), content: nameOf(run) },
    description: run.description,
    restricted: run.restricted && {},
    type: [
      element("strong", `ATU ${run.finalATU} `),
      candidate && `${titleOf(candidate)} `,
      candidate && element("span", score(candidate.score), { class: "count" }),
    ],
    badges: badges(run),
  });
}

function fill() {
  return act(byId("fill"), byId("fill-outcome"), async () => {
    show(byId("fill-outcome"), notice("Classifying. A large archive takes a while.", "info"));
    const done = await post("/admin/classify");
    await go(state());
    const summary =
      `Of ${counted(done.untyped, "untyped recording")}: ${number(done.classified)} classified, ` +
      `${number(done.alreadyClassified)} seen before, ${number(done.skipped)} with too little text.`;
    show(byId("fill-outcome"), notice(summary, "good"));
  });
}
