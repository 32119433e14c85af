package org.talegraph.table;

import java.util.Collections;
import java.util.List;
import org.talegraph.finding.Finding;

/** A row of a sheet before its header is known. The cells are already clean. */
public record Line(int number, List<String> cells, List<Doubt> doubts) {
  /** Parts the values of a cell that has several. Clean text has no control characters. */
  public static final String BETWEEN_VALUES = "\u001F";

  /** The position of a doubt about the whole row. */
  public static final int WHOLE = -1;

  /**
   * The code of the doubt that every date cell raises; it counts only in {@link
   * TableKind#undated()}.
   */
  public static final String DATE_CELL = "date-for-code";

  /** What to report of the cell at a position, if its column turns out to be read. */
  public record Doubt(int position, Finding finding) {}

  private static final int MOST_LETTERS = 3;

  boolean isEmpty() {
    return doubts.stream().allMatch(doubt -> doubt.position() == WHOLE)
        && cells.stream().allMatch(String::isEmpty);
  }

  String cell(int position) {
    return position < cells.size() ? cells.get(position) : "";
  }

  static List<String> values(String cell) {
    return cell.contains(BETWEEN_VALUES) ? List.of(cell.split(BETWEEN_VALUES, -1)) : List.of(cell);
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
