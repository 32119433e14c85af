package org.talegraph.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/** Recognises a table by our column names, and by those that a mapping gives for them. */
public final class KnownHeaders implements Headers {
  /** A line with this many known names is a header even if it lacks a required one. */
  private static final int TELLING = 3;

  /** With this many, the table was surely meant to be read. */
  private static final int CERTAIN = 5;

  /** Named by each finding about a file that a mapping might make readable. */
  public static final String INIT_COMMAND = "talegraph init";

  private static final String INIT =
      " If the table has headers of its own, " + INIT_COMMAND + " proposes a mapping for them.";

  private final List<TableKind> kinds;
  private final Mapping mapping;
  private final MappingCheck check;

  /** Of two kinds that fit a header equally well, the first is taken. */
  public KnownHeaders(List<TableKind> kinds, Mapping mapping, MappingCheck check) {
    this.kinds = List.copyOf(kinds);
    this.mapping = mapping;
    this.check = check;
  }

  @Override
  public Optional<HeaderMatch> best(List<Line> lines, Sheet.Form form) {
    return matches(lines, form).max(Comparator.comparingLong(HeaderMatch::merit));
  }

  private Stream<HeaderMatch> matches(List<Line> lines, Sheet.Form form) {
    List<Names> all = lines.stream().map(line -> new Names(line, form)).toList();
    return kinds.stream()
        .flatMap(
            kind ->
                all.stream()
                    .filter(names -> !isForeign(names, kind))
                    .map(names -> match(names, kind)))
        .filter(
            match ->
                match.isComplete()
                    ? !sharesOnlyItsId(match, form)
                    : match.sources().size() >= TELLING);
  }

  /**
   * One mapping can give the headers "id" and "name" two meanings, and a table of people must not
   * become places.
   */
  private Optional<Finding> ambiguity(HeaderMatch best, Sheet.Form form) {
    String message =
        "By the mapping this could be the %s table or the %s table. Map its columns under its name,"
            + " below tables in release.yaml.";
    return matches(List.of(best.line()), form)
        .filter(
            other ->
                !mapping.columns().isEmpty()
                    && other.isComplete()
                    && other.merit() == best.merit()
                    && !other.sources().keySet().equals(best.sources().keySet()))
        .findFirst()
        .map(
            other ->
                Finding.error(
                    "ambiguous-table", message.formatted(best.kind().name(), other.kind().name())));
  }

  @Override
  public Optional<HeaderMatch> accept(Sheet sheet, List<Line> lines, Findings findings) {
    Optional<HeaderMatch> best = best(lines, sheet.form());
    check.noteSheet(sheet, lines, best);
    if (best.isEmpty()) {
      findings.add(
          (sheet.form() == Sheet.Form.DOCUMENT ? withoutIds() : unrecognised(lines))
              .inFile(sheet.file()));
      return best;
    }
    HeaderMatch match = best.get();
    boolean isDocument = sheet.form() == Sheet.Form.DOCUMENT;
    List<Finding> faults = new ArrayList<>();
    ambiguity(match, sheet.form()).ifPresent(faults::add);
    if (match.isComplete() && !isDocument) {
      faults.addAll(ofUnread(match));
    }
    for (String column : match.sources().keySet()) {
      if (!isDocument
          && !mapping.columns().containsKey(column)
          && match.positionsOf(column).size() > 1) {
        String message = "The header has \"%s\" twice. Remove or rename one.".formatted(column);
        faults.add(Finding.error("duplicate-column", message).inColumn(column));
      }
    }
    new TreeSet<>(match.kind().required())
        .stream()
            .filter(column -> !match.sources().containsKey(column))
            .forEach(column -> faults.add(lacking(match, column, isDocument)));
    faults.forEach(
        fault ->
            findings.add(
                fault.inFile(sheet.file()).atRow(isDocument ? null : match.line().number())));
    return best.filter(HeaderMatch::isComplete);
  }

  /** A header that the mapping reads for another table's column tells as much as a foreign one. */
  private boolean isForeign(Names names, TableKind kind) {
    if (kind.foreign().isEmpty()) {
      return false;
    }
    Set<String> own = kind.columns().stream().map(Spelling::key).collect(Collectors.toSet());
    return kind.foreign().stream().anyMatch(column -> !names.spelledLike(column).isEmpty())
        || mapping.columns().entrySet().stream()
            .filter(column -> !own.contains(Spelling.key(column.getKey())))
            .flatMap(column -> column.getValue().stream())
            .flatMap(source -> source.headers().stream())
            .anyMatch(
                header -> !own.contains(Spelling.key(header)) && !names.find(header).isEmpty());
  }

  private HeaderMatch match(Names names, TableKind kind) {
    Map<String, List<Template>> sources = new LinkedHashMap<>();
    Map<String, List<Integer>> positions = new HashMap<>();
    Set<String> columns = kind.columns();
    mapping
        .columns()
        .forEach(
            (column, all) -> {
              List<Template> found =
                  all.stream()
                      .filter(source -> columns.contains(column) && names.has(source))
                      .toList();
              found.forEach(
                  source ->
                      source.headers().forEach(name -> positions.put(name, names.find(name))));
              if (!found.isEmpty()) {
                sources.put(column, found);
              }
            });
    // A header that the mapping gives another meaning no longer has ours.
    Set<Integer> taken = new HashSet<>();
    positions.values().forEach(taken::addAll);
    for (String column : columns) {
      List<Integer> own = names.spelledLike(column);
      // A table that only cites the index may do so under our name, whatever the index calls its
      // ids.
      boolean cites =
          column.equals("tale_id") && kind.required().size() > 1 && !sources.containsKey(column);
      if ((cites || !mapping.columns().containsKey(column))
          && !own.isEmpty()
          && Collections.disjoint(own, taken)) {
        sources.put(column, List.of(Template.parse(column)));
        positions.put(column, own);
      }
    }
    boolean complete = sources.keySet().containsAll(kind.required());
    // A mapping speaks of all tables at once, so a lookup table shares many headers with the index.
    long bonus = mapping.columns().isEmpty() ? 1 : Integer.MAX_VALUE;
    return new HeaderMatch(
        names.line,
        kind,
        sources,
        positions,
        mapping,
        2L * sources.size() + (complete ? bonus : 0));
  }

  /** Any table may have a column "id", and is no index for that alone. */
  private boolean sharesOnlyItsId(HeaderMatch match, Sheet.Form form) {
    long mapped =
        mapping.columns().keySet().stream()
            .filter(column -> match.kind().columns().contains(column))
            .count();
    return form != Sheet.Form.DOCUMENT
        && mapped > 1
        && match.sources().size() == 1
        && mapping.columns().keySet().containsAll(match.sources().keySet());
  }

  private List<Finding> ofUnread(HeaderMatch match) {
    List<String> unread = match.unread();
    if (mapping.columns().isEmpty()) {
      return unread.stream().map(written -> unknown(written, match.kind())).toList();
    }
    String message =
        "Read as the %s table. Not mapped, and so not published: %s."
            .formatted(match.kind().name(), String.join(", ", unread));
    return unread.isEmpty() ? List.of() : List.of(Finding.info("unmapped-columns", message));
  }

  private static Finding unknown(String written, TableKind kind) {
    String advice =
        Spelling.nearest(written, kind.columns())
            .map("The nearest known name is \"%s\"."::formatted)
            .orElse("To publish it, map it under columns in release.yaml.");
    String message = "The column \"%s\" is not known and was not read. %s";
    return Finding.warning("unknown-column", message.formatted(written, advice)).inColumn(written);
  }

  /** A summary sheet shares a few names with the index, and should not refuse the release. */
  private Finding lacking(HeaderMatch match, String column, boolean isDocument) {
    Optional<String> slip =
        match.unread().stream().filter(written -> Spelling.isSlip(written, column)).findFirst();
    String message =
        "Not read: this looks like the %s table, but it has no column \"%s\". %s"
            .formatted(
                match.kind().name(),
                column,
                slip.map("Rename \"%s\" if that is the one."::formatted)
                    .orElse("Add it." + advice()));
    return slip.isPresent()
            || (isDocument && !mapping.records().isEmpty())
            || match.sources().size() >= CERTAIN
        ? Finding.error("unreadable-file", message)
        : Finding.warning("unknown-table", message);
  }

  private Finding unrecognised(List<Line> head) {
    if (head.isEmpty()) {
      return Finding.info("skipped-file", "Skipped: it is empty.");
    }
    if (kinds.isEmpty()) {
      return Finding.warning("unknown-table", "Skipped: this profile reads no tables.");
    }
    String expected =
        kinds.stream()
            .map(
                kind ->
                    String.join(" and ", new TreeSet<>(kind.required())) + " for " + kind.name())
            .collect(Collectors.joining("; "));
    return Finding.warning(
        "unknown-table",
        "Skipped: no row near the top is a known header. A header needs "
            + expected
            + "."
            + advice());
  }

  private Finding withoutIds() {
    String message =
        "Not read: its records have no id. Map one under columns in release.yaml, or name the file"
            + " under skip."
            + advice();
    return mapping.records().isEmpty()
        ? Finding.warning("unknown-table", message)
        : Finding.error("unreadable-file", message);
  }

  private String advice() {
    return mapping.columns().isEmpty() ? INIT : "";
  }
}
