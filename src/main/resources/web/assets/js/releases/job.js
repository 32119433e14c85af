/** Sends a release's files, and follows the server's job to its report. */

import { authorization, get, Problem, problemOf } from "../api.js";
import { heading, number } from "../format.js";
import { link } from "../site.js";

/** @import { Report } from "../types.js" */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} stage
 * @property {number} progress
 * @property {number} done
 * @property {number} total
 * @property {Report} [report]
 * @property {{detail: string, status: number}} [problem]
 */

/** @typedef {(stage: string, share: number) => unknown} OnProgress */

const POLL_MILLISECONDS = 250;

/**
 * @param {File[]} files
 * @param {Record<string, string>} options
 * @param {OnProgress} onProgress
 * @returns {Promise<Report>}
 */
export async function runJob(files, options, onProgress) {
  onProgress("Sending…", 0);
  let job = await send(files, options, onProgress);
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
 * @returns {Promise<Job>}
 */
function send(files, options, onProgress) {
  const form = new FormData();
  for (const file of files) {
    form.append("file", file);
  }
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open("POST", link("/admin/releases", options));
    for (const [name, value] of Object.entries(authorization())) {
      upload.setRequestHeader(name, value);
    }
    upload.upload.onprogress = ({ loaded, total }) => onProgress("Sending…", loaded / total || 0);
    upload.onload = () =>
      upload.status === 202
        ? resolve(JSON.parse(upload.responseText))
        : reject(problemOf(upload.status, upload.responseText));
    upload.onerror = () =>
      reject(
        new Problem(
          "The upload broke off. A folder must be zipped first, and a file that was saved again " +
            "must be dropped again. Otherwise, check your connection.",
        ),
      );
    upload.send(form);
  });
}
