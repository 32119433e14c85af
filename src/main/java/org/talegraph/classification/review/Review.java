package org.talegraph.classification.review;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talegraph.classification.run.Anchor;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Decision;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.HeldText;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.classification.run.TypeLinks;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.folktale.narrative.Propp;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;

/**
 * An expert's decision on a run, as it is sent.
 *
 * @param revision the number of reviews that the expert saw
 */
public record Review(
    @Nullable String finalATU,
    @Nullable String note,
    @JsonSetter(contentNulls = Nulls.FAIL) @Nullable List<Anchor> anchors,
    @Nullable Integer revision) {
  private static final int LAST_ATU_NUMBER = 2499;
  private static final int MOST_ANCHORS = 50;

  /** Adds this review to a standalone run, unless an error is found. */
  public void apply(Run run, Release release, Propp functions, String reviewer, Findings findings) {
    List<Anchor> sent = Objects.requireNonNullElse(anchors, List.of());
    if (finalATU == null || sent.size() > MOST_ANCHORS) {
      throw TalegraphException.invalid(
          "A review needs finalATU, the code of a type, and may have up to %d anchors."
              .formatted(MOST_ANCHORS));
    }
    guardEarlierDecision(run, reviewer, findings);
    Optional<TypeCode> code =
        TypeLinks.atuCode(finalATU).filter(type -> type.number() <= LAST_ATU_NUMBER);
    if (code.isEmpty()) {
      findings.add(TypeLinks.notACode(finalATU));
      return;
    }
    Entity agent =
        run.result()
            .at(release.iri("reviewer", reviewer))
            .a(Prov.AGENT_CLASS)
            .addText(Rdfs.LABEL, reviewer);
    TypeCode type = meant(code.get(), run, release, findings);
    Entity decision = Decision.review(run, release.type(type, agent), note, agent, Instant.now());
    Optional<String> text = HeldText.of(run, release).map(HeldText::text);
    for (int i = 0; i < sent.size(); i++) {
      sent.get(i).addTo(decision, i + 1, text, release, functions, findings);
    }
  }

  private void guardEarlierDecision(Run run, String reviewer, Findings findings) {
    List<Entity> earlier = run.reviews();
    String last =
        earlier.isEmpty() ? null : RunViews.reviewer(earlier.getLast()).orElse("An expert");
    String decided =
        "%s has decided on %s".formatted(last, run.code(Classifier.FINAL_ATU).orElse(""));
    if (revision != null && revision != earlier.size()) {
      throw new TalegraphException(
          Kind.CONFLICT,
          "The run is at revision %d, not %d%s. Read it again, then send your review."
              .formatted(earlier.size(), revision, last == null ? "" : ": " + decided));
    }
    if (revision == null && last != null && !last.equals(reviewer)) {
      findings.add(
          Finding.warning(
              "earlier-review",
              decided + " before you. That review stays, and yours is now final."));
    }
  }

  /**
   * An expert may name a type that the archive lacks, so a missing star is put back only when the
   * starred type is one of the run's own candidates.
   */
  private static TypeCode meant(TypeCode code, Run run, Release release, Findings findings) {
    if (release.corpus().types().find(code).isPresent()) {
      return code;
    }
    List<String> offered =
        run.candidates().stream()
            .flatMap(candidate -> Run.code(candidate, Classifier.PREDICTED_TALE_TYPE).stream())
            .toList();
    List<TypeCode> starred = release.corpus().types().starredFormsOf(code);
    if (starred.size() == 1 && offered.contains(starred.getFirst().notation())) {
      findings.add(TypeLinks.starRestored(code, starred.getFirst()));
      return starred.getFirst();
    }
    findings.add(TypeLinks.unknownType(code));
    return code;
  }
}
