/** Replaces YASGUI's table, which makes a link of any IRI, `javascript:` ones too. */

import { element, show, stamp } from "../dom.js";
import { t } from "../messages.js";
import { pager } from "../pager.js";

import { empty } from "../states.js";
import { isLong, termView, textOf } from "./terms.js";

/** @import { Term } from "./terms.js" */

const PAGE_SIZE = 50;

/** A cell that a spreadsheet would run: it starts like a formula, and is not just a number. */
const FORMULA = /^(?![-+]?[\d.]+$)\s*[-+=@]/;

export class ResultTable {
  label = t("Table");
  priority = 10;

  /** @param {Untyped} viewer */
  constructor(viewer) {
    this.viewer = viewer;
  }

  /** @returns {string[]} */
  get variables() {
    return this.viewer.results.getVariables() ?? [];
  }

  /** @returns {Record<string, Term | undefined>[]} */
  get rows() {
    // The viewer's own bindings treat {{braces}} in a literal as a template, and rewrite them.
    const { results } = this.viewer;
    return results.getData().results?.bindings ?? results.getBindings() ?? [];
  }

  getIcon() {
    return document.createElement("span");
  }

  canHandleResults() {
    return Boolean(this.viewer.results) && this.variables.length > 0;
  }

  draw() {
    if (this.rows.length === 0) {
      show(
        this.viewer.resultsEl,
        empty(t("No results"), t("The query ran, and nothing matched it.")),
      );
    } else {
      this.#drawPage(1);
    }
  }

  download() {
    const cells = this.rows.map((row) => this.variables.map((name) => textOf(row[name])));
    const lines = [this.variables, ...cells].map((line) => line.map(csvCell).join(","));
    return {
      // The byte order mark lets Excel see that this is UTF-8.
      getData: () => `\uFEFF${lines.join("\r\n")}\r\n`,
      contentType: "text/csv",
      title: t("Download as CSV"),
      filename: "results.csv",
    };
  }

  /** @param {number} page */
  #drawPage(page) {
    const prefixes = this.viewer.getPrefixes();
    const rows = this.rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((row) => {
      const cells = this.variables.map((name) =>
        element("td", termView(row[name], prefixes, this.viewer.release), {
          class: isLong(row[name]) && "long",
        }),
      );
      return element("tr", cells);
    });
    const paging = { page, size: PAGE_SIZE, total: this.rows.length };
    const table = stamp("bindings", {
      variables: this.variables.map((name) => element("th", name, { scope: "col" })),
      rows,
      pager: pager(paging, t("Pages of results"), (next) => {
        this.#drawPage(next);
        this.viewer.resultsEl.querySelector(".scroll").focus();
      }),
    });
    show(this.viewer.resultsEl, table);
  }
}

/** @param {string} text */
function csvCell(text) {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}
