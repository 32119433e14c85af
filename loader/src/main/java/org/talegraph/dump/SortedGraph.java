package org.talegraph.dump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.util.NodeCmp;

/** A graph as a sorted list of its terms, and a sorted table of triples that refer to them. */
public final class SortedGraph {
  private final List<Node> terms;
  private final TripleTable triples;

  private SortedGraph(List<Node> terms, TripleTable triples) {
    this.terms = terms;
    this.triples = triples;
  }

  public static SortedGraph of(Graph graph) {
    Map<Node, Integer> numbers = HashMap.newHashMap(graph.size() / 4);
    int[] cells = new int[3 * graph.size()];
    int cell = 0;
    for (var found = graph.find(); found.hasNext(); ) {
      Triple triple = found.next();
      cells[cell++] = numbers.computeIfAbsent(triple.getSubject(), node -> numbers.size());
      cells[cell++] = numbers.computeIfAbsent(triple.getPredicate(), node -> numbers.size());
      cells[cell++] = numbers.computeIfAbsent(triple.getObject(), node -> numbers.size());
    }
    List<Map.Entry<Node, Integer>> entries = new ArrayList<>(numbers.entrySet());
    entries.sort(Map.Entry.comparingByKey(SortedGraph::compare));
    int[] ranks = new int[entries.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[entries.get(rank).getValue()] = rank;
    }
    return new SortedGraph(
        entries.stream().map(Map.Entry::getKey).toList(),
        new TripleTable(Arrays.copyOf(cells, cell)).renumbered(ranks).sorted(0, 1, 2));
  }

  /** IRIs, then literals, then the rest. Jena's own order is the fallback, being much slower. */
  private static int compare(Node a, Node b) {
    if (a.isURI() || b.isURI()) {
      return a.isURI() && b.isURI() ? a.getURI().compareTo(b.getURI()) : a.isURI() ? -1 : 1;
    }
    if (a.isLiteral() != b.isLiteral()) {
      return a.isLiteral() ? -1 : 1;
    }
    int byText = a.isLiteral() ? a.getLiteralLexicalForm().compareTo(b.getLiteralLexicalForm()) : 0;
    return byText != 0 ? byText : NodeCmp.compareRDFTerms(a, b);
  }

  public List<Node> terms() {
    return terms;
  }

  /** Rows of subject, predicate and object, each a position in {@link #terms()}. */
  public TripleTable triples() {
    return triples;
  }
}
