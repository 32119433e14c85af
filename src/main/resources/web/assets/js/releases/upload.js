/**
 * From dropped files to a published release. They are first sent as a dry run, because a stored
 * release would keep its id, and the corrected files could then not be loaded under it.
 */

import { go, state } from "../address.js";
import { byId, element, find, show, stamp } from "../dom.js";
import { acceptFiles } from "../drop.js";
import { counted } from "../format.js";
import { link } from "../site.js";
import { act } from "../states.js";
import { diffView } from "./diff.js";
import { findingsView } from "./findings.js";
import { runJob } from "./job.js";

/** @import { Report } from "../types.js" */

const region = byId("job");
const zone = byId("drop-zone");

export function acceptUploads() {
  acceptFiles(zone, (files) => submit(files, { dryRun: "true" }));
}

/**
 * @param {File[]} files
 * @param {Record<string, string>} options
 */
function submit(files, options) {
  return act(zone, region, async () => {
    show(region, stamp("progress"));
    const report = await runJob(files, options, (stage, share) => {
      show(find("[role=status]", HTMLElement, region), stage);
      find("progress", HTMLProgressElement, region).value = share;
    });
    await go(state());
    show(region, reportView(report, files));
    region.focus();
  });
}

/**
 * @param {Report} report
 * @param {File[]} files
 */
function reportView(report, files) {
  const [verdict, advice] = outcomeOf(report);
  return stamp("report", {
    files: files.map((file) => file.name).join(", "),
    verdict,
    advice,
    choices: report.status === "valid" && {},
    publish: { onclick: () => submit(files, {}) },
    stage: { onclick: () => submit(files, { activate: "false" }) },
    discard: { onclick: discard },
    findings: findingsView(report),
    diffTitle: report.diff && {},
    diff: report.diff && diffView(report.diff),
  });
}

function discard() {
  show(region, []);
  find("input", HTMLElement, zone).focus();
}

/**
 * @param {Report} report
 * @returns {[string, import("../dom.js").Content]}
 */
function outcomeOf({ status, release, triples, groups }) {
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
    case "valid":
      return [
        `${release} is ready to publish`,
        `${counted(triples, "triple")}, ${total("warning")}. Nothing is stored yet.`,
      ];
    case "unchanged":
      return [
        `${release} is already here`,
        "These files give a release that is in the list below.",
      ];
    case "repaired":
      return [`${release} is whole again`, "Its damaged files were written anew from these."];
    case "staged":
      return [`${release} is staged`, "Only curators can see it. Publish it from the list below."];
    case "published":
      return [`${release} is published`, element("a", "Explore it", { href: link("/") })];
  }
}
