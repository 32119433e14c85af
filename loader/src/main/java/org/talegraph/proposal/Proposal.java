package org.talegraph.proposal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.talegraph.table.Row;
import org.talegraph.table.Table;
import org.talegraph.table.document.XmlFormat;

/**
 * What {@code talegraph init} makes of a release's files.
 *
 * @param parts the index first
 * @param language that of the headers, if they show one
 * @param placeholders for each of our columns, the cells that stand for no value
 * @param questions those about the release as a whole; a column's are in its guess
 * @param skipped the tables that are not to be read
 */
public record Proposal(
    List<Part> parts,
    Optional<String> language,
    StatedRights rights,
    Map<String, Set<String>> placeholders,
    List<OpenQuestion> questions,
    List<String> skipped) {
  /**
   * One table, or several files that are alike.
   *
   * @param records the path of the records, in XML or JSON
   * @param format the format whose own mapping applies
   */
  public record Part(
      List<String> files,
      int rows,
      Optional<String> records,
      Optional<XmlFormat> format,
      List<Guess> columns) {
    static Part of(
        Table table, Optional<String> records, Optional<XmlFormat> format, List<Guess> columns) {
      List<String> files = table.rows().stream().map(Row::file).distinct().toList();
      return new Part(files, table.rows().size(), records, format, columns);
    }
  }

  /**
   * What the rows say of their rights.
   *
   * @param words those that are not ours, with the rows that have each
   * @param blanks likewise for the empty cells of each column of flags, which are answers too
   * @param silentRows the rows that say nothing
   */
  record StatedRights(Map<String, Long> words, Map<String, Long> blanks, long silentRows) {}
}
