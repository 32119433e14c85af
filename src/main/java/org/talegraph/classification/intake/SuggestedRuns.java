package org.talegraph.classification.intake;

import static org.talegraph.classification.run.Classifier.CONFIDENCE_BAND;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_SCORE;
import static org.talegraph.classification.run.Classifier.DECISION_POLICY_ID;
import static org.talegraph.classification.run.Classifier.EVIDENCE_PASSAGES;
import static org.talegraph.classification.run.Classifier.EVIDENCE_WORDS;
import static org.talegraph.classification.run.Classifier.HAS_CANDIDATE;
import static org.talegraph.classification.run.Classifier.MODEL_TAG;
import static org.talegraph.classification.run.Classifier.PREDICTED_TALE_TYPE;
import static org.talegraph.classification.run.Classifier.RANK;
import static org.talegraph.classification.run.Classifier.SHA_256;
import static org.talegraph.classification.run.Classifier.SIMILAR_RECORDINGS;
import static org.talegraph.classification.run.Classifier.SUBMITTED_TEXT;
import static org.talegraph.classification.run.Classifier.TASK;
import static org.talegraph.classification.run.Classifier.TRAINED_AT;
import static org.talegraph.classification.run.Classifier.USED_MODEL;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.classification.run.Decision;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Literals;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.Policy;
import org.talegraph.classification.run.Provenance;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.classification.run.Spans;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.rdf.RdfReader;
import org.talegraph.suggestion.Recording;
import org.talegraph.suggestion.Suggester;
import org.talegraph.suggestion.Suggestion;
import org.talegraph.suggestion.TaleCorpus;
import org.talegraph.suggestion.Thresholds;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Gives the built-in suggester's answers the same provenance as any other classifier's. */
public record SuggestedRuns(Trained trained, Release release, Policy fallback) {
  public static final String POLICY = "cross_validated";
  private static final int HASH_IN_MODEL_ID = 12;

  public record Trained(Suggester suggester, Instant at) {}

  /** The same for the same model, tale and text, so that asking twice stores one run. */
  public String runId(String taleId, String text) {
    return "run_" + Naming.hash(String.join("\n", modelId(), taleId, text));
  }

  private String modelId() {
    return "talegraph-%s-%s"
        .formatted(Suggester.METHOD, release.info().hash().substring(0, HASH_IN_MODEL_ID));
  }

  /** A recording's own transcript is read beside its summary. */
  public Suggestion suggest(Optional<String> taleId, String text) {
    TaleCorpus corpus = release.corpus();
    return trained
        .suggester()
        .suggest(
            text,
            taleId
                .flatMap(corpus::recording)
                .map(recording -> corpus.summaryBeside(recording, text))
                .orElse(""));
  }

  /** The run for a suggestion that has candidates. */
  public Draft draft(String taleId, String text, Suggestion suggestion) {
    String id = runId(taleId, text);
    Entity activity =
        new Entity(RdfReader.emptyGraph(), NodeFactory.createURI(release.iri("run", id)))
            .addText(Dcterms.IDENTIFIER, id)
            .add(Prov.USED, Rft.ATU_SCHEME);
    addModel(activity);
    addText(activity, taleId, text);
    Entity result = activity.below("result").addText(Dcterms.IDENTIFIER, taleId);
    addCandidates(activity, result, taleId, suggestion);
    Thresholds thresholds = suggestion.thresholds();
    if (thresholds == null) {
      result.addText(DECISION_POLICY_ID, POLICY).addText(CONFIDENCE_BAND, Decision.LOW);
    } else {
      new Policy(POLICY, thresholds).writeOn(result);
    }
    Draft draft = new Draft(new Run(activity, result), new Findings());
    Intake.complete(draft, release, fallback);
    Findings findings = new Findings();
    suggestion.findings().forEach(findings::add);
    release
        .corpus()
        .recording(taleId)
        .filter(recording -> !recording.types().isEmpty())
        .ifPresent(
            recording ->
                findings.add(
                    Finding.warning(
                        "learned-from",
                        "The suggester has learned from this recording and its types, so it is no"
                            + " independent witness.")));
    return new Draft(draft.run(), findings);
  }

  private void addModel(Entity activity) {
    Entity dataset =
        Provenance.datasetSnapshot(activity, "sha256:" + release.info().hash(), release)
            .addText(Rdfs.LABEL, "Release " + release.info().id());
    Entity model =
        activity
            .at(release.iri("model", modelId()))
            .addText(Rdfs.LABEL, "Talegraph's suggester, on release " + release.info().id())
            .addText(MODEL_TAG, Suggester.METHOD)
            .addText(TASK, "ATU classification (Top-3)")
            .add(TRAINED_AT, Literals.time(trained.at()))
            .add(Prov.WAS_DERIVED_FROM, dataset.node());
    activity.add(USED_MODEL, model.node());
  }

  private void addText(Entity activity, String taleId, String text) {
    Optional<String> own = release.corpus().recording(taleId).flatMap(release.corpus()::mainText);
    Provenance.textSnapshot(activity, release.iri("text", taleId), taleId)
        .addText(SHA_256, DigestUtils.sha256Hex(text))
        .addText(SUBMITTED_TEXT, own.equals(Optional.of(text)) ? null : text);
  }

  private void addCandidates(Entity activity, Entity result, String taleId, Suggestion suggestion) {
    int rank = 0;
    for (Suggestion.Choice choice : suggestion.choices()) {
      rank++;
      List<String> similar =
          choice.similar().stream()
              .flatMap(node -> release.corpus().recording(node).stream())
              .map(Recording::id)
              .filter(id -> !id.equals(taleId))
              .toList();
      Entity candidate =
          activity
              .below("candidate/" + rank)
              .add(RANK, Literals.integer(rank))
              .add(PREDICTED_TALE_TYPE, release.type(choice.type(), result))
              .addText(Skos.NOTATION, choice.type().notation())
              .add(CONFIDENCE_SCORE, Literals.decimal(choice.score()))
              .addText(EVIDENCE_WORDS, Spans.write(choice.words()))
              .addText(EVIDENCE_PASSAGES, Spans.write(choice.passages()))
              .addText(SIMILAR_RECORDINGS, String.join("\n", similar));
      result.add(HAS_CANDIDATE, candidate.node());
    }
  }
}
