package org.talegraph.engine.join;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Slots;
import org.talegraph.index.Matches;
import org.talegraph.triples.Permutation;
import org.talegraph.triples.TripleIndex;

/** The triples that match a pattern, from the order of the index in which they lie together. */
public final class TripleLookup implements IndexLookup {
  private static final int SUBJECT = 0;
  private static final int PREDICATE = 1;
  private static final int OBJECT = 2;

  private final Place subject;
  private final Place predicate;
  private final Place object;
  private final int[] slots;
  private final boolean repeatsVariable;
  private final Execution run;

  private TripleLookup(Place subject, Place predicate, Place object, Execution run) {
    this.subject = subject;
    this.predicate = predicate;
    this.object = object;
    this.slots = new int[] {subject.slot(), predicate.slot(), object.slot()};
    this.repeatsVariable =
        same(SUBJECT, PREDICATE) || same(SUBJECT, OBJECT) || same(PREDICATE, OBJECT);
    this.run = run;
  }

  public static Step step(
      Place subject, Place predicate, Place object, @Nullable Probe probe, Execution run) {
    TripleLookup lookup = new TripleLookup(subject, predicate, object, run);
    IndexLookup quickest =
        predicate.isVariable() || lookup.repeatsVariable
            ? lookup
            : new LinkLookup(subject, predicate.term(), object, run);
    return new LookupJoin(quickest, Uses.joining(Slots.of(lookup.slots)), probe, run.meter());
  }

  @Override
  public int[] slots() {
    return slots;
  }

  @Override
  public Matches in(Batch rows) {
    return new Found(rows);
  }

  private boolean same(int place, int other) {
    return slots[place] >= 0 && slots[place] == slots[other];
  }

  private final class Found implements Matches {
    private final int[] subjects;
    private final int[] predicates;
    private final int[] objects;
    private final RowTerms terms = run.terms();
    private final TripleIndex index = run.index();
    private Permutation order = index.forwards().all();

    /** The place that the order begins with, and its term; 0 while all triples are read. */
    private int firstPlace;

    private int first;
    private int start;

    /** The positions that match, where they are not all those of a range. */
    private int @Nullable [] picked;

    Found(Batch rows) {
      subjects = rows.column(subject.slot());
      predicates = rows.column(predicate.slot());
      objects = rows.column(object.slot());
    }

    @Override
    public int find(int row) {
      int s = terms.stored(subject.in(subjects, row));
      int p = terms.stored(predicate.in(predicates, row));
      int o = terms.stored(object.in(objects, row));
      if ((s | p | o) < 0) {
        return 0;
      }
      picked = null;
      int count;
      if (s != 0) {
        count = range(index.bySubject(), SUBJECT, s, p, o);
      } else if (o != 0) {
        count = range(index.byObject(), OBJECT, o, p, 0);
      } else {
        count = range(index.forwards().all(), PREDICATE, p, 0, 0);
      }
      return repeatsVariable || (s != 0 && p == 0 && o != 0) ? pick(count, o) : count;
    }

    @Override
    public void read(int place, int from, int count, int[] target, int at) {
      if (picked != null) {
        for (int i = 0; i < count; i++) {
          target[at + i] = term(place, picked[from + i]);
        }
      } else if (place == firstPlace) {
        readFirst(start + from, count, target, at);
      } else if (place == secondPlace()) {
        for (int i = 0; i < count; i++) {
          target[at + i] = order.second(start + from + i);
        }
      } else {
        for (int i = 0; i < count; i++) {
          target[at + i] = order.third(start + from + i);
        }
      }
    }

    private int range(Permutation sorted, int place, int term, int second, int third) {
      order = sorted;
      firstPlace = place;
      first = term;
      start = sorted.start(term);
      int end = term == 0 ? sorted.size() : sorted.start(term + 1);
      if (second == 0) {
        return end - start;
      }
      start = sorted.seek(start, end, second, third);
      if (third == 0) {
        return sorted.seek(start, end, second + 1, 0) - start;
      }
      return start < end && sorted.second(start) == second && sorted.third(start) == third ? 1 : 0;
    }

    private int pick(int count, int o) {
      run.meter().check();
      picked =
          IntStream.range(start, start + count).filter(position -> fits(position, o)).toArray();
      return picked.length;
    }

    private boolean fits(int position, int o) {
      return (o == 0 || term(OBJECT, position) == o)
          && agree(SUBJECT, OBJECT, position)
          && agree(SUBJECT, PREDICATE, position)
          && agree(PREDICATE, OBJECT, position);
    }

    private boolean agree(int place, int other, int position) {
      return !same(place, other) || term(place, position) == term(other, position);
    }

    private void readFirst(int position, int count, int[] target, int at) {
      for (int done = 0; done < count; ) {
        int term = term(firstPlace, position + done);
        int end = Math.min(count, order.start(term + 1) - position);
        Arrays.fill(target, at + done, at + end, term);
        done = end;
      }
    }

    private int term(int place, int position) {
      if (place == firstPlace) {
        return first != 0 ? first : order.first(position);
      }
      return place == secondPlace() ? order.second(position) : order.third(position);
    }

    private int secondPlace() {
      return firstPlace == PREDICATE ? SUBJECT : PREDICATE;
    }
  }
}
