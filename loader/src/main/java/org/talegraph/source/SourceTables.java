package org.talegraph.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.language.Meaning;
import org.talegraph.table.AnyHeaders;
import org.talegraph.table.Headers;
import org.talegraph.table.KnownHeaders;
import org.talegraph.table.Mapping;
import org.talegraph.table.MappingCheck;
import org.talegraph.table.SheetReader;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;
import org.talegraph.table.document.RecordTree;
import org.talegraph.table.document.XmlFormat;

/** The tables of a release, whether its files are delimited text, workbooks, XML or JSON. */
public final class SourceTables {
  /** Formats that a curator may have saved again as .xlsx or CSV, and left beside that copy. */
  private static final Set<String> CONVERTED = Set.of("xls", "ods");

  /**
   * Records as a file holds them.
   *
   * @param records their path, if they are from XML or JSON
   */
  public record Surveyed(Table table, Optional<String> records) {}

  private final ReleaseSource source;
  private final Configuration configuration;
  private final LoadLimits limits;
  private final CatalogueKeys catalogue;
  private final Findings findings;

  SourceTables(
      ReleaseSource source, Configuration configuration, LoadLimits limits, Findings findings) {
    this.source = source;
    this.configuration = configuration;
    this.limits = limits;
    this.catalogue = source.manifest().catalogue();
    this.findings = findings;
  }

  /** Reads the tables, in the order of their files' names. Each call reads and reports anew. */
  public List<Table> read(List<TableKind> kinds) {
    MappingCheck check = new MappingCheck(catalogue.mapping());
    List<Table> tables =
        new ArrayList<>(
            sheetsBy(file -> new KnownHeaders(kinds, catalogue.mapping().of(file), check)));
    boolean hasRecords = !source.rdfFiles().isEmpty() || !tables.isEmpty();
    if (kinds.isEmpty() || (hasRecords && !catalogue.describesRecords())) {
      String message =
          "Skipped: beside tables or RDF, XML and JSON are read only if release.yaml has rights,"
              + " records or columns.";
      files(FileRole.DOCUMENT)
          .forEach(file -> findings.add(Finding.info("skipped-file", message).inFile(file.name())));
    } else {
      DocumentReader documents =
          new DocumentReader(kinds, catalogue, check, this::sheetReader, findings);
      forEachDocument(documents::read);
      tables.addAll(documents.finish());
    }
    check.report(kinds, tables, findings);
    return tables;
  }

  /**
   * Reads every table with its own headers, and hands over each known format that files are in.
   *
   * @param isUsual whether a text is a header that archives often use
   */
  public List<Surveyed> survey(Predicate<String> isUsual, BiConsumer<XmlFormat, Table> formats) {
    AnyHeaders headers = new AnyHeaders(isUsual);
    List<Surveyed> all = new ArrayList<>();
    sheetsBy(file -> headers).forEach(table -> all.add(new Surveyed(table, Optional.empty())));
    Map<String, List<Table>> byPath = new LinkedHashMap<>();
    Map<XmlFormat, List<Table>> byFormat = new LinkedHashMap<>();
    forEachDocument(
        (file, document) -> {
          document.findings().forEach(findings::add);
          document
              .tree()
              .ifPresent(
                  tree -> {
                    if (document.format().isPresent()) {
                      surveyKnown(file, tree, document.format().get())
                          .forEach(
                              byFormat.computeIfAbsent(
                                      document.format().get(), absent -> new ArrayList<>())
                                  ::add);
                    } else {
                      String path = tree.likelyRecords();
                      List<RecordTree.Item> records = tree.recordsAt(path);
                      sheetReader(headers)
                          .read(RecordTree.sheet(file, records, leaves(records), List.of()))
                          .ifPresent(
                              table ->
                                  byPath
                                      .computeIfAbsent(path, absent -> new ArrayList<>())
                                      .add(table));
                    }
                  });
        });
    byPath.forEach(
        (path, tables) -> all.add(new Surveyed(Table.joined(tables), Optional.of(path))));
    byFormat.values().removeIf(List::isEmpty);
    byFormat.forEach((format, tables) -> formats.accept(format, Table.joined(tables)));
    return all;
  }

  private List<Table> surveyKnown(String file, RecordTree tree, XmlFormat format) {
    Mapping mapping = format.mapping(false);
    TableKind kind = new TableKind("index", Set.of(), mapping.columns().keySet());
    SheetReader reader =
        sheetReader(new KnownHeaders(List.of(kind), mapping, new MappingCheck(mapping)));
    return mapping.records().stream()
        .map(tree::recordsAt)
        .filter(records -> !records.isEmpty())
        .flatMap(
            records ->
                reader.read(RecordTree.sheet(file, records, mapping.headers(), List.of())).stream())
        .toList();
  }

  /** A poem of one line has a leaf inside the element that is a leaf in the others. */
  private static Set<String> leaves(List<RecordTree.Item> records) {
    Set<String> leaves = new LinkedHashSet<>();
    records.forEach(record -> leaves.addAll(record.leaves()));
    List<String> all = List.copyOf(leaves);
    leaves.removeIf(
        path ->
            all.stream()
                .anyMatch(outer -> path.startsWith(outer + "/") && !path.startsWith(outer + "/@")));
    return leaves;
  }

  private List<Table> sheetsBy(Function<String, Headers> headers) {
    TableReader reader = new TableReader(sheetReaderBy(headers), source.manifest().reading());
    List<SourceFile> files = files(FileRole.TABLE);
    Set<String> saved =
        files.stream()
            .filter(file -> !CONVERTED.contains(file.extension()))
            .map(file -> FileListing.stem(file.name()))
            .collect(Collectors.toSet());
    List<Table> tables = new ArrayList<>();
    for (SourceFile file : files) {
      if (CONVERTED.contains(file.extension()) && saved.contains(FileListing.stem(file.name()))) {
        String message =
            "Skipped: the table of the same name in another format is read in its place. Keep one.";
        findings.add(Finding.warning("unread-format", message).inFile(file.name()));
      } else {
        source
            .read(file, limits.fileSize(), "file-size", bytes -> reader.read(file.name(), bytes))
            .ifPresent(tables::addAll);
      }
    }
    return tables;
  }

  private void forEachDocument(BiConsumer<String, ParsedDocument> reader) {
    List<SourceFile> files = files(FileRole.DOCUMENT);
    Collection<XmlFormat> formats = files.isEmpty() ? List.of() : XmlFormat.all(configuration);
    for (SourceFile file : files) {
      source
          .read(
              file,
              limits.documentSize(),
              "document-size",
              bytes ->
                  ParsedDocument.of(file, bytes, formats, source.manifest().reading().codePage()))
          .ifPresent(document -> reader.accept(file.name(), document));
    }
  }

  private SheetReader sheetReader(Headers headers) {
    return sheetReaderBy(file -> headers);
  }

  private SheetReader sheetReaderBy(Function<String, Headers> headers) {
    return new SheetReader(
        headers,
        limits.tables(),
        word -> source.languages().means(Meaning.TOTAL, word),
        catalogue::skips,
        findings);
  }

  private List<SourceFile> files(FileRole role) {
    return source.files(role).stream().filter(file -> !catalogue.skips(file.name())).toList();
  }
}
