package org.talegraph.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;

/**
 * Finds the parts of a mapping that name nothing. A slip there would lose a column without a word.
 */
public final class MappingCheck {
  private static final String MANIFEST = "release.yaml";

  private final Mapping mapping;
  private final Set<String> read = new HashSet<>();
  private final Set<String> inUnreadTables = new HashSet<>();
  private final Set<String> otherHeaders = new TreeSet<>();
  private final Set<String> sheets = new HashSet<>();
  private boolean sawRecords;

  public MappingCheck(Mapping mapping) {
    this.mapping = mapping;
  }

  void noteSheet(Sheet sheet, List<Line> head, Optional<HeaderMatch> best) {
    Sheet.Form form = sheet.form();
    sheets.add(Mapping.key(sheet.file()));
    sawRecords |= form == Sheet.Form.DOCUMENT;
    best.ifPresent(match -> otherHeaders.addAll(match.unread()));
    if (best.isPresent() && best.get().isComplete()) {
      best.get()
          .positions()
          .forEach(
              (header, positions) -> {
                if (!positions.isEmpty()) {
                  read.add(header);
                }
              });
      return;
    }
    for (Line line : head) {
      Names names = new Names(line, form);
      mapping.of(sheet.file()).headers().stream()
          .filter(header -> !names.find(header).isEmpty())
          .forEach(inUnreadTables::add);
    }
  }

  /** Reports, once all {@code tables} are read. */
  public void report(List<TableKind> kinds, List<Table> tables, Findings findings) {
    Set<String> ours = new TreeSet<>();
    kinds.forEach(kind -> ours.addAll(kind.columns()));
    mapping.values().keySet().stream()
        .filter(column -> !ours.contains(column))
        .forEach(column -> findings.add(notOurs(column, ours)));
    check(mapping.columns(), ours, tables, findings);
    mapping
        .tables()
        .forEach(
            (file, columns) -> {
              if (sheets.contains(file)) {
                check(columns, ours, tables, findings);
              } else {
                String message =
                    "No table \"%s\" was read. Write the name of its file, or of a sheet as in"
                        + " book.xlsx [People].";
                findings.add(
                    Finding.error("bad-mapping", message.formatted(file))
                        .inFile(MANIFEST)
                        .inColumn("tables"));
              }
            });
  }

  private void check(
      Map<String, List<Template>> columns,
      Set<String> ours,
      List<Table> tables,
      Findings findings) {
    columns.keySet().stream()
        .filter(column -> !ours.contains(column))
        .forEach(column -> findings.add(notOurs(column, ours)));
    columns.forEach(
        (column, sources) -> {
          for (Template source :
              ours.contains(column) && !sheets.isEmpty() ? sources : List.<Template>of()) {
            source.headers().stream()
                .filter(header -> !read.contains(header))
                // With no table read, the header that kept them from it is the only news.
                .filter(header -> !tables.isEmpty() || !inUnreadTables.contains(header))
                .forEach(header -> findings.add(notFound(column, header)));
          }
        });
  }

  private static Finding notOurs(String column, Set<String> ours) {
    String advice =
        Spelling.nearest(column, ours)
            .map("The nearest is \"%s\"."::formatted)
            .orElse("Write our name before the colon, and your header after it.");
    return Finding.error(
            "bad-mapping", "Talegraph has no column \"%s\". %s".formatted(column, advice))
        .inFile(MANIFEST)
        .inColumn(column);
  }

  /** Documents leave out what they have no value for, so there it may be no fault. */
  private Finding notFound(String column, String header) {
    String what =
        sawRecords
            ? "No record has anything at \"%s\"."
            : "No table that was read has the header \"%s\".";
    String advice =
        Spelling.nearest(header, otherHeaders)
            .map(" The nearest is \"%s\"."::formatted)
            .orElse(" Correct the line, or remove it.");
    Severity severity =
        sawRecords && !column.equals(Mapping.RIGHTS) ? Severity.WARNING : Severity.ERROR;
    return Finding.of(severity, "header-not-found", what.formatted(header) + advice)
        .inFile(MANIFEST)
        .inColumn(column)
        .withValue(header);
  }
}
