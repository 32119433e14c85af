/** What the check of dropped files found, and the buttons that publish them. */

import { post } from "../api.js";
import { byId, element, show, stamp } from "../dom.js";
import { counted } from "../format.js";
import { fetchAndSave, save } from "../save.js";
import { link } from "../site.js";
import { act, notice } from "../states.js";
import { showDiff } from "./diff.js";
import { findingsView } from "./findings.js";
import { activate, adminPath, impactOf, impactView } from "./impact.js";
import { previews } from "./preview.js";

/** @import { Content } from "../dom.js" */
/** @import { Impact, Report } from "../types.js" */
/** @typedef {{report: Report, job: string, manifest?: string, files: File[]}} Checked */
/** @typedef {Record<"discard" | "again" | "settle", () => unknown>} Steps */

const FILES_NAMED = 5;

/**
 * @param {Checked} checked
 * @param {Steps} steps
 */
export async function reportView({ report, job, manifest, files }, { discard, again, settle }) {
  const id = report.release;
  const impact = report.status === "staged" ? await impactOf(id) : undefined;
  const [verdict, advice] = outcomeOf(report);
  /** @param {() => unknown} work */
  const doing = (work) => (/** @type {Event & {currentTarget: HTMLElement}} */ event) => {
    event.preventDefault();
    act(event.currentTarget, byId("report-outcome"), async () => work());
  };
  /** @param {Content} outcome */
  const finish = async (outcome) => {
    await settle();
    show(byId("job"), element("div", outcome, { class: "sheet stack report" }));
    byId("job").focus();
  };
  const keep = async () => {
    await post(`${adminPath(id)}/keep`);
    const next = "Only curators can see it. Publish it from the list below.";
    await finish([element("h2", `${id} is staged`), element("p", next)]);
  };
  const workbook = link(`/admin/jobs/${job}`, { format: "xlsx" });
  const diff = element("div", []);
  if (impact?.current) {
    showDiff(diff, impact.current, id);
  }
  return stamp("report", {
    files: named(files),
    verdict,
    advice,
    decision: impact && { onsubmit: doing(async () => finish(await publish(id, impact))) },
    impact: impact && impactView(impact),
    keep: { onclick: doing(keep) },
    discard: { onclick: doing(discard) },
    again: manifest !== undefined && { onclick: again },
    manifest: manifest !== undefined && { onclick: () => save(manifest, "release.yaml") },
    preview: impact && {},
    explore: { href: link("/", { release: id }) },
    examples: impact && previews(id, impact.examples),
    workbook: report.groups.length > 0 && {
      onclick: doing(() => fetchAndSave(workbook, `${id}-findings.xlsx`)),
    },
    findings: findingsView(report),
    diffTitle: Boolean(impact?.current) && {},
    diff: Boolean(impact?.current) && diff,
  });
}

/**
 * @param {string} id
 * @param {Impact} impact
 */
async function publish(id, impact) {
  const { findings } = await activate(id, impact);
  const onward = [
    element("a", "Explore it", { href: link("/"), class: "button primary" }),
    element("a", "Name the site and add people", { href: link("/app/site") }),
  ];
  return [
    element("h2", `${id} is published`),
    ...findings.map((finding) => notice(finding.message, "warning")),
    element("p", onward, { class: "row" }),
  ];
}

/** @param {File[]} files */
function named(files) {
  const names = files.slice(0, FILES_NAMED).map(({ name }) => name.replace(/^\.\//, ""));
  const rest = files.length - names.length;
  return names.join(", ") + (rest > 0 ? ` and ${counted(rest, "more file")}` : "");
}

/** @param {Report} report */
function outcomeOf({ status, release, groups }) {
  /** @param {string} severity */
  const total = (severity) => {
    const own = groups.filter((group) => group.severity === severity);
    return counted(
      own.reduce((sum, group) => sum + group.count, 0),
      severity,
    );
  };
  switch (status) {
    case "refused":
      return [`${release} cannot be published`, `Correct ${total("error")}, and drop it again.`];
    case "unchanged":
      return [
        `${release} is already here`,
        "These files give a release that is in the list below.",
      ];
    case "repaired":
      return [`${release} is whole again`, "Its damaged files were written anew from these."];
    default:
      return [
        `${release} is ready to publish`,
        `No error, ${total("warning")}. Nothing is public yet.`,
      ];
  }
}
