package org.talegraph.table;

import java.util.List;
import java.util.Optional;
import org.talegraph.finding.Findings;

/** A way of telling which line of a sheet is its header. */
public interface Headers {
  /** A header is looked for among this many lines that are not empty. */
  int SEARCHED_LINES = 50;

  /** The best header among the lines; of equals, the first. */
  Optional<HeaderMatch> best(List<Line> lines, Sheet.Form form);

  /**
   * The columns of the sheet, if it can be read by its best header. Every fault is reported either
   * way.
   */
  Optional<HeaderMatch> accept(Sheet sheet, List<Line> lines, Findings findings);
}
