package org.talegraph.classification.intake;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A classifier's JSON. A bare prediction and the full export differ only in how much of {@code
 * meta} they fill in.
 *
 * @param id the id of the tale
 */
record Prediction(
    @Nullable String id,
    @Nullable Meta meta,
    @JsonSetter(contentNulls = Nulls.FAIL) @Nullable List<Candidate> candidates) {

  @JsonNaming(SnakeCaseStrategy.class)
  record Candidate(
      @Nullable Integer rank,
      @JsonAlias("code") @Nullable String atu,
      @Nullable BigDecimal score,
      @Nullable String confidenceBand) {}

  record TypingSource(
      @Nullable String id,
      @Nullable String label,
      @Nullable String citation,
      @Nullable String uri) {}

  @JsonNaming(SnakeCaseStrategy.class)
  record Meta(
      @Nullable String runId,
      @Nullable String runUri,
      @Nullable String resultUri,
      @Nullable String createdAt,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          @Nullable List<String> warnings,
      @Nullable String taleId,
      @Nullable String inputTextUri,
      @Nullable String textSha256,
      @Nullable String modelUri,
      @Nullable String modelName,
      @Nullable String modelVersion,
      @Nullable String modelSha,
      @Nullable String trainedAt,
      @Nullable String task,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          @Nullable List<String> textCols,
      @Nullable String note,
      @Nullable TypingSource typingSource,
      @Nullable String sourceVersion,
      @JsonAlias({"dataset_url", "dataset_uri"}) @Nullable String datasetLandingUrl,
      @Nullable String decisionPolicy,
      @Nullable String decisionPolicyDownloadUrl,
      @Nullable String labelsDownloadUrl,
      @Nullable String taleStatus,
      @Nullable String confidenceBand,
      @Nullable BigDecimal deltaTop12,
      @Nullable String primaryAtu,
      @Nullable String modelPrimaryAtu,
      @Nullable String finalAtu,
      @Nullable String finalDecisionSource,
      @Nullable String finalExpertNote,
      @Nullable String finalSavedAt) {}
}
