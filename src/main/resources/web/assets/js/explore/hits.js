/** The list of results, with the words that were found marked. */

import { changed, inPage } from "../address.js";
import { element, stamp } from "../dom.js";
import { nameOf, separated } from "../format.js";
import { language, phrase, t } from "../messages.js";
import { pager } from "../pager.js";
import { pageOf } from "../site.js";
import { empty } from "../states.js";
import { chosenView, cleared, labelOf } from "./selection.js";
import { hitTable } from "./table.js";

/** @import { FieldValue, Hit, Profile, SearchResult, Snippet } from "../types.js" */

const VALUES_LISTED = 6;

/**
 * @param {Profile} profile
 * @param {SearchResult} result
 * @param {(page: number) => unknown} turnTo
 */
export function hits(profile, result, turnTo) {
  if (result.total === 0) {
    const clear = element("a", t("clear the search"), inPage(cleared()));
    return empty(
      t("No {0} match", t(profile.recordsNoun)),
      phrase("Try fewer words, end a word with * to match its beginning, or {0}.", clear),
    );
  }
  if (result.items.length === 0) {
    const first = element("a", t("Go to the first page"), inPage(changed({ page: null })));
    return empty(t("The results end before this page"), first);
  }
  const entries = () =>
    result.items.map((hit, index) => entry(profile, hit, result.languages[index]));
  return [
    chosenView() === "table"
      ? hitTable(profile, result)
      : element("ol", entries(), { class: "plain" }),
    pager(result, t("Pages of results"), turnTo),
  ];
}

/**
 * @param {Profile} profile
 * @param {Hit} hit
 * @param {Record<string, string>} languages
 */
function entry(profile, hit, languages) {
  const snippets = new Map(hit.snippets.map((snippet) => [snippet.field, snippet]));
  const texts = [];
  const facts = [];
  for (const { name, label, shown, text } of profile.fields) {
    const snippet = snippets.get(name);
    const values = shown ? (hit[name] ?? []) : [];
    const lang = languages[name] ?? "";
    const isProse = text && !profile.facets.some((facet) => facet.name === name);
    if (values.length > 0 && !isProse) {
      facts.push(
        fact(
          t(label),
          values.map((value) => ({ iri: value.iri, value: labelOf(name, value) })),
          snippet,
        ),
      );
    } else if (snippet && snippet.text !== hit.label) {
      const source =
        !shown && element("span", `${t(label)} `, { class: "eyebrow", lang: language });
      texts.push(element("p", [source, ...marked(snippet)], { class: "entry-text", lang }));
    } else if (values.length > 0 && nameOf(values[0]) !== hit.label) {
      texts.push(
        element("p", values.map(nameOf).join("; "), { class: "entry-text clamped", lang }),
      );
    }
  }
  const inLabel = hit.snippets.find(({ text }) => text === hit.label);
  return stamp("hit", {
    title: {
      content: inLabel ? marked(inLabel) : hit.label,
      href: pageOf(hit.iri),
      lang: languages.label ?? "",
    },
    texts: texts.length > 0 && texts,
    facts,
  });
}

/**
 * @param {string} label
 * @param {FieldValue[]} values
 * @param {Snippet | undefined} snippet may be of another name, such as a person's Cyrillic one
 */
function fact(label, values, snippet) {
  const listed = values.slice(0, VALUES_LISTED);
  const links = listed.map((value) => {
    const name = snippet?.text === nameOf(value) ? marked(snippet) : nameOf(value);
    const href = pageOf(value.iri);
    return href ? element("a", name, { href, lang: "" }) : element("span", name, { lang: "" });
  });
  const rest =
    values.length > listed.length && ` ${t("and {0} more", values.length - listed.length)}`;
  const elsewhere = snippet && !listed.some((value) => nameOf(value) === snippet.text);
  const found = elsewhere ? [" (", ...marked(snippet), ")"] : [];
  return element("div", [
    element("dt", label),
    " ",
    element("dd", [...separated(links, "; "), rest, ...found]),
  ]);
}

/** @param {Snippet} snippet */
function marked({ text, highlights }) {
  const pieces = highlights.flatMap(({ start, end }, index) => [
    text.slice(highlights[index - 1]?.end ?? 0, start),
    element("mark", text.slice(start, end)),
  ]);
  return [...pieces, text.slice(highlights.at(-1)?.end ?? 0)];
}
