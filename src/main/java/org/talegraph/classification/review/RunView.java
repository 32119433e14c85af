package org.talegraph.classification.review;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talegraph.classification.run.Anchor;
import org.talegraph.classification.run.Decision;
import org.talegraph.finding.Finding;

/** A run as JSON. The OpenAPI schema {@code Classification} describes each field. */
public record RunView(
    @Nullable String id,
    @Nullable String iri,
    @Nullable String taleId,
    @Nullable String recording,
    @Nullable String label,
    @Nullable String description,
    @Nullable String title,
    @Nullable String summary,
    @Nullable List<String> archiveTypes,
    boolean restricted,
    @Nullable String created,
    @Nullable Model model,
    @Nullable Rule policy,
    @Nullable String taleStatus,
    @Nullable String confidenceBand,
    @Nullable BigDecimal deltaTop12,
    @Nullable String primaryATU,
    @Nullable String modelPrimaryATU,
    @Nullable String finalATU,
    @Nullable String finalDecisionSource,
    @Nullable String finalExpertNote,
    List<Candidate> candidates,
    int revision,
    @Nullable List<PastReview> reviews,
    @Nullable String text,
    List<Finding> findings) {

  record Model(@Nullable String id, @Nullable String name) {}

  record Rule(@Nullable String id, @Nullable BigDecimal minScore, @Nullable BigDecimal minDelta) {}

  record Candidate(
      int rank,
      String code,
      BigDecimal score,
      @Nullable String iri,
      @Nullable String title,
      @Nullable String definition,
      @Nullable List<Anchor> words,
      @Nullable List<Anchor> passages,
      @Nullable List<Similar> similar) {}

  record Similar(String id, String iri, String label, @Nullable String description) {}

  record PastReview(
      String finalATU,
      @Nullable String reviewer,
      @Nullable String at,
      @Nullable String note,
      List<Anchor> anchors) {}

  /** The answer for a text that cannot be judged. */
  public record Unjudged(
      String taleStatus,
      String confidenceBand,
      List<Candidate> candidates,
      List<Finding> findings) {
    public Unjudged(List<Finding> findings) {
      this(Decision.REVIEW, Decision.LOW, List.of(), findings);
    }
  }
}
