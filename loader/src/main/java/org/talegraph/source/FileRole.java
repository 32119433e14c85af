package org.talegraph.source;

import java.util.Locale;
import java.util.Set;
import org.talegraph.rdf.RdfReader;

/** What a file is to a release, told from its name. */
enum FileRole {
  MANIFEST,
  TABLE,
  /** XML or JSON, which may hold records. */
  DOCUMENT,
  RDF,
  TEXT,
  /** A spreadsheet that the curator surely meant to have read, in a format that is not. */
  OTHER_SPREADSHEET,
  OTHER;

  private static final Set<String> MANIFESTS = Set.of("release.yaml", "release.yml");
  private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx", "xlsm", "xls", "ods");
  private static final Set<String> DOCUMENTS = Set.of("xml", "tei", "json", "jsonl", "ndjson");
  private static final Set<String> OTHER_SPREADSHEETS = Set.of("xlsb", "numbers");

  static FileRole of(SourceFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    if (name.contains("/")) {
      return FileListing.isText(name) && name.endsWith(".txt") ? TEXT : OTHER;
    }
    if (MANIFESTS.contains(name)) {
      return MANIFEST;
    }
    if (TABLES.contains(file.extension())) {
      return TABLE;
    }
    if (DOCUMENTS.contains(file.extension())) {
      return DOCUMENT;
    }
    if (RdfReader.language(file.extension()).isPresent()) {
      return RDF;
    }
    return OTHER_SPREADSHEETS.contains(file.extension()) ? OTHER_SPREADSHEET : OTHER;
  }
}
