package org.talegraph.benchmark.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.benchmark.archive.InventedArchive.Edition;

class InventedArchiveTest {
  @TempDir Path folder;

  @Test
  void theSeedDecidesTheIndex() throws IOException {
    assertThat(index(1, Edition.FIRST))
        .isEqualTo(index(1, Edition.FIRST))
        .isNotEqualTo(index(2, Edition.FIRST));
  }

  @Test
  void everyTypeOccursAndTheCommonestIsFarAboveTheAverage() throws IOException {
    Map<String, Long> types =
        index(1, Edition.FIRST).values().stream()
            .map(row -> row.get("type_code_1"))
            .filter(code -> !code.isEmpty())
            .collect(groupingBy(code -> code, counting()));

    assertThat(types).hasSize(100);
    assertThat(types.get(InventedArchive.COMMONEST_TYPE)).isGreaterThan(4 * 5_000 / 100);
  }

  @Test
  void theSecondEditionDropsCorrectsAndAddsOneInAHundred() throws IOException {
    Map<String, Map<String, String>> first = index(1, Edition.FIRST);
    Map<String, Map<String, String>> second = index(1, Edition.SECOND);

    assertThat(second).hasSameSizeAs(first).hasSize(5_000);
    assertThat(first.keySet()).filteredOn(id -> !second.containsKey(id)).hasSize(50);
    assertThat(first.keySet())
        .filteredOn(id -> second.containsKey(id) && !second.get(id).equals(first.get(id)))
        .hasSize(50);
  }

  private Map<String, Map<String, String>> index(long seed, Edition edition) throws IOException {
    new InventedArchive(5_000, seed).write(edition, folder);
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(folder.resolve("index.csv"), UTF_8, format)) {
      return rows.stream().collect(toMap(row -> row.get("tale_id"), row -> row.toMap()));
    }
  }
}
