package org.talegraph.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.table.Headers;
import org.talegraph.table.KnownHeaders;
import org.talegraph.table.Mapping;
import org.talegraph.table.MappingCheck;
import org.talegraph.table.SheetReader;
import org.talegraph.table.Spelling;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;
import org.talegraph.table.UnreadableTableException;
import org.talegraph.table.document.RecordTree;
import org.talegraph.table.document.XmlFormat;

/** Reads the records of a release's XML and JSON files as tables, one for each kind. */
final class DocumentReader {
  private final List<TableKind> kinds;
  private final CatalogueKeys catalogue;
  private final MappingCheck check;
  private final Function<Headers, SheetReader> sheets;
  private final Findings findings;
  private final Set<String> ourKeys = new HashSet<>();
  private final Map<TableKind, List<Table>> tables = new LinkedHashMap<>();
  private final Set<XmlFormat> withoutRights = new LinkedHashSet<>();
  private final List<Finding> skipped = new ArrayList<>();

  DocumentReader(
      List<TableKind> kinds,
      CatalogueKeys catalogue,
      MappingCheck check,
      Function<Headers, SheetReader> sheets,
      Findings findings) {
    this.kinds = kinds;
    this.catalogue = catalogue;
    this.check = check;
    this.sheets = sheets;
    this.findings = findings;
    kinds.forEach(kind -> kind.columns().forEach(column -> ourKeys.add(Spelling.key(column))));
  }

  void read(String file, ParsedDocument document) {
    Mapping own = catalogue.mapping().of(file);
    Mapping mapping =
        document
            .format()
            .map(format -> own.over(format.mapping(!catalogue.statesRights())))
            .orElse(own);
    boolean isMeant = !mapping.records().isEmpty();
    if (!isMeant && document.tree().isEmpty()) {
      document.findings().forEach(fault -> skip(file, fault.message()));
      return;
    }
    document.findings().forEach(findings::add);
    document
        .tree()
        .ifPresent(
            tree -> {
              // Without "records", only a JSON list says by itself where they are.
              List<List<RecordTree.Item>> found =
                  (isMeant ? mapping.records() : List.of("/"))
                      .stream().map(tree::recordsAt).filter(records -> !records.isEmpty()).toList();
              if (found.isEmpty()) {
                skip(
                    file,
                    isMeant
                        ? "It has no record at %s."
                            .formatted(String.join(" or ", mapping.records()))
                        : "Say under records in release.yaml where its records are; "
                            + KnownHeaders.INIT_COMMAND
                            + " proposes that.");
              }
              found.forEach(records -> read(file, records, mapping, document.format()));
            });
  }

  List<Table> finish() {
    // Among files of records, one that gives none is more likely a loss than a stray.
    Severity severity =
        tables.isEmpty() && catalogue.mapping().records().isEmpty()
            ? Severity.INFO
            : Severity.WARNING;
    skipped.forEach(
        one -> findings.add(Finding.of(severity, one.code(), one.message()).inFile(one.file())));
    for (XmlFormat format : withoutRights) {
      String message =
          "%s does not say what may be shown, so its records are %s. If they are public, write"
              + " \"rights: open\" in release.yaml.";
      findings.add(
          Finding.warning("unstated-rights", message.formatted(format.name(), format.rights())));
    }
    return tables.values().stream().map(Table::joined).toList();
  }

  private void read(
      String file, List<RecordTree.Item> records, Mapping mapping, Optional<XmlFormat> format) {
    Set<String> paths = new LinkedHashSet<>(mapping.headers());
    Set<String> others = new LinkedHashSet<>();
    if (format.isEmpty()) {
      records.forEach(record -> others.addAll(record.children()));
      others.stream().filter(name -> ourKeys.contains(Spelling.key(name))).forEach(paths::add);
      others.removeAll(paths);
    }
    SheetReader reader = sheets.apply(new KnownHeaders(kinds, mapping, check));
    try {
      Optional<Table> table = reader.read(RecordTree.sheet(file, records, paths, others));
      table.ifPresent(
          read -> tables.computeIfAbsent(read.kind(), absent -> new ArrayList<>()).add(read));
      format
          .filter(known -> table.isPresent() && known.rights() != null && !catalogue.statesRights())
          .ifPresent(withoutRights::add);
    } catch (UnreadableTableException e) {
      findings.add(e.toFinding(file));
    }
  }

  private void skip(String file, String reason) {
    skipped.add(Finding.info("skipped-file", "Skipped. " + reason).inFile(file));
  }
}
