package org.talegraph.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;

/** Gives keys and names to the nodes that a field's pattern found. */
final class Values {
  private final Graph graph;
  private final Labels labels;
  private final Optional<Node> keyProperty;

  Values(Graph graph, Labels labels, Optional<Node> keyProperty) {
    this.graph = graph;
    this.labels = labels;
    this.keyProperty = keyProperty;
  }

  /**
   * One value for each key, in natural order. A node with nothing to call it by gives none.
   *
   * @param givenLabels what the pattern bound to {@code ?label}, by node
   */
  List<Value> of(Collection<Node> nodes, Map<Node, Set<Node>> givenLabels) {
    Map<String, List<Node>> byKey = new HashMap<>();
    Map<String, List<Node>> byLocalName = new HashMap<>();
    for (Node node : nodes) {
      Optional<String> key = statedKey(node);
      if (key.isPresent()) {
        group(byKey, key.get()).add(node);
      } else if (node.isURI()) {
        group(byLocalName, Labels.localName(node.getURI())).add(node);
      } else if (node.isBlank()) {
        names(node, givenLabels).stream().findFirst().ifPresent(n -> group(byKey, n).add(node));
      }
    }
    // Two IRIs that merely end alike are two things, so they keep their full names.
    byLocalName.forEach(
        (name, iris) ->
            iris.forEach(iri -> group(byKey, iris.size() == 1 ? name : iri.getURI()).add(iri)));

    List<Value> values = new ArrayList<>();
    byKey.forEach(
        (key, terms) -> {
          if (!key.isBlank()) {
            values.add(value(key, terms, givenLabels));
          }
        });
    return NaturalOrder.sort(values, Value::key);
  }

  private Optional<String> statedKey(Node node) {
    if (node.isLiteral()) {
      return Optional.of(node.getLiteralLexicalForm());
    }
    return keyProperty.flatMap(
        property -> labels.rank(G.listSP(graph, node, property)).stream().findFirst());
  }

  private Value value(String key, List<Node> terms, Map<Node, Set<Node>> givenLabels) {
    terms.sort(Comparator.comparing(Node::toString));
    Set<String> names = new LinkedHashSet<>();
    terms.forEach(term -> names.addAll(names(term, givenLabels)));
    return new Value(key, names.isEmpty() ? List.of(key) : List.copyOf(names), List.copyOf(terms));
  }

  private List<String> names(Node node, Map<Node, Set<Node>> givenLabels) {
    List<String> names = new ArrayList<>();
    Set<Node> given = givenLabels.get(node);
    if (given != null) {
      names.addAll(labels.rank(given));
    }
    if (!node.isLiteral()) {
      names.addAll(labels.all(node));
    }
    return names;
  }

  private static List<Node> group(Map<String, List<Node>> groups, String key) {
    return groups.computeIfAbsent(key, absent -> new ArrayList<>(1));
  }
}
