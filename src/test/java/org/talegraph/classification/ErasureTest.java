package org.talegraph.classification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.finding.Finding;
import org.talegraph.release.Report;

/** The texts and notes are invented. */
class ErasureTest {
  private static final String TEXT =
      "Zebedee crossed the marsh. "
          + "The fox told the wolf to fish with his tail in the ice, and it froze. "
              .repeat(4)
              .strip();
  private static final String NOTE = "Told by Philomena";

  @TempDir Path temp;
  private TestServer server;
  private Reviewer rita;
  private String path;

  @BeforeEach
  void start() {
    server = TestServer.serving(Releases.folder(temp, "one", Releases.index(2)));
    rita = new Reviewer(server, server.reviewer());
    rita.run("tale_2");
    String id =
        rita.post("/suggest", Map.of("text", TEXT, "taleId", "tale_1", "store", true))
            .json()
            .required("id")
            .asText();
    path = "/classifications/" + id;
    rita.review(
        id, Map.of("finalATU", "2", "note", NOTE, "anchors", List.of(Map.of("quote", "Zebedee"))));
    assertThat(server.get(path).text()).contains(TEXT, NOTE);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "'', Zebedee|Philomena, tale_2",
    "/text, Zebedee, Philomena",
    "/reviews/1/note, Philomena, Zebedee"
  })
  void whatIsErasedLeavesEveryAnswerAndTheDisk(String part, String gone, String kept)
      throws IOException {
    assertThat(
            server
                .send(
                    "DELETE",
                    path + part,
                    new byte[0],
                    "Authorization",
                    "Bearer " + server.reviewer())
                .status())
        .isEqualTo(403);
    assertThat(server.asCurator("DELETE", path + part).status()).isEqualTo(204);

    StringBuilder disk = new StringBuilder();
    Releases.forEachText(
        server.store().layout().classifications(), (file, text) -> disk.append(text));
    assertThat(disk).doesNotContainPattern(gone).contains(kept);
    assertThat(server.get(path).text() + server.get("/reviewed-types?format=csv").text())
        .doesNotContainPattern(gone);
    server.restart();
    assertThat(rita.select("?s ?p ?x").toString()).doesNotContainPattern(gone).contains(kept);
    assertThat(server.asCurator("GET", "/admin/audit").json().at("/events/0").toString())
        .contains("\"erase\"", "admin", "run ");
    assertThat(server.asCurator("DELETE", path + part).status()).isEqualTo(404);
  }

  @Test
  void aReleaseThatRestrictsARecordingListsWhatIsKeptAboutIt() {
    Report report =
        server.load(
            Releases.folder(
                temp,
                "two",
                Releases.HEADER + Releases.row(1, "restricted_anon") + Releases.row(2, "open")));
    assertThat(report.findings())
        .filteredOn(finding -> finding.code().equals("runs-about-restricted"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("tale_1", "note of review 1", "still stored")
        .doesNotContain(NOTE);
  }

  @Test
  void aRunAboutAnUnknownRecordingGetsAWarning() {
    assertThat(
            Reviewer.codes(
                rita.post("/suggest", Map.of("text", TEXT, "taleId", "tale_9", "store", true))
                    .json()))
        .contains("no-recording");
    assertThat(Reviewer.codes(rita.send(Reviewer.prediction("tale_9")).json()))
        .contains("no-recording");
    assertThat(Reviewer.codes(rita.send(Reviewer.prediction("tale_2")).json()))
        .doesNotContain("no-recording");
  }
}
