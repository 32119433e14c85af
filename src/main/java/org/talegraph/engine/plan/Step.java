package org.talegraph.engine.plan;

import java.util.Optional;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/** Turns each row that comes in into any number of rows. */
public interface Step {
  Uses uses();

  /**
   * May be called many times.
   *
   * @param wanted the columns that will be read; the rows may have others too
   */
  Rows open(Rows input, Slots wanted);

  /**
   * Tries the step on a few rows. It is empty where that would cost too much or tell too little.
   */
  default Optional<Estimate> estimate(Batch sample) {
    return Optional.empty();
  }
}
