package org.talegraph.classification.review;

import static org.talegraph.classification.run.Classifier.ANCHOR_FOR_DECISION;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_BAND;
import static org.talegraph.classification.run.Classifier.DECISION_POLICY_ID;
import static org.talegraph.classification.run.Classifier.DELTA_TOP_12;
import static org.talegraph.classification.run.Classifier.EVIDENCE_PASSAGES;
import static org.talegraph.classification.run.Classifier.EVIDENCE_WORDS;
import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.FINAL_DECISION_SOURCE;
import static org.talegraph.classification.run.Classifier.FINAL_EXPERT_NOTE;
import static org.talegraph.classification.run.Classifier.MIN_DELTA;
import static org.talegraph.classification.run.Classifier.MIN_SCORE;
import static org.talegraph.classification.run.Classifier.MODEL_PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.PREDICTED_TALE_TYPE;
import static org.talegraph.classification.run.Classifier.PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.RANK;
import static org.talegraph.classification.run.Classifier.SIMILAR_RECORDINGS;
import static org.talegraph.classification.run.Classifier.TALE_STATUS;
import static org.talegraph.classification.run.Classifier.USED_MODEL;
import static org.talegraph.classification.run.Classifier.WARNING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.talegraph.classification.intake.SuggestedRuns;
import org.talegraph.classification.run.Anchor;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.HeldText;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.RestrictedTexts;
import org.talegraph.classification.run.Run;
import org.talegraph.classification.run.Spans;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.Recording;
import org.talegraph.suggestion.TaleType;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/** Shows runs beside what a release says of their recordings and types, within its rights. */
public final class RunViews {
  private static final int DESCRIPTION_LENGTH = 160;

  private enum Depth {
    /** For a list: no text, evidence or reviews. */
    SUMMARY,
    STORED,
    /** A suggestion that has no id, and whose text the caller has. */
    UNSTORED
  }

  private final Release release;
  private final Run run;
  private final Depth depth;
  private final Optional<HeldText> held;

  private RunViews(Run unfiltered, Release release, Depth depth) {
    this.release = release;
    this.run = RestrictedTexts.over(unfiltered, release);
    this.depth = depth;
    this.held = depth == Depth.SUMMARY ? Optional.empty() : HeldText.of(run, release);
  }

  static RunView summary(Run run, Release release) {
    return new RunViews(run, release, Depth.SUMMARY).view(List.of());
  }

  public static RunView stored(Run run, Release release, List<Finding> findings) {
    return new RunViews(run, release, Depth.STORED).view(findings);
  }

  public static RunView unstored(Run run, Release release, List<Finding> findings) {
    return new RunViews(run, release, Depth.UNSTORED).view(findings);
  }

  static Optional<String> reviewer(Entity review) {
    return review
        .link(Prov.WAS_ATTRIBUTED_TO)
        .flatMap(agent -> agent.text(Rdfs.LABEL).or(() -> Naming.lastSegment(agent.node())));
  }

  private RunView view(List<Finding> findings) {
    Entity result = run.result();
    Optional<Recording> recording = release.corpus().recording(run.taleId());
    boolean isStored = depth != Depth.UNSTORED;
    List<Entity> reviews = run.reviews();
    return new RunView(
        isStored ? run.id() : null,
        isStored ? run.activity().node().toString() : null,
        isStored || recording.isPresent() ? run.taleId() : null,
        recording.map(it -> it.node().toString()).orElse(null),
        recording.flatMap(release.corpus()::shelfmark).orElse(null),
        recording.flatMap(this::description).orElse(null),
        recording.flatMap(release.corpus()::title).orElse(null),
        recording
            .filter(any -> depth != Depth.SUMMARY)
            .flatMap(release.corpus()::description)
            .orElse(null),
        recording.map(it -> it.types().stream().map(TypeCode::notation).toList()).orElse(null),
        recording.filter(Recording::restricted).isPresent(),
        run.activity().text(Prov.STARTED_AT_TIME).orElse(null),
        run.activity().link(USED_MODEL).map(RunViews::model).orElse(null),
        new RunView.Rule(
            result.text(DECISION_POLICY_ID).orElse(null),
            result.decimal(MIN_SCORE).orElse(null),
            result.decimal(MIN_DELTA).orElse(null)),
        result.text(TALE_STATUS).orElse(null),
        result.text(CONFIDENCE_BAND).orElse(null),
        result.decimal(DELTA_TOP_12).orElse(null),
        run.code(PRIMARY_ATU).orElse(null),
        run.code(MODEL_PRIMARY_ATU).orElse(null),
        run.code(FINAL_ATU).orElse(null),
        result.text(FINAL_DECISION_SOURCE).orElse(null),
        result.text(FINAL_EXPERT_NOTE).orElse(null),
        run.candidates().stream().map(this::candidate).toList(),
        reviews.size(),
        depth == Depth.SUMMARY ? null : reviews.stream().flatMap(RunViews::review).toList(),
        isStored ? held.map(HeldText::text).orElse(null) : null,
        withWarningsOfTheRun(findings));
  }

  private static RunView.Model model(Entity model) {
    return new RunView.Model(
        model.text(Dcterms.IDENTIFIER).orElse(null), model.text(Rdfs.LABEL).orElse(null));
  }

  private RunView.Candidate candidate(Entity candidate) {
    String code = Run.code(candidate, PREDICTED_TALE_TYPE).orElse("");
    Optional<TaleType> type = release.findType(code);
    boolean hasEvidence =
        depth != Depth.SUMMARY
            && run.result().text(DECISION_POLICY_ID).equals(Optional.of(SuggestedRuns.POLICY));
    Optional<String> input = held.filter(text -> hasEvidence && text.isInput()).map(HeldText::text);
    return new RunView.Candidate(
        candidate.integer(RANK).orElse(0),
        code,
        Run.score(candidate),
        type.map(it -> it.node().toString()).orElse(null),
        type.map(TaleType::title).orElse(null),
        depth == Depth.SUMMARY ? null : type.map(TaleType::definition).orElse(null),
        input.map(text -> Spans.read(candidate, EVIDENCE_WORDS, text)).orElse(null),
        input.map(text -> Spans.read(candidate, EVIDENCE_PASSAGES, text)).orElse(null),
        hasEvidence ? similar(candidate) : null);
  }

  private List<RunView.Similar> similar(Entity candidate) {
    return candidate
        .text(SIMILAR_RECORDINGS)
        .orElse("")
        .lines()
        .flatMap(id -> release.corpus().recording(id).stream())
        .map(
            it ->
                new RunView.Similar(
                    it.id(),
                    it.node().toString(),
                    release.corpus().shelfmark(it).orElse(it.id()),
                    description(it).orElse(null)))
        .toList();
  }

  private Optional<String> description(Recording recording) {
    return release.corpus().description(recording).map(RunViews::shortened);
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= DESCRIPTION_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, DESCRIPTION_LENGTH)) + "…";
  }

  private static Stream<RunView.PastReview> review(Entity review) {
    return review.link(Prov.GENERATED).stream()
        .map(
            decision ->
                new RunView.PastReview(
                    Run.code(decision, Rft.ASSIGNED_TYPE).orElse(""),
                    reviewer(review).orElse(null),
                    review.text(Prov.STARTED_AT_TIME).orElse(null),
                    decision.text(Rdfs.COMMENT).orElse(null),
                    decision.referrers(ANCHOR_FOR_DECISION).stream().map(Anchor::read).toList()));
  }

  private List<Finding> withWarningsOfTheRun(List<Finding> findings) {
    Stream<Finding> stored =
        run.activity().values(WARNING).stream()
            .filter(Node::isLiteral)
            .map(Node::getLiteralLexicalForm)
            .filter(text -> findings.stream().noneMatch(it -> it.message().equals(text)))
            .map(text -> Finding.warning("run-warning", text));
    return Stream.concat(findings.stream(), stored).toList();
  }
}
