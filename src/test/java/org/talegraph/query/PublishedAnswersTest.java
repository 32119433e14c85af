package org.talegraph.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.RealData;
import org.talegraph.TestServer;

/** The five competency questions on the published graph, beside the publisher's own answers. */
class PublishedAnswersTest {
  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setHeader().get();

  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(RealData.path("folktales/v1-published"));
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Q1, tales-by-type?type=707, recording taleDesc volume content atuConcept atuCode",
    "Q2, top-types, atuConcept atuCode atuPrefLabel atuTitle taleCount",
    "Q4, collectors-by-year, collector year taleCount"
  })
  void answerHasThePublishersColumnsAndRows(String question, String call, String columns)
      throws IOException {
    assertThat(ours(call).lines().findFirst()).isEqualTo(theirs(question).lines().findFirst());
    assertThat(rows(ours(call), columns))
        .containsExactlyInAnyOrderElementsOf(rows(theirs(question), columns));
  }

  @Test
  void topNarratorsAgreeButForTheTieAtTheCut() throws IOException {
    String columns = "narratorKey narratorLabel taleCount";
    assertThat(rows(ours("top-narrators"), "taleCount")).isEqualTo(rows(theirs("Q3"), "taleCount"));
    assertThat(rows(ours("top-narrators?size=1000"), columns))
        .containsAll(rows(theirs("Q3"), columns));
  }

  @Test
  void coverageHasThePublishersGapAndNineZeros() throws IOException {
    assertThat(rows(ours("coverage"), "metric count"))
        .hasSize(10)
        .filteredOn(row -> !row.getLast().equals("0"))
        .isEqualTo(rows(theirs("Q5"), "metric count"));
  }

  private static String ours(String call) {
    return server.get("/queries/" + call, "Accept", "text/csv").text();
  }

  private static String theirs(String question) throws IOException {
    return Files.readString(RealData.path("folktales/v1-answers").resolve(question + ".csv"));
  }

  private static List<List<String>> rows(String csv, String columns) throws IOException {
    try (CSVParser parser = CSVParser.parse(csv, CSV)) {
      return parser.stream()
          .map(row -> Stream.of(columns.split(" ")).map(row::get).toList())
          .toList();
    }
  }
}
