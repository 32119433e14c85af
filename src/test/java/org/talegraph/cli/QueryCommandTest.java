package org.talegraph.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void load() {
    assertThat(CommandRun.talegraph("load", "sample", "--store", folder.resolve("store")).exit())
        .isZero();
  }

  @Test
  void savedQueryIsPrintedInEachFormat() {
    assertThat(query("tales-by-type", "type=707").out().lines()).hasSize(7);
    assertThat(query("coverage", "--format=csv").out()).startsWith("metric,count\r\n");
    assertThat(query("coverage", "--format=json").out()).contains("\"missing_volume\",\"count\":0");
    assertThat(query("recording", "id=lake_1_3_1").out()).contains("rft:TaleRecording");
  }

  @Test
  void onePageSaysThatThereAreMore() {
    CommandRun call = query("top-types", "size=2");
    assertThat(call.out().lines()).hasSize(3);
    assertThat(call.err()).contains("Page 1 of");
  }

  @Test
  void fileTakesParametersAlsoWhenSavedAsUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.rq"), "ASK { FILTER (?_x = 'ё') }", UTF_16);
    assertThat(query(file, "x=ё").out().strip()).isEqualTo("true");
  }

  @Test
  void wrongCallExitsWithTwoAndFailedWorkWithOne() throws IOException {
    assertThat(query("tales-by-type").exit()).isEqualTo(2);
    assertThat(query("tales-by-type", "707").err()).contains("name=value");

    CommandRun broken = query(Files.writeString(folder.resolve("broken.rq"), "\nSELECT {"));
    assertThat(broken.exit()).isEqualTo(1);
    assertThat(broken.err()).contains("broken.rq, line 2").doesNotContain("\tat ");
    assertThat(query("absent.rq").err()).contains("does not exist");
  }

  private static CommandRun query(Object... arguments) {
    return CommandRun.talegraph(
        Stream.concat(Stream.of("query", "--store", folder.resolve("store")), Stream.of(arguments))
            .toArray());
  }
}
