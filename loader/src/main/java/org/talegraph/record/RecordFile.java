package org.talegraph.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;
import org.talegraph.record.StoredRecord.StoredField;

/**
 * The {@code records} folder of a release. Its two large files hold one {@link StoredRecord} a
 * line, in the natural order of ids, so that two releases can be compared in one pass.
 */
public final class RecordFile {
  static final String FOLDER = "records";
  static final String FIELDS = "fields.json";
  static final String OPEN = "open.json";
  static final String RESTRICTED = "restricted.json";
  static final String RECORDS = "records.jsonl.gz";
  static final String RELATED = "related.jsonl.gz";
  static final int BUFFER_SIZE = 1 << 16;

  private RecordFile() {}

  /** The ids of the records that the release shows as open. */
  public static Set<String> open(Path releaseFolder) {
    return new LinkedHashSet<>(read(releaseFolder, OPEN, String[].class));
  }

  /** The ids of the records that the release restricts. */
  public static Set<String> restricted(Path releaseFolder) {
    return new LinkedHashSet<>(read(releaseFolder, RESTRICTED, String[].class));
  }

  static List<StoredField> fields(Path releaseFolder) {
    return read(releaseFolder, FIELDS, StoredField[].class);
  }

  static BufferedReader lines(Path releaseFolder, String name) throws IOException {
    Path file = releaseFolder.resolve(FOLDER).resolve(name);
    return new BufferedReader(
        new InputStreamReader(new GZIPInputStream(Files.newInputStream(file), BUFFER_SIZE), UTF_8),
        BUFFER_SIZE);
  }

  private static <T> List<T> read(Path releaseFolder, String name, Class<T[]> type) {
    Path file = releaseFolder.resolve(FOLDER).resolve(name);
    try {
      return Arrays.asList(Json.MAPPER.readValue(Files.readAllBytes(file), type));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }
}
