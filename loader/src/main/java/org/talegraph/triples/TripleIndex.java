package org.talegraph.triples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeCmp;
import org.talegraph.dump.SortedGraph;
import org.talegraph.dump.TripleTable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.order.IntSort;

/**
 * A release's graph as numbers, mapped from one file and so outside the heap. Thread-safe.
 *
 * @param bySubject subject, predicate, object
 * @param forwards predicate, subject, object
 * @param byObject object, predicate, subject
 * @param backwards predicate, object, subject
 */
public record TripleIndex(
    Permutation bySubject,
    ByPredicate forwards,
    Permutation byObject,
    ByPredicate backwards,
    TermIndex terms) {
  public static final String FILE = "triples.idx";

  public static TripleIndex open(Path releaseFolder) {
    try {
      Iterator<ByteBuffer> sections = Sections.map(releaseFolder.resolve(FILE)).iterator();
      return new TripleIndex(
          new Permutation(sections),
          new ByPredicate(sections),
          new Permutation(sections),
          new ByPredicate(sections),
          new TermIndex(sections));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + releaseFolder.resolve(FILE), e);
    }
  }

  public static void write(SortedGraph graph, Path releaseFolder) throws IOException {
    List<Node> stored = graph.terms().stream().map(TermIndex::asStored).toList();
    List<Node> terms = new ArrayList<>();
    int[] ids = new int[stored.size()];
    for (int position :
        IntSort.positions(
            ids.length,
            (one, other) -> NodeCmp.compareRDFTerms(stored.get(one), stored.get(other)))) {
      if (terms.isEmpty() || !terms.getLast().equals(stored.get(position))) {
        terms.add(stored.get(position));
      }
      ids[position] = terms.size();
    }
    try (Sections file = new Sections(releaseFolder.resolve(FILE))) {
      writeOrders(graph.triples().renumbered(ids), terms.size(), file);
      TermIndex.write(terms, file);
    }
  }

  /** Whether a term is the subject or the object of a triple. */
  public boolean isNode(int id) {
    return id > 0
        && id <= terms.size()
        && (bySubject.start(id) < bySubject.start(id + 1)
            || byObject.start(id) < byObject.start(id + 1));
  }

  /** Each order is made of one before it, since a stable sort keeps what that has achieved. */
  private static void writeOrders(TripleTable triples, int terms, Sections file)
      throws IOException {
    TripleTable rows = triples.sorted(0, 1, 2);
    Permutation.write(rows, terms, 0, 1, 2, file);
    rows = rows.by(1);
    ByPredicate.write(rows, terms, 0, 2, file);
    rows = rows.by(2);
    Permutation.write(rows, terms, 2, 1, 0, file);
    ByPredicate.write(rows.by(1), terms, 2, 0, file);
  }
}
