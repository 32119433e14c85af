package org.talegraph.classification.run;

import static org.talegraph.classification.run.Classifier.ANCHOR_FOR_DECISION;
import static org.talegraph.classification.run.Classifier.CANDIDATE;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_SCORE;
import static org.talegraph.classification.run.Classifier.HAS_CANDIDATE;
import static org.talegraph.classification.run.Classifier.HUMAN_REVIEW;
import static org.talegraph.classification.run.Classifier.INPUT_TEXT_SNAPSHOT;
import static org.talegraph.classification.run.Classifier.PREDICTED_TALE_TYPE;
import static org.talegraph.classification.run.Classifier.RANK;
import static org.talegraph.classification.run.Classifier.RESULT;
import static org.talegraph.classification.run.Classifier.REVIEW_NUMBER;
import static org.talegraph.classification.run.Classifier.RUN;
import static org.talegraph.classification.run.Classifier.TYPE_ANCHOR;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.talegraph.rdf.RdfReader;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** One execution of a classifier and its result, in any graph: the store's, or one of its own. */
public record Run(Entity activity, Entity result) {
  /** Other tools pass scores through binary floating point, which changes their last digits. */
  private static final MathContext COMPARED_DIGITS = new MathContext(10);

  /** The classes of the nodes that belong to one run. */
  public static final List<Node> PARTS =
      List.of(
          RUN,
          RESULT,
          CANDIDATE,
          INPUT_TEXT_SNAPSHOT,
          HUMAN_REVIEW,
          Rft.TYPING_DECISION,
          TYPE_ANCHOR);

  /** The run of a result that has been checked. */
  public static Run of(Entity result) {
    return new Run(result.link(Prov.WAS_GENERATED_BY).orElseThrow(), result);
  }

  public static Optional<Run> find(Graph graph, String id) {
    return identifiedBy(graph, id, RUN).stream()
        .flatMap(activity -> activity.referrers(Prov.WAS_GENERATED_BY).stream())
        .filter(entity -> entity.is(RESULT))
        .findFirst()
        .map(Run::of);
  }

  public static List<Entity> identifiedBy(Graph graph, String id, Node type) {
    return new Entity(graph, NodeFactory.createLiteralString(id))
        .referrers(Dcterms.IDENTIFIER).stream().filter(entity -> entity.is(type)).toList();
  }

  public Graph graph() {
    return result.graph();
  }

  public String id() {
    return activity.text(Dcterms.IDENTIFIER).orElseThrow();
  }

  public String taleId() {
    return result.text(Dcterms.IDENTIFIER).orElseThrow();
  }

  /** The code of the type that a property of the result names. */
  public Optional<String> code(Node property) {
    return code(result, property);
  }

  public static Optional<String> code(Entity entity, Node property) {
    return entity.link(property).flatMap(type -> type.text(Skos.NOTATION));
  }

  /** In order of rank; before there are ranks, best first. */
  public List<Entity> candidates() {
    return result.links(HAS_CANDIDATE).stream()
        .sorted(
            Comparator.comparing((Entity candidate) -> candidate.integer(RANK).orElse(0))
                .thenComparing(Run::score, Comparator.reverseOrder()))
        .toList();
  }

  public static BigDecimal score(Entity candidate) {
    return candidate.decimal(CONFIDENCE_SCORE).orElse(BigDecimal.ZERO);
  }

  public Optional<Entity> snapshot() {
    return activity.links(Prov.USED).stream()
        .filter(input -> input.is(INPUT_TEXT_SNAPSHOT))
        .findFirst();
  }

  /** Oldest first. */
  public List<Entity> reviews() {
    return result.referrers(Prov.USED).stream()
        .filter(user -> user.is(HUMAN_REVIEW))
        .sorted(
            Comparator.comparing(
                    (Entity review) -> review.decimal(REVIEW_NUMBER).orElse(BigDecimal.ZERO))
                .thenComparing(review -> review.text(Prov.STARTED_AT_TIME).orElse("")))
        .toList();
  }

  /** What the model said of which tale, without the stars that an export may have dropped. */
  public String signature() {
    return candidates().stream()
        .map(
            candidate ->
                code(candidate, PREDICTED_TALE_TYPE).orElse("").replace("*", "")
                    + "="
                    + score(candidate).round(COMPARED_DIGITS).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" ", taleId() + " ", ""));
  }

  /** The nodes that belong to this run alone. Models, texts, types and people are shared. */
  public Set<Node> ownNodes() {
    Set<Node> own = new LinkedHashSet<>(List.of(activity.node(), result.node()));
    result.links(HAS_CANDIDATE).forEach(candidate -> own.add(candidate.node()));
    snapshot().ifPresent(snapshot -> own.add(snapshot.node()));
    for (Entity review : result.referrers(Prov.USED)) {
      if (review.is(HUMAN_REVIEW)) {
        own.add(review.node());
        for (Entity decision : review.links(Prov.GENERATED)) {
          own.add(decision.node());
          decision.referrers(ANCHOR_FOR_DECISION).forEach(anchor -> own.add(anchor.node()));
        }
      }
    }
    return own;
  }

  /** This run in a graph of its own, with all that it refers to except parts of other runs. */
  public Run standalone() {
    Graph copy = RdfReader.emptyGraph();
    Set<Node> seen = new HashSet<>(ownNodes());
    Deque<Node> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (Triple triple : result.at(waiting.pop()).statements()) {
        copy.add(triple);
        Entity object = result.at(triple.getObject());
        if (!object.node().isLiteral()
            && seen.add(object.node())
            && PARTS.stream().noneMatch(object::is)) {
          waiting.push(object.node());
        }
      }
    }
    return new Run(new Entity(copy, activity.node()), new Entity(copy, result.node()));
  }
}
