package org.talegraph.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;
import org.talegraph.profile.GraphPattern;

/** Gives keys and names to the nodes that one field's pattern finds. */
final class Values {
  private final Labels labels;
  private final Map<Node, Set<Node>> givenKeys = new HashMap<>();
  private final Map<Node, Set<Node>> givenLabels = new HashMap<>();
  private final Map<Node, Node> surroundings = new HashMap<>();

  Values(Labels labels) {
    this.labels = labels;
  }

  /**
   * Keeps the {@code ?key}, {@code ?label} and {@code ?within} that a solution gives to {@code
   * value}.
   */
  void note(Node value, Binding solution) {
    note(givenKeys, value, solution.get(GraphPattern.KEY));
    note(givenLabels, value, solution.get(GraphPattern.LABEL));
    if (solution.contains(GraphPattern.WITHIN)) {
      surroundings.merge(
          value,
          solution.get(GraphPattern.WITHIN),
          BinaryOperator.minBy(Comparator.comparing(Node::toString)));
    }
  }

  /** One value for each key, in natural order. A node with nothing to call it by gives none. */
  List<Value> of(Collection<Node> nodes) {
    Map<String, List<Node>> byKey = new HashMap<>();
    Map<String, List<Node>> byLocalName = new HashMap<>();
    for (Node node : nodes) {
      Optional<String> key = statedKey(node);
      if (key.isPresent()) {
        group(byKey, key.get()).add(node);
      } else if (node.isURI()) {
        group(byLocalName, Labels.localName(node.getURI())).add(node);
      }
    }
    // Two IRIs that merely end alike are two things, so they keep their full names.
    byLocalName.forEach(
        (name, iris) ->
            iris.forEach(iri -> group(byKey, iris.size() == 1 ? name : iri.getURI()).add(iri)));
    byKey.keySet().removeIf(String::isBlank);

    List<Value> values = new ArrayList<>(byKey.size());
    byKey.forEach((key, terms) -> values.add(value(key, terms)));
    return NaturalOrder.sort(values, Value::key);
  }

  private Optional<String> statedKey(Node node) {
    Optional<String> given = ranked(givenKeys, node).stream().findFirst();
    if (given.isPresent() || node.isURI()) {
      return given;
    }
    return node.isLiteral()
        ? Optional.of(node.getLiteralLexicalForm())
        : names(node).stream().findFirst();
  }

  private Value value(String key, List<Node> terms) {
    terms.sort(Comparator.comparing(Node::toString));
    Set<String> names = new LinkedHashSet<>();
    terms.forEach(term -> names.addAll(names(term)));
    Node within = surroundings.get(terms.getFirst());
    return new Value(
        key,
        names.isEmpty() ? List.of(key) : List.copyOf(names),
        List.copyOf(terms),
        within == null
            ? List.of()
            : within.isLiteral() ? List.of(within.getLiteralLexicalForm()) : labels.all(within));
  }

  private List<String> names(Node node) {
    List<String> names = new ArrayList<>(ranked(givenLabels, node));
    if (!node.isLiteral()) {
      names.addAll(labels.all(node));
    }
    return names;
  }

  private List<String> ranked(Map<Node, Set<Node>> given, Node node) {
    Set<Node> texts = given.get(node);
    return texts == null ? List.of() : labels.rank(texts);
  }

  private static void note(Map<Node, Set<Node>> given, Node value, @Nullable Node text) {
    if (text != null) {
      given.computeIfAbsent(value, absent -> new HashSet<>(2)).add(text);
    }
  }

  private static List<Node> group(Map<String, List<Node>> groups, String key) {
    return groups.computeIfAbsent(key, absent -> new ArrayList<>(1));
  }
}
