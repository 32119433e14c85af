package org.talegraph.record;

import static org.talegraph.profile.GraphPattern.NODE;
import static org.talegraph.profile.GraphPattern.RECORD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.talegraph.profile.Field;
import org.talegraph.profile.GraphPattern;
import org.talegraph.profile.RdfLists;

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
    Values values = new Values(labels);
    Links links =
        field
            .via()
            .map(via -> readVia(via, field, values))
            .orElseGet(() -> readDirectly(field, values));
    return Column.of(values.of(links.nodes()), links, records.size(), sequences(field));
  }

  private Map<Integer, List<Node>> sequences(Field field) {
    Map<Integer, List<Node>> sequences = new HashMap<>();
    Consumer<Binding> reader =
        solution -> {
          Integer record = records.get(solution.get(RECORD));
          if (record != null && solution.contains(GraphPattern.LIST)) {
            RdfLists.members(graph, solution.get(GraphPattern.LIST))
                .ifPresent(members -> sequences.put(record, members));
          }
        };
    field.sequence().ifPresent(pattern -> pattern.solve(graph, reader));
    return sequences;
  }

  private Links readDirectly(Field field, Values values) {
    Links links = new Links();
    Consumer<Binding> reader =
        solution -> {
          Integer record = records.get(solution.get(RECORD));
          Node value = solution.get(field.value());
          if (record != null && value != null) {
            links.add(record, links.number(value));
            values.note(value, solution);
          }
        };
    field.pattern().solve(graph, reader);
    return links;
  }

  private Links readVia(GraphPattern via, Field field, Values values) {
    Links toNodes = solvedVias.computeIfAbsent(via, this::solveVia);
    Links links = new Links();
    Map<Node, List<Integer>> valuesOfNode = new HashMap<>();
    Consumer<Binding> reader =
        solution -> {
          Node node = solution.get(NODE);
          Node value = solution.get(field.value());
          if (value != null) {
            valuesOfNode.computeIfAbsent(node, n -> new ArrayList<>(1)).add(links.number(value));
            values.note(value, solution);
          }
        };
    field.pattern().solveFrom(toNodes.nodes(), graph, reader);
    toNodes.forEach(
        (record, node) -> {
          for (int value : valuesOfNode.getOrDefault(toNodes.nodes().get(node), List.of())) {
            links.add(record, value);
          }
        });
    return links;
  }

  private Links solveVia(GraphPattern via) {
    Links links = new Links();
    via.solve(
        graph,
        solution -> {
          Integer record = records.get(solution.get(RECORD));
          Node node = solution.get(NODE);
          if (record != null && node != null) {
            links.add(record, links.number(node));
          }
        });
    return links;
  }
}
