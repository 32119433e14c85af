package org.talegraph.table;

import java.util.List;
import java.util.Map;
import org.talegraph.finding.Finding;

/**
 * A row of a sheet before its header is known. The cells are already clean.
 *
 * @param doubts what to report of the cell at a position, if its column turns out to be read
 */
record Line(int number, List<String> cells, Map<Integer, Finding> doubts) {
  boolean isEmpty() {
    return doubts.isEmpty() && cells.stream().allMatch(String::isEmpty);
  }

  /** The letters by which a spreadsheet names the column at a position counted from 0. */
  static String letters(int position) {
    String last = Character.toString('A' + position % 26);
    return position < 26 ? last : letters(position / 26 - 1) + last;
  }
}
