package org.talegraph.record;

import static org.talegraph.profile.GraphPattern.LABEL;
import static org.talegraph.profile.GraphPattern.NODE;
import static org.talegraph.profile.GraphPattern.RECORD;
import static org.talegraph.profile.GraphPattern.VALUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.talegraph.profile.Field;
import org.talegraph.profile.GraphPattern;

/** Evaluates fields over a graph, each with one query for all records. Thread-safe. */
final class ColumnReader {
  private final Graph graph;
  private final Labels labels;
  private final Map<Node, Integer> records;
  private final Map<GraphPattern, Links> solvedVias = new ConcurrentHashMap<>();

  ColumnReader(Graph graph, Labels labels, Map<Node, Integer> records) {
    this.graph = graph;
    this.labels = labels;
    this.records = records;
  }

  Column read(Field field) {
    Links links = new Links();
    Map<Node, Set<Node>> givenLabels = new HashMap<>();
    if (field.via().isPresent()) {
      readVia(field.via().get(), field, links, givenLabels);
    } else {
      field
          .pattern()
          .solve(
              graph,
              solution -> {
                if (records.containsKey(solution.get(RECORD))) {
                  links.add(solution, VALUE, records);
                  noteLabel(solution, field, givenLabels);
                }
              });
    }
    List<Value> values = new Values(graph, labels, field.key()).of(links.nodes(), givenLabels);
    return Column.of(values, links, records.size());
  }

  private void readVia(
      GraphPattern via, Field field, Links links, Map<Node, Set<Node>> givenLabels) {
    Links toNodes = solvedVias.computeIfAbsent(via, v -> Links.solve(v, NODE, graph, records));
    Map<Node, List<Integer>> valuesOfNode = new HashMap<>();
    field
        .pattern()
        .solveFrom(
            toNodes.nodes(),
            graph,
            solution -> {
              Node value = solution.get(field.value());
              if (value != null) {
                valuesOfNode
                    .computeIfAbsent(solution.get(NODE), node -> new ArrayList<>(1))
                    .add(links.number(value));
                noteLabel(solution, field, givenLabels);
              }
            });
    toNodes.forEach(
        (record, node) -> {
          for (int value : valuesOfNode.getOrDefault(toNodes.nodes().get(node), List.of())) {
            links.add(record, value);
          }
        });
  }

  private static void noteLabel(Binding solution, Field field, Map<Node, Set<Node>> givenLabels) {
    Node label = solution.get(LABEL);
    if (label != null) {
      givenLabels.computeIfAbsent(solution.get(field.value()), value -> new HashSet<>()).add(label);
    }
  }
}
