package org.talegraph.rdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.jena.graph.Node;

/** Numbers terms from 1, in a third of the memory that a map would take. */
final class TermNumbers {
  private final List<Node> terms = new ArrayList<>();

  /** Each entry is a term's hash above its number, so that a probe seldom reads another term. */
  private long[] table = new long[16];

  /** The term's number, which is new if the term is. */
  int add(Node term) {
    int hash = hash(term);
    int at = place(term, hash);
    if (table[at] != 0) {
      return (int) table[at];
    }
    terms.add(term);
    table[at] = (long) hash << Integer.SIZE | terms.size();
    if (3L * terms.size() > 2L * table.length) {
      grow();
    }
    return terms.size();
  }

  /** The term's number, or -1. */
  int find(Node term) {
    long entry = table[place(term, hash(term))];
    return entry == 0 ? -1 : (int) entry;
  }

  Node get(int number) {
    return terms.get(number - 1);
  }

  List<Node> all() {
    return Collections.unmodifiableList(terms);
  }

  private int place(Node term, int hash) {
    int at = hash & (table.length - 1);
    while (table[at] != 0
        && !((int) (table[at] >>> Integer.SIZE) == hash && get((int) table[at]).equals(term))) {
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        table[place(get((int) entry), (int) (entry >>> Integer.SIZE))] = entry;
      }
    }
  }

  private static int hash(Node term) {
    return (int) ((term.hashCode() * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
  }
}
