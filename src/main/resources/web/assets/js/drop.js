/** Lets files and folders be dropped on an element, or chosen with its file inputs. */

/** What the system or an office program leaves beside the files. */
const LITTER = /(^|\/)(\.|~\$|Thumbs\.db$|desktop\.ini$)/i;

/**
 * @param {HTMLElement} zone
 * @param {(files: File[]) => unknown} take a file from a folder has its path within it as its name
 */
export function acceptFiles(zone, take) {
  for (const input of zone.querySelectorAll("input")) {
    input.addEventListener("change", () => {
      const files = [...(input.files ?? [])].flatMap((file) =>
        file.webkitRelativePath
          ? inFolder(file, file.webkitRelativePath.replace(/^[^/]*\//, ""))
          : file,
      );
      if (input.files?.length) {
        // Choosing the same file again, after correcting it, must count as a change.
        input.value = "";
        take(files);
      }
    });
  }
  zone.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      zone.classList.add("dragging");
    }
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dragging"));
  zone.addEventListener("drop", async (event) => {
    zone.classList.remove("dragging");
    const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === "file");
    if (items.length > 0) {
      event.preventDefault();
      take((await Promise.all(items.map((item) => filesOf(item, items.length === 1)))).flat());
    }
  });
}

/**
 * @param {DataTransferItem} item
 * @param {boolean} isAlone a folder that is dropped alone is the release, and not a part of it
 */
async function filesOf(item, isAlone) {
  const entry = item.webkitGetAsEntry();
  if (entry?.isDirectory) {
    return filesIn(
      /** @type {FileSystemDirectoryEntry} */ (entry),
      isAlone ? "" : `${entry.name}/`,
    );
  }
  return item.getAsFile() ?? [];
}

/**
 * @param {FileSystemDirectoryEntry} folder
 * @param {string} path
 * @returns {Promise<File[]>}
 */
async function filesIn(folder, path) {
  const reader = folder.createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const files = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const entry of batch) {
      if (entry.isDirectory) {
        const inner = /** @type {FileSystemDirectoryEntry} */ (entry);
        files.push(await filesIn(inner, `${path}${entry.name}/`));
      } else {
        const file = await new Promise((resolve, reject) =>
          /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
        );
        files.push(inFolder(file, path + entry.name));
      }
    }
  }
  return files.flat();
}

/**
 * The dot keeps the server from taking a loose text file for a transcript.
 * @param {File} file
 * @param {string} path
 */
function inFolder(file, path) {
  return LITTER.test(path) ? [] : [new File([file], `./${path}`)];
}

// A file that misses the zone would replace the page, and with it whatever has been typed.
for (const name of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(name, (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
}
