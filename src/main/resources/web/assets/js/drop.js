/** Lets files be dropped on an element, or chosen with its file input. */

import { find } from "./dom.js";

/**
 * @param {HTMLElement} zone
 * @param {(files: File[]) => unknown} take
 */
export function acceptFiles(zone, take) {
  const input = find("input[type=file]", HTMLInputElement, zone);
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // Choosing the same file again, after correcting it, must count as a change.
    input.value = "";
    if (files.length > 0) {
      take(files);
    }
  });
  zone.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      zone.classList.add("dragging");
    }
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dragging"));
  zone.addEventListener("drop", (event) => {
    zone.classList.remove("dragging");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) {
      event.preventDefault();
      take(files);
    }
  });
}

// A file that misses the zone would replace the page, and with it whatever has been typed.
for (const name of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(name, (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
}
