package org.talegraph.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** Pairs of a record and a node, held as numbers because there are millions of them. */
final class Links {
  /** Hears of one pair, by the numbers of its record and its node. */
  interface Visitor {
    void visit(int record, int node);
  }

  private final Map<Node, Integer> numbers = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private int[] pairs = new int[1024];
  private int length;

  void add(int record, int node) {
    if (length == pairs.length) {
      pairs = Arrays.copyOf(pairs, length * 2);
    }
    pairs[length++] = record;
    pairs[length++] = node;
  }

  /** The place of {@code node} in {@link #nodes()}, to which it is added if need be. */
  int number(Node node) {
    Integer known = numbers.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  List<Node> nodes() {
    return nodes;
  }

  void forEach(Visitor visitor) {
    for (int i = 0; i < length; i += 2) {
      visitor.visit(pairs[i], pairs[i + 1]);
    }
  }
}
