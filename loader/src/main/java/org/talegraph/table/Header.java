package org.talegraph.table;

import java.util.List;
import java.util.Map;

/**
 * What the rows of one table share.
 *
 * @param positions where each column stands in a row, for those that the table has
 * @param mapped the columns that a mapping fills, each with the name that findings give it
 * @param unread the headers of the sheet's other columns
 */
record Header(
    String file,
    TableKind kind,
    Map<String, Integer> positions,
    Map<String, String> mapped,
    List<String> unread) {
  /** The name by which the curator knows the column. */
  String shown(String column) {
    return mapped.getOrDefault(column, column);
  }
}
