package org.talegraph.engine.join;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;
import org.talegraph.engine.plan.Estimate;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Ints;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;
import org.talegraph.index.Matches;

/**
 * A property path. A row that binds neither end is first given each node at which the path may
 * begin.
 */
public final class PathJoin implements Step {
  /** The bytes of ends that are remembered for later rows with the same start. */
  private static final int MOST_REMEMBERED = 2 << 20;

  private static final int ENTRY_BYTES = 80;

  private final Place subject;
  private final Path path;
  private final Place object;
  private final Execution run;
  private final PathWalker walker;
  private final Reach forwards;
  private final Reach backwards;
  private final Step begin;
  private final Step follow;
  private int @Nullable [] starts;

  public PathJoin(
      Place subject, Path path, Place object, Uses uses, @Nullable Probe probe, Execution run) {
    this.subject = subject;
    this.path = path;
    this.object = object;
    this.run = run;
    this.walker = new PathWalker(run);
    this.forwards = new Reach(true);
    this.backwards = new Reach(false);
    this.begin =
        new LookupJoin(new Starts(), Uses.joining(Slots.of(subject.slot())), probe, run.meter());
    this.follow = new LookupJoin(new Ends(), uses, probe, run.meter());
  }

  @Override
  public Uses uses() {
    return follow.uses();
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    return follow.open(begin.open(input, wanted.or(uses().all())), wanted);
  }

  @Override
  public Optional<Estimate> estimate(Batch sample) {
    if (isOpen(sample) && PathWalker.mayBeEmpty(path)) {
      // Every node is a start. Listing them would take longer than most queries.
      return Optional.of(new Estimate(run.index().terms().size(), 1, () -> Batch.ofSize(0)));
    }
    Estimate begun = begin.estimate(sample).orElseThrow();
    Batch rows = begun.sample().get();
    if (rows.size() == 0) {
      return Optional.of(begun);
    }
    return follow
        .estimate(rows)
        .map(
            ends ->
                new Estimate(
                    begun.growth() * ends.growth(),
                    begun.growth() * 2 * ends.cost(),
                    ends.sample()));
  }

  private boolean isOpen(Batch rows) {
    return subject.isVariable()
        && object.isVariable()
        && !rows.has(subject.slot())
        && !rows.has(object.slot());
  }

  private int[] starts() {
    if (starts == null) {
      starts = walker.starts(path);
      run.meter().hold((long) Integer.BYTES * starts.length);
    }
    return starts;
  }

  private final class Starts implements IndexLookup {
    @Override
    public int[] slots() {
      return new int[] {subject.slot()};
    }

    @Override
    public Matches in(Batch rows) {
      int[] subjects = rows.column(subject.slot());
      int[] objects = rows.column(object.slot());
      return new Matches() {
        private int[] found = new int[0];
        private final int[] asItIs = {0};

        @Override
        public int find(int row) {
          found =
              subject.in(subjects, row) == 0 && object.in(objects, row) == 0 ? starts() : asItIs;
          return found.length;
        }

        @Override
        public void read(int value, int from, int count, int[] target, int at) {
          System.arraycopy(found, from, target, at, count);
        }
      };
    }
  }

  private final class Ends implements IndexLookup {
    @Override
    public int[] slots() {
      return new int[] {subject.slot(), object.slot()};
    }

    @Override
    public Matches in(Batch rows) {
      int[] subjects = rows.column(subject.slot());
      int[] objects = rows.column(object.slot());
      return new Matches() {
        private int[] ends = new int[0];

        @Override
        public int find(int row) {
          int from = subject.in(subjects, row);
          int to = object.in(objects, row);
          ends = from == 0 ? backwards.from(to) : forwards.from(from);
          return from == 0 || to == 0 ? ends.length : waysBetween(from, to, ends);
        }

        /** Both places are given the far end, since a place that the row binds keeps its value. */
        @Override
        public void read(int value, int from, int count, int[] target, int at) {
          System.arraycopy(ends, from, target, at, count);
        }
      };
    }
  }

  /**
   * As in ARQ, a literal is reached by its value here, and a node of the graph alone reaches
   * itself.
   */
  private int waysBetween(int from, int to, int[] ends) {
    RowTerms terms = run.terms();
    boolean byValue = !terms.isResource(to) && !(object.isVariable() && object.equals(subject));
    IntPredicate arrives =
        end -> end == to || (byValue && terms.node(end).sameValueAs(terms.node(to)));
    if (path.hasZeroLengthComponent()
        && arrives.test(from)
        && !run.index().isNode(terms.stored(from))) {
      return 0;
    }
    run.meter().check();
    int ways = 0;
    for (int end : ends) {
      ways += arrives.test(end) ? 1 : 0;
    }
    return ways;
  }

  /** The ends of the path in one direction. */
  private final class Reach {
    private final ObjIntConsumer<Ints> walk;
    private final Ints found = new Ints(run.meter());
    private final Map<Integer, int[]> known = new HashMap<>();
    private long remembered;

    Reach(boolean forward) {
      this.walk = walker.ends(path, forward);
    }

    int[] from(int node) {
      int[] ends = known.get(node);
      if (ends == null) {
        if (remembered > MOST_REMEMBERED) {
          run.meter().hold(-remembered);
          known.clear();
          remembered = 0;
        }
        found.resize(0);
        walk.accept(found, node);
        long bytes = ENTRY_BYTES + (long) Integer.BYTES * found.size();
        run.meter().hold(bytes);
        remembered += bytes;
        ends = Arrays.copyOf(found.cells(), found.size());
        known.put(node, ends);
      }
      return ends;
    }
  }
}
