package org.talegraph.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.source.TableReader;

/** What came of reading one file under small limits. */
record Reading(List<Table> tables, List<Finding> findings) {
  static final TableKind TALES =
      new TableKind("tales", Set.of("tale_id"), Set.of("title", "date", "place"));
  static final TableKind PLACES = new TableKind("places", Set.of("place", "parish"), Set.of());

  static Reading of(String text) {
    return of("index.csv", text.getBytes(UTF_8), new TableOptions(null, null));
  }

  static Reading of(String name, byte[] bytes, TableOptions options) {
    Findings findings = new Findings();
    TableReader reader =
        new TableReader(
            new SheetReader(
                file ->
                    new KnownHeaders(
                        List.of(TALES, PLACES), Mapping.NONE, new MappingCheck(Mapping.NONE)),
                new TableLimits(20, 100, 100_000),
                "Total"::equals,
                file -> false,
                findings),
            options);
    try {
      return new Reading(reader.read(name, () -> new ByteArrayInputStream(bytes)), findings.list());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> column(String name) {
    return tables.getFirst().rows().stream().map(row -> row.get(name)).toList();
  }

  List<String> said() {
    return findings.stream().map(Finding::describe).toList();
  }
}
