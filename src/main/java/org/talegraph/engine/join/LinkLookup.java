package org.talegraph.engine.join;

import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.index.Matches;
import org.talegraph.triples.Adjacency;

/**
 * The triples that match a pattern with a given predicate and two different ends, as most patterns
 * are.
 */
final class LinkLookup implements IndexLookup {
  private final Place subject;
  private final Place object;
  private final Adjacency forwards;
  private final Adjacency backwards;
  private final RowTerms terms;

  LinkLookup(Place subject, int predicate, Place object, Execution run) {
    this.subject = subject;
    this.object = object;
    this.terms = run.terms();
    this.forwards = run.index().forwards().of(predicate);
    this.backwards = run.index().backwards().of(predicate);
  }

  @Override
  public int[] slots() {
    return new int[] {subject.slot(), object.slot()};
  }

  @Override
  public Matches in(Batch rows) {
    int[] subjects = rows.column(subject.slot());
    int[] objects = rows.column(object.slot());
    return new Matches() {
      private boolean backward;
      private int start;

      @Override
      public int find(int row) {
        int s = terms.stored(subject.in(subjects, row));
        int o = terms.stored(object.in(objects, row));
        backward = s == 0 && o != 0;
        if (s == 0 && o == 0) {
          start = forwards.start();
          return forwards.end() - start;
        }
        if (s != 0 && o != 0) {
          // What is read of such a match is never used, since the row has both values.
          start = forwards.start();
          return forwards.has(s, o) ? 1 : 0;
        }
        long range = backward ? backwards.range(o) : forwards.range(s);
        start = Adjacency.from(range);
        return Adjacency.to(range) - start;
      }

      @Override
      public void read(int value, int from, int count, int[] target, int at) {
        Adjacency links = backward ? backwards : forwards;
        boolean isKey = backward == (value == 1);
        for (int i = 0; i < count; i++) {
          target[at + i] = isKey ? links.key(start + from + i) : links.value(start + from + i);
        }
      }
    };
  }
}
