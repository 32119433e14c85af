package org.talegraph.triples;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.talegraph.order.IntSort;
import org.talegraph.order.Moments;

/** Puts all terms in the order of {@code ORDER BY} once, so that no query reads one to sort it. */
final class Ranks {
  private final List<Node> terms;
  private final int[] kindNumbers;
  private final List<Boolean> goesByText;
  private final @Nullable NodeValue[] keys;

  private Ranks(List<Node> terms, int[] kindNumbers, List<TermKind> kinds) {
    this.terms = terms;
    this.kindNumbers = kindNumbers;
    this.goesByText = kinds.stream().map(TermKind::goesByText).toList();
    this.keys = new NodeValue[terms.size()];
  }

  /** The ranks, like the {@code kindNumbers}, are by id, which is a term's position plus one. */
  static int[] of(List<Node> terms, int[] kindNumbers, List<TermKind> kinds) {
    Ranks order = new Ranks(terms, kindNumbers, kinds);
    int[] sorted = IntSort.positions(terms.size(), order::compare);
    int[] ranks = new int[terms.size() + 1];
    int rank = 0;
    for (int i = 0; i < sorted.length; i++) {
      rank += i > 0 && order.compare(sorted[i - 1], sorted[i]) == 0 ? 0 : 1;
      ranks[sorted[i] + 1] = rank;
    }
    return ranks;
  }

  private int compare(int one, int other) {
    int kind = kindNumbers[one + 1];
    if (kind == kindNumbers[other + 1] && goesByText.get(kind)) {
      return Integer.compare(one, other);
    }
    return BindingComparator.compareNodesRaw(key(one), key(other));
  }

  private @Nullable NodeValue key(int position) {
    if (keys[position] == null) {
      keys[position] = Moments.sortKey(TermKind.of(terms.get(position)).value(terms.get(position)));
    }
    return keys[position];
  }
}
