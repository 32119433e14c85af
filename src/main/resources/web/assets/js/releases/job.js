/** Sends a release's files, and follows the server's job to its report. */

import { authorization, get, Problem, problemOf } from "../api.js";
import { heading, number } from "../format.js";
import { link } from "../site.js";

/** @import { Draft, Job, Report } from "../types.js" */
/** @typedef {(stage: string, share: number) => unknown} OnProgress */

const POLL_MILLISECONDS = 250;

/**
 * @param {Job} started
 * @param {OnProgress} onProgress
 * @returns {Promise<Report>}
 */
export async function follow(started, onProgress) {
  let job = started;
  while (!job.report) {
    if (job.problem) {
      throw new Problem(job.problem.detail, job.problem.status);
    }
    const steps = job.total > 0 ? ` ${number(job.done)} of ${number(job.total)}` : "";
    onProgress(`${heading(job.stage)}…${steps}`, job.progress);
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    job = await get(`/admin/jobs/${job.id}`);
  }
  return job.report;
}

/**
 * Unlike fetch, XMLHttpRequest tells how much has been sent.
 * @param {File[]} files
 * @param {Record<string, string>} options
 * @param {OnProgress} onProgress
 * @returns {Promise<Draft>}
 */
export function send(files, options, onProgress) {
  const form = new FormData();
  for (const file of files) {
    form.append("file", file, file.name);
  }
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open("POST", link("/admin/drafts", options));
    for (const [name, value] of Object.entries(authorization())) {
      upload.setRequestHeader(name, value);
    }
    upload.upload.onprogress = ({ loaded, total }) =>
      onProgress(loaded < total ? "Sending…" : "Reading…", loaded / total || 0);
    upload.onload = () =>
      upload.status === 201
        ? resolve(JSON.parse(upload.responseText))
        : reject(problemOf(upload.status, upload.responseText));
    upload.onerror = () =>
      reject(
        new Problem(
          "The upload broke off. A file that was saved again must be dropped again. Otherwise, check your connection.",
        ),
      );
    upload.send(form);
  });
}
