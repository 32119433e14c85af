/** YASGUI's editor, with the profile's prefixes in place of those that it would fetch from afar. */

import { t } from "../messages.js";
import { prefixed } from "./terms.js";

/** @import { Profile } from "../types.js" */

/**
 * @param {HTMLElement} parent
 * @param {Record<string, string>} prefixes
 * @param {() => unknown} run
 */
export function createEditor(parent, prefixes, run) {
  const { Yasqe } = Yasgui;
  Yasqe.defaults.autocompleters = ["variables"];
  Yasqe.forkAutocompleter("prefixes", {
    name: "profile-prefixes",
    persistenceId: null,
    get: async () => Object.entries(prefixes).map(([name, iri]) => `${name}: <${iri}>`),
  });
  const editor = new Yasqe(parent, {
    persistenceId: null,
    showQueryButton: false,
    createShareableLink: null,
    consumeShareLink: null,
    editorHeight: "22rem",
    // Tab moves on, so that the editor is no trap for the keyboard.
    extraKeys: { "Ctrl-Enter": run, "Cmd-Enter": run, Tab: false, "Shift-Tab": false },
  });
  makeAccessible(parent, t("SPARQL query"));
  return editor;
}

/**
 * Names the CodeMirror within `parent`, if there is one, and lets the keyboard scroll it.
 * @param {HTMLElement} parent
 * @param {string} name
 */
export function makeAccessible(parent, name) {
  parent.querySelector(".CodeMirror textarea")?.setAttribute("aria-label", name);
  const scroller = parent.querySelector(".CodeMirror-scroll");
  if (scroller) {
    Object.assign(scroller, { tabIndex: 0, role: "group", ariaLabel: name });
  }
}

/**
 * A first query that lists some records.
 * @param {Profile} profile
 */
export function starter({ prefixes, recordClasses, recordsNoun }) {
  const [recordClass] = recordClasses;
  const own = Object.entries(prefixes).find(([, iri]) => recordClass.startsWith(iri));
  const declaration = own ? `PREFIX ${own[0]}: <${own[1]}>\n\n` : "";
  return `${declaration}# Some ${recordsNoun}. Type a prefix such as rdfs: and it is declared for you.
SELECT ?record ?property ?value
WHERE {
  ?record a ${prefixed(recordClass, prefixes) ?? `<${recordClass}>`} ;
    ?property ?value .
}
LIMIT 50
`;
}
