package org.talegraph.folktale.privacy;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.redaction.NameRules;
import org.talegraph.language.LanguageCodes;
import org.talegraph.table.Row;

/** Tells the curator which restricted rows may keep a name in their text. It quotes nothing. */
public record Doubts(NameRules rules, @Nullable String catalogueLanguage, Findings findings) {
  private static final List<String> FREE_TEXT =
      List.of(
          "title", "content_description", "content_description_clean", "public_note", "keywords");

  public void check(Entry entry) {
    check(entry, entry.row(), FREE_TEXT);
  }

  /** Checks some columns of a row that is about the entry's recording. */
  public void check(Entry entry, Row row, List<String> free) {
    if (entry.isOpen()) {
      return;
    }
    List<String> columns = free.stream().filter(column -> !row.get(column).isEmpty()).toList();
    for (String column : columns) {
      if (entry.redaction().leavesNearName(Cells.oneLine(row.get(column)))) {
        String message =
            "A word here is close to a protected name, and is published. If it is that name, reword"
                + " the cell or add the form to the people table, under the person's id.";
        findings.add(row.at(column, Finding.warning("near-protected-name", message)));
      }
    }
    boolean knowsNames =
        entry.participants().stream()
            .anyMatch(person -> person.exposure() == Participant.Exposure.CONCEALED);
    if (!columns.isEmpty()
        && ((knowsNames && !languagesOf(entry.row()).allMatch(rules::knows))
            || columns.stream()
                .anyMatch(column -> entry.redaction().hasUncheckedScript(row.get(column))))) {
      String message =
          "There are no rules for the forms of this row's names in the language or script of its"
              + " text, so one may remain. Read the row in the export, or add rules as"
              + " docs/knowledge.md describes.";
      findings.add(row.at(Finding.warning("names-unchecked", message)));
    }
  }

  private Stream<String> languagesOf(Row row) {
    Stream<String> own =
        Stream.of("language", "title_language")
            .flatMap(column -> Cells.list(row.get(column)).stream())
            .map(written -> LanguageCodes.parse(written).orElse(written));
    return Stream.concat(Stream.ofNullable(catalogueLanguage), own);
  }
}
