package org.talegraph.proposal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talegraph.table.Mapping;
import org.talegraph.table.Table;

/**
 * What {@code talegraph init} makes of a release's files.
 *
 * @param parts the index first
 * @param rights the words of the rights column that are not ours, with the rows that have each
 * @param idRemark what the curator should know if no column can be the id
 * @param skipped the tables that are not understood
 */
public record Proposal(
    List<Part> parts, Map<String, Long> rights, Optional<String> idRemark, List<String> skipped) {
  /**
   * One table, or several files that are alike.
   *
   * @param records the path of the records, in XML or JSON
   * @param format the name of the format whose own mapping applies
   */
  public record Part(
      String file,
      int files,
      int rows,
      Optional<String> records,
      Optional<String> format,
      List<Guess> columns) {
    static Part of(
        Table table, Optional<String> records, Optional<String> format, List<Guess> columns) {
      return new Part(table.file(), table.files(), table.rows().size(), records, format, columns);
    }
  }

  public boolean hasRightsColumn() {
    return parts.stream()
        .flatMap(part -> part.columns().stream())
        .anyMatch(guess -> guess.ours().equals(Mapping.RIGHTS));
  }
}
