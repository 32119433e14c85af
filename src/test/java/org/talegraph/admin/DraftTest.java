package org.talegraph.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client;
import org.talegraph.Overlay;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;

/** The routes behind the Releases page. The rows are invented. */
class DraftTest {
  private static final String TABLE =
      "No.,Title,Phone,Year\n1,The fox,555 0100,1930\n2,The hare,555 0101,1931\n";
  private static final String ANSWERS = "{\"details\": {\"id\": \"first\", \"rights\": \"open\"}}";

  @TempDir Path folder;

  @Test
  void uploadedTableIsGoneOnceItIsCheckedAndItsCellsAreInNoAnswer() throws Exception {
    try (TestServer server = TestServer.serving()) {
      assertThat(
              checked(server, answer(server, drop(server, TABLE), ANSWERS))
                  .at("/report/status")
                  .asText())
          .isEqualTo("staged");
      server.asCurator("POST", "/admin/releases/first/activate");
      assertThat(server.store().folder().resolve("staging")).isEmptyDirectory();
      assertThat(server.store().layout().answers())
          .content()
          .contains("Phone")
          .doesNotContain("555 01");
    }
  }

  @Test
  void downloadedManifestGivesTheSameReleaseThroughTheApi() throws Exception {
    try (TestServer server = TestServer.serving()) {
      JsonNode draft = answer(server, drop(server, TABLE), ANSWERS);
      checked(server, draft);
      server.asCurator("POST", "/admin/releases/first/activate");
      byte[] zip =
          Releases.zip(Map.of("release.yaml", draft.get("manifest").asText(), "index.csv", TABLE));
      assertThat(Curator.upload(server, "?wait=true", zip).json().get("status").asText())
          .isEqualTo("unchanged");
    }
  }

  @Test
  void answersOutliveARestartAndAMissingColumnIsAskedAbout() throws Exception {
    try (TestServer server = TestServer.serving()) {
      checked(server, answer(server, drop(server, TABLE), ANSWERS));
      server.asCurator("POST", "/admin/releases/first/activate");
      server.restart();
      JsonNode again = drop(server, TABLE + "3,The owl,555 0102,1932\n");
      String id = checked(server, again).at("/report/release").asText();
      assertThat(
              server
                  .asCurator("GET", "/admin/releases/" + id + "/impact")
                  .json()
                  .get("added")
                  .asInt())
          .isOne();
      assertThat(drop(server, "No.,Title\n1,The fox\n").at("/questions/gone").toString())
          .isEqualTo("[\"Year\"]");
    }
  }

  /** The first of two tables is published with the proposal and "open" for what says nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    No.,Summary/1,A fox./2,A hare.          | No.,Summary,Rights/1,A fox.,open/2,A hare.,
    No.,Summary,Rights/1,A fox.,open/2,A hare.,open | No.,Summary,Rights/1,A fox.,open/2,A hare.,
    No.,Summary/1,A fox./2,A hare.          | No.,Summary/1,Ring +44 20 7946 0000./2,Write to anna@example.org.
    No.,Summary,Notes/1,A fox.,torn/2,A hare.,faded | No.,Summary,Notes/1,A fox.,restricted/2,A hare.,faded
    """)
  void answerDoesNotOutlastWhatItWasAbout(String first, String next) throws Exception {
    try (TestServer server = TestServer.serving()) {
      checked(server, answer(server, drop(server, first.replace('/', '\n')), ANSWERS));
      server.asCurator("POST", "/admin/releases/first/activate");
      JsonNode draft = drop(server, next.replace('/', '\n'));
      assertThat(draft.has("questions")).as(draft.toString()).isTrue();
      assertThat(answer(server, draft, ANSWERS).get("detail").asText())
          .contains("There is a release called first");
    }
  }

  @Test
  void furtherTableIsAskedAbout() throws Exception {
    try (TestServer server = TestServer.serving()) {
      checked(server, answer(server, drop(server, TABLE), ANSWERS));
      server.asCurator("POST", "/admin/releases/first/activate");
      byte[] zip =
          Releases.zip(
              Map.of(
                  "index.csv",
                  TABLE,
                  "later.csv",
                  "No.,Title,Phone,Year\n3,The owl,555 0102,1932\n"));
      assertThat(
              server
                  .asCurator("POST", "/admin/drafts", "application/zip", zip)
                  .json()
                  .at("/questions/fresh")
                  .toString())
          .contains("later.csv");
    }
  }

  @Test
  void rightsAreNeverAssumed() {
    try (TestServer server = TestServer.serving()) {
      JsonNode draft = answer(server, drop(server, TABLE), "{}");
      assertThat(draft.has("job")).isFalse();
      assertThat(draft.at("/questions/silentRows").asInt()).isEqualTo(2);
    }
  }

  @Test
  void discardedDraftFreesItsNameAndAKeptOneDoesNot() throws Exception {
    try (TestServer server = TestServer.serving()) {
      JsonNode draft = answer(server, drop(server, TABLE), ANSWERS);
      checked(server, draft);
      server.asCurator("DELETE", "/admin/drafts/" + draft.get("id").asText());
      String other = TABLE.replace("fox", "elk");
      assertThat(
              checked(server, answer(server, drop(server, other), ANSWERS)).get("status").asText())
          .isEqualTo("succeeded");
      server.asCurator("POST", "/admin/releases/first/keep");
      assertThat(Curator.upload(server, "?wait=true", Releases.zip("first", 1)).status())
          .isEqualTo(409);
    }
  }

  @Test
  void abandonedDraftsAreCleared() throws Exception {
    Configuration impatient =
        Overlay.of(folder, Map.of("fuseki-config/server.properties", "draft.lifetime = 2 s"));
    try (TestServer server = TestServer.serving(impatient)) {
      checked(server, answer(server, drop(server, TABLE), ANSWERS));
      drop(server, TABLE);
      Path staging = server.store().folder().resolve("staging");
      eventually(
          () -> server.store().catalog().held().isEmpty() && staging.toFile().list().length == 0);
      assertThat(server.asCurator("GET", "/admin/audit").json().findValuesAsText("action"))
          .contains("discard");
    }
  }

  @ParameterizedTest
  @CsvSource({"18, false", "17, true"})
  void removingMoreThanATenthIsSaidToBeMany(int left, boolean many) {
    try (TestServer server =
        TestServer.serving(Releases.folder(folder, "whole", Releases.index(20)))) {
      Curator.upload(server, "?wait=true&activate=false", Releases.zip("part", left));
      JsonNode impact = server.asCurator("GET", "/admin/releases/part/impact").json();
      assertThat(impact.get("removed").asInt()).isEqualTo(20 - left);
      assertThat(impact.get("removesMany").asBoolean()).isEqualTo(many);
    }
  }

  @Test
  void findingsComeAsAWorkbookWithRowAndColumn() throws Exception {
    try (TestServer server = TestServer.serving()) {
      JsonNode job =
          checked(
              server, answer(server, drop(server, TABLE.replace("1931", "1931-02-30")), ANSWERS));
      byte[] workbook =
          server.asCurator("GET", "/admin/jobs/" + job.get("id").asText() + "?format=xlsx").bytes();
      try (ReadableWorkbook read = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
        assertThat(
                read.getFirstSheet().read().get(1).stream()
                    .filter(Objects::nonNull)
                    .map(cell -> cell.getText()))
            .contains("index.csv", "3", "Year", "1931-02-30");
      }
    }
  }

  @Test
  void templateWorkbookIsAReleaseAsItStands() {
    try (TestServer server = TestServer.serving()) {
      Client.Reply reply =
          Curator.upload(
              server,
              "?wait=true&name=index.xlsx",
              "application/octet-stream",
              server.get("/app/template.xlsx").bytes());
      assertThat(reply.status()).as(reply.text()).isEqualTo(201);
      assertThat(Curator.recordings(server)).isEqualTo(2);
    }
  }

  private static JsonNode drop(TestServer server, String table) {
    return server
        .asCurator("POST", "/admin/drafts?name=index.csv", "text/csv", table.getBytes(UTF_8))
        .json();
  }

  private static JsonNode answer(TestServer server, JsonNode draft, String form) {
    return server
        .asCurator("POST", "/admin/drafts/" + draft.get("id").asText() + "/answers", form)
        .json();
  }

  private static JsonNode checked(TestServer server, JsonNode draft) throws InterruptedException {
    assertThat(draft.has("job")).as(draft.toString()).isTrue();
    String job = "/admin/jobs/" + draft.at("/job/id").asText();
    eventually(() -> server.asCurator("GET", job).json().get("stage").asText().equals("done"));
    return server.asCurator("GET", job).json();
  }

  private static void eventually(BooleanSupplier condition) throws InterruptedException {
    Instant end = Instant.now().plus(Duration.ofMinutes(2));
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("the time by which it must happen").isBefore(end);
      Thread.sleep(25);
    }
  }
}
