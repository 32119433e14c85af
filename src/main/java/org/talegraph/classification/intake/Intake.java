package org.talegraph.classification.intake;

import static org.talegraph.classification.run.Classifier.CANDIDATE;
import static org.talegraph.classification.run.Classifier.HAS_CANDIDATE;
import static org.talegraph.classification.run.Classifier.MODEL;
import static org.talegraph.classification.run.Classifier.MODEL_SHA;
import static org.talegraph.classification.run.Classifier.RANK;
import static org.talegraph.classification.run.Classifier.RESULT;
import static org.talegraph.classification.run.Classifier.RUN;
import static org.talegraph.classification.run.Classifier.SHA_256;
import static org.talegraph.classification.run.Classifier.TALE;
import static org.talegraph.classification.run.Classifier.USED_MODEL;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.talegraph.classification.run.Decision;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Literals;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.Policy;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.classification.run.TypeLinks;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.suggestion.Recording;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/**
 * Makes a run from outside whole: repairs it, links it to the release and fills in what follows.
 */
public final class Intake {
  private static final int MOST_CANDIDATES = 100;
  private static final String UNSPECIFIED_MODEL = "unspecified";

  private final Run run;
  private final Findings findings;
  private final Release release;

  private Intake(Draft draft, Release release) {
    this.run = draft.run();
    this.findings = draft.findings();
    this.release = release;
  }

  /** Changes the draft in place. It stops at the first step that finds an error. */
  public static void repair(Draft draft, Release release, Policy policy) {
    Intake intake = new Intake(draft, release);
    List<Runnable> steps =
        List.of(
            () -> ValueRepair.apply(draft.run().graph(), draft.findings()),
            intake::checkCandidates,
            intake::checkRoles,
            () -> TypeLinks.apply(draft.run(), release, draft.findings()),
            () -> complete(draft, release, policy));
    steps.stream().takeWhile(step -> !draft.isRefused()).forEachOrdered(Runnable::run);
  }

  /** The last step alone, for a run whose values and types are known to be right. */
  static void complete(Draft draft, Release release, Policy policy) {
    Intake intake = new Intake(draft, release);
    if (intake.linkTale()) {
      intake.rankCandidates();
      intake.describeRun();
      Decision.complete(draft.run(), policy);
    }
  }

  private void checkCandidates() {
    int count = run.result().links(HAS_CANDIDATE).size();
    if (count == 0 || count > MOST_CANDIDATES) {
      String message = "A run needs from 1 to %d candidates, each with a type and a score, not %d.";
      findings.add(Finding.error("candidates", message.formatted(MOST_CANDIDATES, count)));
    }
  }

  private void checkRoles() {
    Entity activity = run.activity();
    List<Node> roles = new ArrayList<>(List.of(activity.node(), run.result().node()));
    roles.addAll(run.result().values(HAS_CANDIDATE));
    roles.addAll(activity.values(USED_MODEL));
    run.snapshot().ifPresent(snapshot -> roles.add(snapshot.node()));
    run.reviews().forEach(review -> roles.add(review.node()));
    sentTale().ifPresent(tale -> roles.add(tale.node()));
    if (Set.copyOf(roles).size() < roles.size()) {
      String message =
          "The run, its result, candidates, model, text snapshot, reviews and tale each need an IRI"
              + " of their own.";
      findings.add(Finding.error("shared-iri", message));
    }
  }

  private Optional<Entity> sentTale() {
    return run.result().link(Rft.FOR_TALE).or(() -> run.activity().link(Rft.FOR_TALE));
  }

  private boolean linkTale() {
    Entity result = run.result();
    Optional<Entity> sent = sentTale();
    Optional<String> id =
        sent.flatMap(tale -> release.corpus().recording(tale.node()).map(Recording::id))
            .or(() -> sent.flatMap(tale -> tale.text(Dcterms.IDENTIFIER)))
            .or(() -> sent.flatMap(tale -> Naming.lastSegment(tale.node())))
            .or(() -> result.text(Dcterms.IDENTIFIER))
            .map(String::strip)
            .filter(text -> !text.isEmpty());
    if (id.isEmpty() || (sent.isEmpty() && result.values(Dcterms.IDENTIFIER).size() > 1)) {
      String message =
          "A run must name exactly one tale: by id (and the same meta.tale_id) in JSON, or by"
              + " rft:forTale in RDF.";
      findings.add(Finding.error("no-tale", message));
      return false;
    }
    result.remove(Dcterms.IDENTIFIER).addText(Dcterms.IDENTIFIER, id.get());
    Node tale = tale(id.get(), sent);
    result.addIfAbsent(Rft.FOR_TALE, tale);
    run.activity().addIfAbsent(Rft.FOR_TALE, tale);
    return true;
  }

  /** A mistyped id would keep a restricted recording's text from being withheld. */
  public static Finding noRecording(String id) {
    String message = "The current release has no recording %s, so the run is linked to none.";
    return Finding.of(
            id.startsWith(Naming.LOOSE_TEXT) ? Severity.INFO : Severity.WARNING,
            "no-recording",
            message.formatted(id))
        .withValue(id);
  }

  private Node tale(String id, Optional<Entity> sent) {
    Optional<Node> recording = release.corpus().recording(id).map(Recording::node);
    if (recording.isEmpty()) {
      findings.add(noRecording(id));
      Entity tale = sent.orElseGet(() -> run.result().at(release.iri("tale", id)));
      return tale.a(TALE).addTextIfAbsent(Dcterms.IDENTIFIER, id).node();
    }
    if (sent.isPresent() && !sent.get().node().equals(recording.get())) {
      sent.get().statements().forEach(run.graph()::delete);
      sent.get().rename(recording.get());
      findings.add(
          Finding.info("tale-linked", "forTale was linked to the recording " + id + ".")
              .about(recording.get().toString()));
    }
    return recording.get();
  }

  private void rankCandidates() {
    List<Entity> candidates = run.candidates();
    boolean unranked = candidates.stream().noneMatch(candidate -> candidate.has(RANK));
    for (int i = 0; i < candidates.size(); i++) {
      candidates.get(i).a(CANDIDATE).add(RANK, unranked ? Literals.integer(i + 1L) : null);
    }
  }

  private void describeRun() {
    Entity activity = run.activity();
    run.result().a(RESULT, Prov.ENTITY).add(Prov.WAS_GENERATED_BY, activity.node());
    Entity model = model();
    if (!activity.has(Dcterms.IDENTIFIER)) {
      activity.addText(
          Dcterms.IDENTIFIER,
          Naming.lastSegment(activity.node()).orElseGet(() -> derivedId(model)));
    }
    activity
        .a(RUN, Prov.ACTIVITY)
        .add(Prov.GENERATED, run.result().node())
        .addIfAbsent(USED_MODEL, model.node())
        .add(Prov.USED, model.node())
        .addIfAbsent(Prov.STARTED_AT_TIME, Literals.time(Instant.now()));
    String id = activity.text(Dcterms.IDENTIFIER).orElse("");
    if (!Naming.RUN_ID.matcher(id).matches()) {
      String message = "A run's id has up to 200 characters, and none of / \\ % ; ? #.";
      findings.add(Finding.error("bad-id", message).withValue(id));
    }
  }

  private Entity model() {
    Entity activity = run.activity();
    Entity model =
        activity
            .link(USED_MODEL)
            .or(() -> activity.links(Prov.USED).stream().filter(it -> it.is(MODEL)).findFirst())
            .orElseGet(() -> activity.at(release.iri("model", UNSPECIFIED_MODEL)));
    String id =
        model
            .text(MODEL_SHA)
            .or(() -> Naming.lastSegment(model.node()))
            .or(() -> model.text(Rdfs.LABEL))
            .orElse(UNSPECIFIED_MODEL);
    return model.a(MODEL, Prov.ENTITY).addTextIfAbsent(Dcterms.IDENTIFIER, id);
  }

  /** The same for the same content, so that a run with no id is known when it is sent again. */
  private String derivedId(Entity model) {
    List<Optional<String>> facts =
        List.of(
            Optional.of(run.signature()),
            model.text(Dcterms.IDENTIFIER),
            run.activity().text(Prov.STARTED_AT_TIME),
            run.snapshot().flatMap(snapshot -> snapshot.text(SHA_256)));
    return "run_"
        + Naming.hash(
            facts.stream().map(fact -> fact.orElse("")).collect(Collectors.joining("\n")));
  }
}
