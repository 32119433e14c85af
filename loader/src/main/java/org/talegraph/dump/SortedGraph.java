package org.talegraph.dump;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeCmp;
import org.talegraph.rdf.CompactGraph;

/** A graph as a sorted list of its terms, and a sorted table of triples that refer to them. */
public final class SortedGraph {
  private final List<Node> terms;
  private final TripleTable triples;

  private SortedGraph(List<Node> terms, TripleTable triples) {
    this.terms = terms;
    this.triples = triples;
  }

  public static SortedGraph of(Graph graph) {
    CompactGraph numbered = graph instanceof CompactGraph compact ? compact : copyOf(graph);
    List<Node> terms = numbered.terms();
    int[] cells = numbered.cells();
    BitSet used = new BitSet();
    Arrays.stream(cells).forEach(used::set);
    Integer[] order = used.stream().boxed().toArray(Integer[]::new);
    Arrays.parallelSort(order, (one, other) -> compare(terms.get(one), terms.get(other)));
    int[] ranks = new int[terms.size()];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    Arrays.setAll(cells, cell -> ranks[cells[cell]]);
    return new SortedGraph(
        Arrays.stream(order).map(terms::get).toList(), new TripleTable(cells).sorted(0, 1, 2));
  }

  private static CompactGraph copyOf(Graph graph) {
    CompactGraph copy = new CompactGraph();
    graph.find().forEach(copy::add);
    return copy;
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
