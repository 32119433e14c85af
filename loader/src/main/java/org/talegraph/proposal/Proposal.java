package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.table.Row;
import org.talegraph.table.Spelling;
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
    Optional<DateDoubt> dateDoubt,
    List<String> skipped) {

  /** A date that could have its day or its month first. With dots, it is most likely the day. */
  public record DateDoubt(String cell, boolean dotted) {}

  /**
   * One table, or several files that are alike.
   *
   * @param records the path of the records, in XML or JSON
   * @param format the format whose own mapping applies
   * @param samples a few values of each column, in the order of the table. They may be private
   */
  public record Part(
      List<String> files,
      int rows,
      Optional<String> records,
      Optional<XmlFormat> format,
      List<Guess> columns,
      Map<String, List<String>> samples) {
    private static final int SAMPLES = 3;

    static Part of(
        Table table, Optional<String> records, Optional<XmlFormat> format, List<Guess> columns) {
      List<String> files = table.rows().stream().map(Row::file).distinct().toList();
      Map<String, List<String>> samples = new LinkedHashMap<>();
      for (ColumnSample column : ColumnSample.allOf(table)) {
        samples.put(column.header(), column.cells().stream().distinct().limit(SAMPLES).toList());
      }
      return new Part(files, table.rows().size(), records, format, columns, samples);
    }

    /**
     * The columns of the index by our names. A header that is one of those names would be read
     * unless the mapping says otherwise, so if it is left out, it stands here with no column.
     */
    Map<String, List<Guess>> byOurName() {
      Map<String, List<Guess>> named = new LinkedHashMap<>();
      columns.stream()
          .filter(Guess::isMapped)
          .forEach(
              guess -> named.computeIfAbsent(guess.ours(), absent -> new ArrayList<>()).add(guess));
      for (String ours : Tables.INDEX.columns()) {
        if (columns.stream()
            .anyMatch(guess -> Spelling.key(ours).equals(Spelling.key(guess.header())))) {
          named.putIfAbsent(ours, List.of());
        }
      }
      return named;
    }

    /** False if the index is read as it should be with no mapping at all. */
    boolean needsMapping() {
      return byOurName().entrySet().stream()
          .anyMatch(
              column ->
                  column.getValue().size() != 1
                      || !Spelling.key(column.getKey())
                          .equals(Spelling.key(column.getValue().getFirst().source())));
    }
  }

  /**
   * What the rows say of their rights.
   *
   * @param words those that are not ours, with the rows that have each
   * @param blanks likewise for the empty cells of each column of flags, which are answers too
   * @param silentRows the rows that say nothing
   */
  public record StatedRights(Map<String, Long> words, Map<String, Long> blanks, long silentRows) {}
}
