package org.talegraph.table;

import java.util.List;

/** A row of a sheet before its header is known. The cells are already clean. */
record Line(int number, List<String> cells) {
  boolean isEmpty() {
    return cells.stream().allMatch(String::isEmpty);
  }

  /** The letters by which a spreadsheet names the column at a position counted from 0. */
  static String letters(int position) {
    String last = Character.toString('A' + position % 26);
    return position < 26 ? last : letters(position / 26 - 1) + last;
  }
}
