package org.talegraph.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.talegraph.finding.Finding;

/**
 * A row of a sheet before its header is known. The cells are already clean.
 *
 * @param doubts what to report of the cell at a position, if its column turns out to be read
 */
public record Line(int number, List<String> cells, Map<Integer, Finding> doubts) {
  private static final int MOST_LETTERS = 3;

  boolean isEmpty() {
    return doubts.isEmpty() && cells.stream().allMatch(String::isEmpty);
  }

  /** The position of the column in an address such as {@code AB12}. */
  public static int position(String address) {
    int number = 0;
    for (int i = 0; i < Math.min(address.length(), MOST_LETTERS) && address.charAt(i) >= 'A'; i++) {
      number = number * 26 + address.charAt(i) - 'A' + 1;
    }
    return number - 1;
  }

  /** Sets a cell of a row that is being read, whose empty cells need not be there. */
  public static void put(List<String> cells, int position, String text) {
    if (!text.isEmpty()) {
      cells.addAll(Collections.nCopies(Math.max(0, position + 1 - cells.size()), ""));
      cells.set(position, text);
    }
  }

  /** The letters by which a spreadsheet names the column at a position counted from 0. */
  public static String letters(int position) {
    String last = Character.toString('A' + position % 26);
    return position < 26 ? last : letters(position / 26 - 1) + last;
  }
}
