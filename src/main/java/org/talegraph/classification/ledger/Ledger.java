package org.talegraph.classification.ledger;

import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.RECORDED_BY;
import static org.talegraph.classification.run.Classifier.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.talegraph.classification.intake.Draft;
import org.talegraph.classification.intake.ValueRepair;
import org.talegraph.classification.review.Review;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Decision;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.RestrictedTexts;
import org.talegraph.classification.run.Run;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.folktale.narrative.Propp;
import org.talegraph.validation.ShapeCheck;
import org.talegraph.vocabulary.Dcterms;

/** Records runs and reviews. Nothing reaches the store unless it fits the shapes. */
public final class Ledger {
  /** A run as it now stands in the store, in a graph of its own. */
  public record Entry(Run run, boolean isNew, List<Finding> findings) {}

  private final ResultStore store;
  private final Propp functions;
  private final Configuration configuration;
  private @Nullable ShapeCheck shapes;

  public Ledger(ResultStore store, Configuration configuration) {
    this.functions = Propp.functions(configuration);
    this.store = store;
    this.configuration = configuration;
  }

  public Run get(String id) {
    return store.read(graph -> require(graph, id).standalone());
  }

  boolean holds(String id) {
    return store.read(graph -> Run.find(graph, id).isPresent());
  }

  /** Whether an expert has decided on some run of that tale. */
  boolean isDecided(String taleId) {
    return store.read(
        graph ->
            new Entity(graph, NodeFactory.createLiteralString(taleId))
                .referrers(Dcterms.IDENTIFIER).stream()
                    .filter(entity -> entity.is(Classifier.RESULT))
                    .anyMatch(result -> Decision.isExperts(Run.of(result))));
  }

  /** Stores all the repaired drafts that are new, or none. */
  public List<Entry> record(List<Draft> drafts, Release release, String actor) {
    List<Finding> errors = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      if (!draft.isRefused()) {
        draft.run().activity().remove(RECORDED_BY).addText(RECORDED_BY, actor);
        check(draft.run(), release, draft.findings(), Graph.emptyGraph);
      }
      String place = drafts.size() > 1 ? "run " + (i + 1) : null;
      errorsIn(draft.findings()).forEach(error -> errors.add(error.inFile(place)));
    }
    refuseIfAny(errors);
    return store.write(graph -> drafts.stream().map(draft -> add(draft, graph, release)).toList());
  }

  /** Adds a review. It sees every review before it, because writes take turns. */
  public Entry review(String id, Review review, Release release, String reviewer) {
    // An unknown id is refused before a write can make the database.
    get(id);
    return store.write(
        graph -> {
          Run stored = require(graph, id);
          Run before = stored.standalone();
          Run after = stored.standalone();
          Findings findings = new Findings();
          review.apply(after, release, functions, reviewer, findings);
          if (!findings.has(Severity.ERROR)) {
            ValueRepair.apply(after.graph(), findings);
            check(after, release, findings, before.graph());
          }
          refuseIfAny(errorsIn(findings));
          before.result().statements().stream()
              .filter(triple -> !after.graph().contains(triple))
              .forEach(graph::delete);
          merge(after, graph);
          return new Entry(stored.standalone(), true, findings.list());
        });
  }

  private void check(Run run, Release release, Findings findings, Graph alreadyStored) {
    RestrictedTexts.secure(run, alreadyStored, release, findings);
    shapes().check(run.graph(), findings);
  }

  private synchronized ShapeCheck shapes() {
    if (shapes == null) {
      shapes = ShapeCheck.of(configuration, "shapes/classifications");
    }
    return shapes;
  }

  private static Entry add(Draft draft, Graph graph, Release release) {
    Optional<Run> known = Run.find(graph, draft.run().id()).map(Run::standalone);
    if (known.isPresent()) {
      compare(draft, known.get());
      return new Entry(known.get(), false, draft.findings().list());
    }
    // The reviewer who opens the run later should see the doubts that it arrived with.
    draft.findings().list().stream()
        .filter(finding -> finding.severity() == Severity.WARNING)
        .forEach(finding -> draft.run().activity().addText(WARNING, finding.message()));
    Run named =
        Naming.name(
            draft.run().standalone(), release, node -> graph.contains(node, Node.ANY, Node.ANY));
    merge(named, graph);
    Run stored = Run.of(new Entity(graph, named.result().node()));
    return new Entry(stored.standalone(), true, draft.findings().list());
  }

  private static void compare(Draft draft, Run known) {
    Run sent = draft.run();
    if (!sent.signature().equals(known.signature())) {
      throw new TalegraphException(
          Kind.CONFLICT,
          "Run %s is already stored, with another tale or other candidates. Nothing was stored."
                  .formatted(sent.id())
              + " Give the new run an id of its own.");
    }
    if (Decision.isExperts(sent)
        && !(Decision.isExperts(known) && sent.code(FINAL_ATU).equals(known.code(FINAL_ATU)))) {
      String message =
          "The run is already stored with another decision, which stays. To change it, send a"
              + " review to /classifications/%s/reviews.";
      draft.findings().add(Finding.warning("decision-differs", message.formatted(sent.id())));
    }
  }

  /** What the store already says of a shared node stays, so one run cannot rewrite another's. */
  private static void merge(Run run, Graph graph) {
    Set<Node> own = run.ownNodes();
    run.graph().stream()
        .filter(triple -> own.contains(triple.getSubject()) || isNews(triple, graph))
        .toList()
        .forEach(graph::add);
  }

  private static boolean isNews(Triple triple, Graph graph) {
    Entity subject = new Entity(graph, triple.getSubject());
    return !subject.has(triple.getPredicate()) && Run.PARTS.stream().noneMatch(subject::is);
  }

  static Run require(Graph graph, String id) {
    return Run.find(graph, id)
        .orElseThrow(() -> TalegraphException.notFound("There is no classifier run " + id + "."));
  }

  private static List<Finding> errorsIn(Findings findings) {
    return findings.list().stream().filter(it -> it.severity() == Severity.ERROR).toList();
  }

  private static void refuseIfAny(List<Finding> errors) {
    if (!errors.isEmpty()) {
      throw TalegraphException.refused(
          "Nothing was stored. " + errors.getFirst().message(), errors);
    }
  }
}
