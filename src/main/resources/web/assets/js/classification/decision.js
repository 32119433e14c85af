/** One run beside its text, with the form on which an expert decides. */

import { changed, go, inPage, state } from "../address.js";
import { get, Problem, post } from "../api.js";
import { element, find, show, stamp } from "../dom.js";
import { separated, time } from "../format.js";
import { t } from "../messages.js";
import { askToSignIn, caller, watchCaller } from "../session.js";
import { link, pageOf } from "../site.js";
import { act, empty, notice } from "../states.js";
import { Anchors } from "./anchors.js";
import { eraser } from "./erasure.js";
import { marked } from "./evidence.js";
import { nextAfter } from "./queue.js";
import { candidates, nameOf, verdict } from "./run.js";
import { offerTypes } from "./type-picker.js";

/** @import { Review, Run } from "./run.js" */

/** @type {Decision | undefined} */
let onScreen;

// Signing in must not cost what a reviewer has typed, so only the curator's buttons are redrawn.
watchCaller(() => onScreen?.showHistory());

/** @param {Run} run */
export function decisionView(run) {
  return new Decision(run).view;
}

class Decision {
  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.path = `/classifications/${encodeURIComponent(run.id)}`;
    this.view = stamp("run", {
      back: inPage(changed({ run: null })),
      title: nameOf(run),
      description: Boolean(run.text) && !isTheText(run) && run.description,
      public: !run.text && Boolean(run.summary) && {},
      summary: run.summary,
      provenance: provenance(run, this.path),
      text: run.text && { content: run.text, lang: "" },
      withheld: !run.text && withheld(run),
      verdict: verdict(run),
      candidates: candidates(run, run.finalATU ?? ""),
    });
    this.form = find("#decision", HTMLFormElement, this.view);
    this.anchors = new Anchors(this.view, () => this.showChoice());
    offerTypes(this.view, run, () => this.showChoice());

    this.form.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLInputElement && target.type === "radio") {
        this.showChoice();
      }
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (caller()) {
        act(this.form, this.part("#decision-outcome"), () => this.decide());
      } else {
        askToSignIn();
      }
    });
    this.showChoice();
    this.showHistory();
    onScreen = this;
  }

  /** @param {string} selector */
  part(selector) {
    return find(selector, HTMLElement, this.view);
  }

  chosenCode() {
    return `${new FormData(this.form).get("type") ?? ""}`;
  }

  showChoice() {
    const code = this.chosenCode();
    const label =
      code === this.run.modelPrimaryATU
        ? t("Confirm ATU {0}", code)
        : t("Override with ATU {0}", code);
    show(this.part("#decide"), code ? label : t("Choose a type"));
    this.part("#decide").toggleAttribute("disabled", !code);
    if (this.run.text) {
      const candidate = this.run.candidates.find((each) => each.code === code);
      const earlier = this.run.reviews?.at(-1)?.anchors ?? [];
      const anchors = [...earlier, ...this.anchors.added];
      show(this.part("#tale"), marked(this.run.text, candidate, anchors));
    }
  }

  showHistory() {
    const reviews = this.run.reviews ?? [];
    this.part("#history").hidden = reviews.length === 0;
    const redraw = () => go(state());
    const entries = reviews.map((review, index) =>
      reviewEntry(review, eraser("this note", `${this.path}/reviews/${index + 1}/note`, redraw)),
    );
    show(this.part("#reviews"), entries.toReversed());
    show(this.part("#erasers"), [
      (this.run.text || this.run.restricted) &&
        eraser("its stored text", `${this.path}/text`, redraw),
      eraser("this run", this.path, () => go(changed({ run: null }))),
    ]);
  }

  async decide() {
    const note = find("#note", HTMLTextAreaElement, this.view);
    const review = {
      finalATU: this.chosenCode(),
      note: note.value.trim() || undefined,
      anchors: this.anchors.all(),
      revision: this.run.revision,
    };
    this.run = await post(`${this.path}/reviews`, review).catch((cause) => this.catchUp(cause));
    note.value = "";
    this.anchors.clear();
    this.showHistory();

    const next = await nextAfter(this.run).catch(() => undefined);
    const onward = element(
      "a",
      next ? t("Review the next one") : t("Back to the queue"),
      inPage(changed({ run: next?.id ?? null })),
    );
    const outcome = this.part("#decision-outcome");
    show(
      outcome,
      notice([t("Recorded as ATU {0}.", this.run.finalATU ?? ""), " ", onward], "good"),
    );
    outcome.focus();
  }

  /**
   * If someone else decided first, shows their decision and keeps what this reviewer has typed.
   * @param {unknown} cause
   */
  async catchUp(cause) {
    if (cause instanceof Problem && cause.status === 409) {
      this.run = await get(this.path);
      this.showHistory();
      throw new Problem(
        t(
          "Someone else decided while this page was open. Their decision is below. Yours is not recorded; send it again if it should follow theirs.",
        ),
      );
    }
    throw cause;
  }
}

/**
 * @param {Run} run
 * @param {string} path
 */
function provenance(run, path) {
  const types = run.archiveTypes?.map((code) => `ATU ${code}`).join(", ");
  const parts = [
    run.recording && element("a", t("The recording"), { href: pageOf(run.recording) }),
    run.recording &&
      (types ? t("Typed by the archive as {0}", types) : t("Not typed by the archive")),
    run.model && t("Model: {0}", run.model.name ?? run.model.id ?? ""),
    run.created && time(run.created),
    element("a", t("Provenance as JSON-LD"), { href: link(path, { format: "jsonld" }) }),
  ];
  return separated(parts.filter(Boolean), " · ");
}

/**
 * A recording with no transcript is classified by its description, which need not show twice.
 * @param {Run} run
 */
function isTheText({ text, description }) {
  return Boolean(description && text?.startsWith(description.replace(/…$/, "")));
}

/** @param {Run} run */
function withheld({ restricted, summary }) {
  if (restricted && summary) {
    return notice(
      t("Access to this recording is restricted, so its transcript is withheld."),
      "info",
    );
  }
  return restricted
    ? empty(t("The text is withheld"), t("Access to this recording is restricted."))
    : empty(t("The text is not held here"), t("The classifier sent its result without the text."));
}

/**
 * @param {Review} review
 * @param {HTMLElement | false} eraseNote
 */
function reviewEntry({ finalATU, reviewer, at, note, anchors = [] }, eraseNote) {
  return stamp("decision", {
    type: `ATU ${finalATU}`,
    by: [reviewer && t("by {0}", reviewer), at && time(at)].filter(Boolean).join(", "),
    note,
    erase: Boolean(note) && eraseNote,
    anchors: anchors.map((anchor) => {
      const names = [anchor.motif, anchor.function].filter(Boolean).join(" · ");
      return element("p", [
        anchor.quote && element("q", anchor.quote, { class: "anchor-quote" }),
        " ",
        element("span", names, { class: "note" }),
      ]);
    }),
  });
}
