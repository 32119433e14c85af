package org.talegraph.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.system.Txn;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.Result;
import org.talegraph.profile.Field;
import org.talegraph.profile.Normaliser;
import org.talegraph.result.PlainValue;
import org.talegraph.sparql.QueryRunner;
import org.talegraph.sparql.Question;
import org.talegraph.sparql.SideGraph;
import org.talegraph.store.OpenRelease;

/** The values that parameters have in one release: for examples, lists and loose spellings. */
final class DataValues {
  private static final int LONGEST_LIST = 1000;
  private static final Var SAMPLE = Var.alloc("value");

  private record Vocabulary(String field, Node property) {}

  private final OpenRelease release;
  private final QueryRunner runner;
  private final Map<Vocabulary, Map<String, List<Node>>> spellings = new ConcurrentHashMap<>();

  private DataValues(OpenRelease release, QueryRunner runner) {
    this.release = release;
    this.runner = runner;
  }

  static DataValues of(OpenRelease release, QueryRunner runner) {
    return release.part(DataValues.class, open -> new DataValues(open, runner));
  }

  /** A value for each required parameter, such that those of one pattern fit together. */
  Map<String, String> examples(SavedQuery query) {
    Map<String, String> examples = new HashMap<>();
    Map<Var, List<Node>> chosen = new HashMap<>();
    for (Parameter parameter : query.parameters()) {
      Optional<String> example = parameter.example();
      if (example.isEmpty() && parameter.required()) {
        example =
            parameter.allowed().stream()
                .findFirst()
                .or(() -> sample(query, parameter, chosen))
                .or(() -> Optional.of(parameter.type().placeholder()));
      }
      if (example.isPresent()) {
        examples.put(parameter.name(), example.get());
        chosen.put(parameter.variable(), parameter.type().parse(example.get()).stream().toList());
      }
    }
    return examples;
  }

  /** The values to choose from; none if they are too many to list. */
  List<String> enumeration(SavedQuery query, Parameter parameter) {
    if (!parameter.enumerated()) {
      return parameter.allowed();
    }
    List<Node> values =
        block(query, parameter)
            .map(block -> find(query, parameter.variable(), block, Map.of(), LONGEST_LIST + 1))
            .orElse(List.of());
    return values.size() > LONGEST_LIST
        ? List.of()
        : values.stream().map(PlainValue::text).distinct().sorted().toList();
  }

  /**
   * The terms of the data that are, by the rules of the parameter's field, the same as this one.
   */
  List<Node> spelledLike(Node term, SavedQuery query, Parameter parameter) {
    if (parameter.like().isEmpty()) {
      return List.of(term);
    }
    String field = parameter.like().get();
    Normaliser normaliser = normaliser(field, query);
    Node property = property(query, parameter);
    var dataset = release.dataset();
    if (Txn.calculateRead(
        dataset, () -> dataset.getDefaultGraph().contains(null, property, term))) {
      return List.of(term);
    }
    return spellings
        .computeIfAbsent(new Vocabulary(field, property), key -> spellings(property, normaliser))
        .getOrDefault(normaliser.apply(PlainValue.text(term)), List.of(term));
  }

  private Map<String, List<Node>> spellings(Node property, Normaliser normaliser) {
    ElementPathBlock pattern = new ElementPathBlock();
    pattern.addTriple(Triple.create(Var.alloc("subject"), property, SAMPLE));
    return select(SAMPLE, pattern, Map.of(), Query.NOLIMIT, Optional.empty()).stream()
        .collect(Collectors.groupingBy(value -> normaliser.apply(PlainValue.text(value))));
  }

  private Optional<String> sample(
      SavedQuery query, Parameter parameter, Map<Var, List<Node>> chosen) {
    Optional<List<Node>> found =
        parameter.sample().isPresent()
            ? parameter.sample().map(pattern -> find(query, SAMPLE, pattern, Map.of(), 1))
            : block(query, parameter)
                .map(block -> find(query, parameter.variable(), block, chosen, 1));
    return found.orElse(List.of()).stream()
        .map(PlainValue::text)
        .filter(text -> !text.isBlank() && parameter.type().parse(text).isPresent())
        .findFirst();
  }

  private List<Node> select(
      Var variable,
      Element pattern,
      Map<Var, List<Node>> bound,
      long limit,
      Optional<SideGraph> side) {
    Query select = new Query();
    select.setQuerySelectType();
    select.setDistinct(true);
    select.addResultVar(variable);
    select.setQueryPattern(pattern);
    select.setLimit(limit);
    return runner.run(
        Question.of(release, () -> select)
            .seeing(side)
            .boundBy(op -> new Binder(bound).bind(op, List.of())),
        result ->
            ((Result.Rows) result)
                .rows().stream().map(row -> row.get(variable)).filter(Objects::nonNull).toList());
  }

  private Optional<ElementPathBlock> block(SavedQuery query, Parameter parameter) {
    return ParameterPatterns.of(query.parse(release.info().base()), parameter);
  }

  /** The matches in the release or, failing that, in a named graph that the query can see. */
  private List<Node> find(
      SavedQuery query, Var variable, Element pattern, Map<Var, List<Node>> bound, long limit) {
    Optional<SideGraph> side = runner.sideGraph(release, query.text().namesGraphs());
    List<Node> found = select(variable, pattern, bound, limit, Optional.empty());
    return found.isEmpty() && side.isPresent()
        ? select(variable, new ElementNamedGraph(side.get().name(), pattern), bound, limit, side)
        : found;
  }

  private Node property(SavedQuery query, Parameter parameter) {
    return block(query, parameter).stream()
        .flatMap(block -> block.getPattern().getList().stream())
        .filter(pattern -> pattern.isTriple() && pattern.getObject().equals(parameter.variable()))
        .map(TriplePath::getPredicate)
        .filter(Node::isURI)
        .findFirst()
        .orElseThrow(() -> unusable(query, parameter.variable() + " is the object of no property"));
  }

  private Normaliser normaliser(String name, SavedQuery query) {
    return release.profile().fields().stream()
        .filter(field -> field.name().equals(name))
        .map(Field::normaliser)
        .findFirst()
        .orElseThrow(() -> unusable(query, "the profile has no field " + name));
  }

  private static TalegraphException unusable(SavedQuery query, String reason) {
    return new TalegraphException(
        Kind.FAILED, "The saved query %s cannot use like: %s.".formatted(query.name(), reason));
  }
}
