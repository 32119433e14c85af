package org.talegraph.classification.intake;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_BAND;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_SCORE;
import static org.talegraph.classification.run.Classifier.DECISION_POLICY_DOWNLOAD;
import static org.talegraph.classification.run.Classifier.DECISION_POLICY_ID;
import static org.talegraph.classification.run.Classifier.DELTA_TOP_12;
import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.FINAL_DECISION_SOURCE;
import static org.talegraph.classification.run.Classifier.FINAL_EXPERT_NOTE;
import static org.talegraph.classification.run.Classifier.FINAL_SAVED_AT;
import static org.talegraph.classification.run.Classifier.HAS_CANDIDATE;
import static org.talegraph.classification.run.Classifier.LABELS_DOWNLOAD;
import static org.talegraph.classification.run.Classifier.MODEL_PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.MODEL_SHA;
import static org.talegraph.classification.run.Classifier.MODEL_TAG;
import static org.talegraph.classification.run.Classifier.PREDICTED_TALE_TYPE;
import static org.talegraph.classification.run.Classifier.PREDICTIVE_MODEL;
import static org.talegraph.classification.run.Classifier.PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.RANK;
import static org.talegraph.classification.run.Classifier.SHA_256;
import static org.talegraph.classification.run.Classifier.TALE_STATUS;
import static org.talegraph.classification.run.Classifier.TASK;
import static org.talegraph.classification.run.Classifier.TEXT_COLS;
import static org.talegraph.classification.run.Classifier.TRAINED_AT;
import static org.talegraph.classification.run.Classifier.USED_MODEL;
import static org.talegraph.classification.run.Classifier.WARNING;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Literals;
import org.talegraph.classification.run.Provenance;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.http.JsonBody;
import org.talegraph.json.Json;
import org.talegraph.rdf.RdfReader;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;

/**
 * Says in RDF what a {@link Prediction} says, and no more, so that every form of input then goes
 * through the same repairs and checks. Types, numbers and times are still plain strings here.
 */
final class PredictionGraph {
  private final Release release;
  private final Prediction prediction;
  private final Prediction.Meta meta;
  private final Entity activity;

  PredictionGraph(JsonNode json, Release release) {
    this.release = release;
    this.prediction = JsonBody.lenient(json, Prediction.class);
    this.meta =
        requireNonNullElseGet(
            prediction.meta(),
            () -> JsonBody.lenient(Json.MAPPER.createObjectNode(), Prediction.Meta.class));
    this.activity = new Entity(RdfReader.emptyGraph(), named(meta.runUri()));
  }

  Run run() {
    Entity result = activity.at(named(meta.resultUri()));
    result.addText(Dcterms.IDENTIFIER, prediction.id()).addText(Dcterms.IDENTIFIER, meta.taleId());
    activity
        .addText(Dcterms.IDENTIFIER, meta.runId())
        .addText(Prov.STARTED_AT_TIME, meta.createdAt())
        .addIri(Prov.USED, meta.decisionPolicyDownloadUrl())
        .addIri(Prov.USED, meta.labelsDownloadUrl());
    requireNonNullElse(meta.warnings(), List.<String>of())
        .forEach(warning -> activity.addText(WARNING, warning));
    addModel();
    addDataset();
    first(meta.taleId(), prediction.id()).ifPresent(this::addText);
    addDecision(result);
    addCandidates(result);
    return new Run(activity, result);
  }

  private void addModel() {
    Optional<String> id = first(meta.modelSha(), meta.modelVersion(), meta.modelName());
    Optional<String> iri = first(meta.modelUri()).or(() -> id.map(it -> release.iri("model", it)));
    if (iri.isEmpty()) {
      return;
    }
    Entity model =
        activity
            .at(iri.get())
            .a(PREDICTIVE_MODEL)
            .addText(Dcterms.IDENTIFIER, id.orElse(null))
            .addText(Rdfs.LABEL, meta.modelName())
            .addText(MODEL_SHA, meta.modelSha())
            .addText(MODEL_TAG, meta.modelVersion())
            .addText(TRAINED_AT, meta.trainedAt())
            .addText(TASK, meta.task())
            .addText(Dcterms.DESCRIPTION, meta.note())
            .addIri(Rdfs.SEE_ALSO, meta.datasetLandingUrl());
    requireNonNullElse(meta.textCols(), List.<String>of())
        .forEach(column -> model.addText(TEXT_COLS, column));
    activity.add(USED_MODEL, model.node());
    Prediction.TypingSource source = meta.typingSource();
    if (source != null) {
      Entity book =
          activity
              .at(named(first(source.id()).map(name -> release.iri("biblio", name)).orElse(null)))
              .a(Dcterms.BIBLIOGRAPHIC_RESOURCE, Prov.ENTITY)
              .addText(Rdfs.LABEL, source.label())
              .addText(Dcterms.BIBLIOGRAPHIC_CITATION, source.citation())
              .addIri(Rdfs.SEE_ALSO, source.uri());
      model.add(Dcterms.SOURCE, book.node());
      activity.add(Prov.USED, book.node());
    }
  }

  private void addDataset() {
    first(meta.sourceVersion())
        .map(version -> Provenance.datasetSnapshot(activity, version, release))
        .ifPresent(dataset -> dataset.addIri(Rdfs.SEE_ALSO, meta.datasetLandingUrl()));
  }

  private void addText(String taleId) {
    String iri = first(meta.inputTextUri()).orElseGet(() -> release.iri("text", taleId));
    Provenance.textSnapshot(activity, iri, taleId).addText(SHA_256, meta.textSha256());
  }

  private void addDecision(Entity result) {
    result
        .addText(TALE_STATUS, meta.taleStatus())
        .addText(CONFIDENCE_BAND, meta.confidenceBand())
        .addText(DELTA_TOP_12, written(meta.deltaTop12()))
        .addText(DECISION_POLICY_ID, meta.decisionPolicy())
        .addIri(DECISION_POLICY_DOWNLOAD, meta.decisionPolicyDownloadUrl())
        .addIri(LABELS_DOWNLOAD, meta.labelsDownloadUrl())
        .addText(PRIMARY_ATU, meta.primaryAtu())
        .addText(MODEL_PRIMARY_ATU, meta.modelPrimaryAtu())
        .addText(FINAL_ATU, meta.finalAtu())
        .addText(FINAL_DECISION_SOURCE, meta.finalDecisionSource())
        .addText(FINAL_EXPERT_NOTE, meta.finalExpertNote())
        .addText(FINAL_SAVED_AT, meta.finalSavedAt());
  }

  private void addCandidates(Entity result) {
    int position = 0;
    for (Prediction.Candidate sent :
        requireNonNullElse(prediction.candidates(), List.<Prediction.Candidate>of())) {
      // The label keeps tied candidates in the order in which they were sent.
      String label = String.format(Locale.ROOT, "candidate%09d", position++);
      Entity candidate =
          activity
              .at(NodeFactory.createBlankNode(label))
              .add(RANK, sent.rank() == null ? null : Literals.integer(sent.rank()))
              .addText(PREDICTED_TALE_TYPE, sent.atu())
              .addText(CONFIDENCE_SCORE, written(sent.score()))
              .addText(CONFIDENCE_BAND, sent.confidenceBand());
      result.add(HAS_CANDIDATE, candidate.node());
    }
  }

  private static @Nullable String written(@Nullable BigDecimal number) {
    return number == null ? null : number.toString();
  }

  private static Node named(@Nullable String iri) {
    return first(iri).map(NodeFactory::createURI).orElseGet(NodeFactory::createBlankNode);
  }

  private static Optional<String> first(@Nullable String... texts) {
    return Arrays.stream(texts).filter(text -> text != null && !text.isBlank()).findFirst();
  }
}
