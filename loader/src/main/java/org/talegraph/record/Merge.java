package org.talegraph.record;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talegraph.json.Json;
import org.talegraph.record.Difference.Kind;

/** Walks the same sorted file of two releases side by side. */
final class Merge {
  private final Comparison comparison;
  private final Kind kindOfChange;
  private final Consumer<Difference> reader;

  Merge(Comparison comparison, Kind kindOfChange, Consumer<Difference> reader) {
    this.comparison = comparison;
    this.kindOfChange = kindOfChange;
    this.reader = reader;
  }

  void run(Path before, Path after, String file) throws IOException {
    try (BufferedReader oldLines = RecordFile.lines(before, file);
        BufferedReader newLines = RecordFile.lines(after, file)) {
      String oldLine = oldLines.readLine();
      String newLine = newLines.readLine();
      while (oldLine != null || newLine != null) {
        // Most lines are the same in both releases, and need no parsing.
        int order = oldLine != null && oldLine.equals(newLine) ? 0 : compare(oldLine, newLine);
        if (order <= 0) {
          oldLine = oldLines.readLine();
        }
        if (order >= 0) {
          newLine = newLines.readLine();
        }
      }
    }
  }

  /** Reports the line that comes first, or both if they hold one record, and says which it was. */
  private int compare(@Nullable String oldLine, @Nullable String newLine) throws IOException {
    StoredRecord was = parse(oldLine);
    StoredRecord is = parse(newLine);
    if (was != null && (is == null || NaturalOrder.compare(was.id(), is.id()) < 0)) {
      reportUnmatched(Kind.REMOVED, was);
      return -1;
    }
    if (is != null && (was == null || !was.id().equals(is.id()))) {
      reportUnmatched(Kind.ADDED, is);
      return 1;
    }
    if (was != null && is != null) {
      List<Change> changes = comparison.changes(was, is);
      if (!changes.isEmpty()) {
        reader.accept(new Difference(kindOfChange, is.id(), is.iri(), is.label(), changes));
      }
    }
    return 0;
  }

  /** A related resource comes and goes with the records that name it, which are reported. */
  private void reportUnmatched(Kind kind, StoredRecord record) {
    if (kindOfChange != Kind.RELATED) {
      reader.accept(new Difference(kind, record.id(), record.iri(), record.label(), List.of()));
    }
  }

  private static @Nullable StoredRecord parse(@Nullable String line) throws IOException {
    return line == null ? null : Json.MAPPER.readValue(line, StoredRecord.class);
  }
}
