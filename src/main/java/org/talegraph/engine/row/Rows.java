package org.talegraph.engine.row;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rows that are worked out as they are asked for, a batch at a time. */
@FunctionalInterface
public interface Rows {
  /**
   * Null at the end, and at every call after it. A batch is never empty, nor larger than {@link
   * Batch#MOST_ROWS}.
   */
  @Nullable Batch next();

  /** These rows, however many they are. */
  static Rows of(Batch all) {
    return new Rows() {
      private int sent;

      @Override
      public @Nullable Batch next() {
        int from = sent;
        sent = Math.min(all.size(), from + Batch.MOST_ROWS);
        if (from == sent) {
          return null;
        }
        return sent - from == all.size() ? all : all.range(from, sent);
      }
    };
  }

  /** Rows whose work does not begin until the first is asked for. */
  static Rows later(Supplier<Rows> rows) {
    return of(Batch.UNIT).flatMap(unit -> rows.get());
  }

  /** The rows of each source in turn. */
  static Rows concat(Iterator<Rows> sources) {
    return new Rows() {
      private Rows current = () -> null;

      @Override
      public @Nullable Batch next() {
        Batch batch = current.next();
        while (batch == null && sources.hasNext()) {
          current = sources.next();
          batch = current.next();
        }
        return batch;
      }
    };
  }

  /** Batches that {@code change} leaves empty are dropped. */
  default Rows map(UnaryOperator<Batch> change) {
    return () -> {
      for (Batch batch = next(); batch != null; batch = next()) {
        Batch changed = change.apply(batch);
        if (changed.size() > 0) {
          return changed;
        }
      }
      return null;
    };
  }

  default Rows flatMap(Function<Batch, Rows> expand) {
    return new Rows() {
      private @Nullable Rows current = () -> null;

      @Override
      public @Nullable Batch next() {
        while (current != null) {
          Batch batch = current.next();
          if (batch != null) {
            return batch;
          }
          Batch source = Rows.this.next();
          current = source == null ? null : expand.apply(source);
        }
        return null;
      }
    };
  }

  default void forEach(Consumer<Batch> action) {
    for (Batch batch = next(); batch != null; batch = next()) {
      action.accept(batch);
    }
  }
}
