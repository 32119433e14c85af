/** The form on which a curator confirms or changes how dropped files are read. */

import { element, find, stamp } from "../dom.js";
import { counted, heading } from "../format.js";
import { act, badge } from "../states.js";
import { LOOKUP_USES, USES } from "./uses.js";

/** @import { Column, Questions } from "../types.js" */

/**
 * @param {Questions} questions
 * @param {(form: unknown) => Promise<unknown>} answer
 * @param {() => Promise<unknown>} discard
 */
export function questionsView(questions, answer, discard) {
  const { tables, gone, fresh, skipped, dateDoubt, details } = questions;
  const [index] = tables;
  const rights = rightsQuestions(questions);
  const form = stamp("questions", {
    gone: gone.length > 0 && `Published last time, and missing now: ${gone.join(", ")}.`,
    fresh:
      fresh.length > 0 &&
      `New since last time: ${fresh.join(", ")}. Take out of your files whatever must not be published.`,
    skipped: skipped.length > 0 && `Not read: ${skipped.join(", ")}.`,
    tables: tables.map((table) => tableView(table, table === index)),
    identity: !index.format && {},
    id: idOptions(index.columns, questions.id),
    rightsPart: rights.length > 0 && {},
    rights,
    dates: dateDoubt && {},
    dateQuestion: `How is a date such as ${dateDoubt?.cell} written?`,
    discard: { onclick: () => act(form, outcome, discard) },
  });
  const outcome = find("#questions-outcome", HTMLElement, form);
  for (const field of fieldsOf(form, "[name]")) {
    field.value = details[field.name] ?? "";
  }
  form.addEventListener("change", () => markIdentifier(form));
  markIdentifier(form);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    act(form, outcome, () =>
      answer({
        details: answersOf(form, "name"),
        columns: answersOf(form, "data-column"),
        words: answersOf(form, "data-word"),
        id: fieldsOf(form, "#id-column")[0]?.value,
      }),
    );
  });
  return form;
}

/**
 * @param {Questions["tables"][number]} table
 * @param {boolean} isIndex
 */
function tableView({ name, format, columns }, isIndex) {
  const filled = columns.filter(({ samples, ours }) => samples.length > 0 || ours);
  const unused = columns.filter((column) => !filled.includes(column));
  const isFirstTime = filled.every(({ isNew, samples }) => isNew || samples.length === 0);
  const uses = isIndex ? USES : LOOKUP_USES;
  return stamp("columns", {
    name,
    format: format && `These files are ${format}, which says itself what each part means.`,
    columns: filled.map((column) =>
      stamp("column", {
        header: column.header,
        badge: badgeOf(column, isFirstTime),
        samples: column.samples.map((sample) => element("li", sample)),
        use: {
          content: useOptions(uses, column.ours),
          disabled: Boolean(format),
          "aria-label": `Publish ${column.header} as`,
          "data-column": column.key,
        },
        remark: column.remark
          ? column.remark.replace(/^\p{Ll}/u, (first) => first.toUpperCase())
          : null,
      }),
    ),
    unused: unused.length > 0 && `Empty: ${unused.map(({ header }) => header).join(", ")}.`,
  });
}

/**
 * @param {Column} column
 * @param {boolean} isFirstTime when every column is new, saying so says nothing
 */
function badgeOf({ isNew, isDoubtful }, isFirstTime) {
  if (isNew && !isFirstTime) {
    return badge("New", "warning");
  }
  return isDoubtful && badge("Please check", "warning");
}

/**
 * @param {typeof USES} uses
 * @param {string} chosen
 */
function useOptions(uses, chosen) {
  /** @param {[string, string]} use */
  const option = ([value, label]) =>
    element("option", label, { value, selected: value === chosen });
  const isListed = !chosen || Object.values(uses).some((group) => chosen in group);
  return [
    option(["", ""]),
    !isListed && option([chosen, heading(chosen)]),
    ...Object.entries(uses).map(([label, group]) =>
      element("optgroup", Object.entries(group).map(option), { label }),
    ),
  ];
}

/**
 * @param {Column[]} columns
 * @param {string} chosen
 */
function idOptions(columns, chosen) {
  return [
    element("option", "None: number the rows", { value: "" }),
    ...columns
      .filter(({ samples }) => samples.length > 0)
      .map(({ header }) =>
        element("option", header, { value: header, selected: header === chosen }),
      ),
  ];
}

/**
 * The identifier is public even where its column has no other use.
 * @param {HTMLElement} form
 */
function markIdentifier(form) {
  const id = fieldsOf(form, "#id-column")[0]?.value;
  for (const use of fieldsOf(form, "[data-column]")) {
    find("option", HTMLOptionElement, use).text =
      use.dataset.column === id ? "Identifier" : "Leave out: not published";
  }
}

/** @param {Questions} questions */
function rightsQuestions({ words, silentRows }) {
  const asked = words.map(({ word, rows, isBlank, meaning }) =>
    stamp("rights", {
      question: `${isBlank ? "Rows with" : "Rows that say"} “${word}” (${counted(rows, "row")})`,
      answer: { "data-word": word },
      ...(meaning && { [meaning]: { selected: true } }),
    }),
  );
  const question = `Rows that say nothing of rights (${counted(silentRows, "row")})`;
  return silentRows > 0
    ? [...asked, stamp("rights", { question, answer: { name: "rights" } })]
    : asked;
}

/**
 * @param {HTMLElement} form
 * @param {string} selector
 */
function fieldsOf(form, selector) {
  return /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll(selector)]);
}

/**
 * The values of the fields that have an attribute, by what it says.
 * @param {HTMLElement} form
 * @param {string} attribute
 */
function answersOf(form, attribute) {
  return Object.fromEntries(
    fieldsOf(form, `[${attribute}]:enabled`).map((field) => [
      field.getAttribute(attribute),
      field.value,
    ]),
  );
}
