package org.talegraph.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.classification.Reviewer.codes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;

class SuggestionRoutesTest {
  private static TestServer server;
  private static Reviewer rita;
  private static Reviewer stranger;
  private static String tale;

  @BeforeAll
  static void start() throws IOException {
    server = TestServer.serving(TestServer.SAMPLE);
    rita = new Reviewer(server, server.reviewer());
    stranger = new Reviewer(server, "no-token");
    tale = Files.readString(TestServer.SAMPLE.resolve("texts/lake_1_59_9.txt"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void suggestionQuotesTheTextAndStoresNothing() {
    int triples = rita.triples();

    JsonNode answer = stranger.post("/suggest", Map.of("text", tale)).json();

    assertThat(answer.path("candidates")).hasSize(3);
    assertThat(answer.path("primaryATU").asText()).isEqualTo("707");
    assertThat(answer.has("id")).isFalse();
    assertThat(answer.at("/candidates/0/similar")).hasSize(3);
    assertThat(answer.at("/candidates/0/passages")).isNotEmpty();
    assertThat(answer.findParents("quote"))
        .hasSizeGreaterThan(5)
        .allMatch(
            span ->
                tale.substring(span.path("start").asInt(), span.path("end").asInt())
                    .equals(span.path("quote").asText()));
    assertThat(rita.triples()).isEqualTo(triples);
  }

  @Test
  void reviewerCanStoreASuggestionWithItsTextAndThresholds() {
    Map<String, Object> request = Map.of("text", tale + " Конец.", "store", true);

    Reply stored = rita.post("/suggest", request);

    assertThat(stranger.post("/suggest", request).status()).isEqualTo(401);
    assertThat(stored.status()).as(stored.text()).isEqualTo(201);
    assertThat(rita.post("/suggest", request).status()).isEqualTo(200);
    JsonNode run = server.get(stored.header("Location")).json();
    assertThat(run.path("text").asText()).endsWith("Конец.");
    assertThat(run.at("/policy/minDelta").decimalValue()).isPositive();
    assertThat(run.at("/candidates/0/words")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', empty-text",
    "' 12 … ', empty-text",
    "Жил-был царь, short-text",
    "царь царь царь царь царь царь царь, short-text",
    "Μια φορά κι έναν καιρό ζούσε ένας βασιλιάς, unknown-script",
    "昔々ある所にお爺さんとお婆さんが住んでいました, unknown-script"
  })
  void textThatCannotBeJudgedGetsAPlainAnswer(String text, String reason) {
    JsonNode answer = stranger.post("/suggest", Map.of("text", text)).json();

    assertThat(answer.required("candidates")).isEmpty();
    assertThat(answer.path("taleStatus").asText()).isEqualTo("review");
    assertThat(codes(answer)).containsExactly(reason);
  }

  @Test
  void textInAnotherLanguageThanTheRecordingsIsNeverAccepted() {
    String text = "The Three Golden Children are born to the youngest of three sisters.";

    JsonNode answer = stranger.post("/suggest", Map.of("text", text)).json();

    assertThat(answer.path("primaryATU").asText()).isEqualTo("707");
    assertThat(answer.path("taleStatus").asText()).isEqualTo("review");
    assertThat(codes(answer)).containsExactly("unlike-the-release");
  }

  @Test
  void classifyingFillsTheQueueOnce() {
    server.server().fillReviewQueue();
    JsonNode again = server.asCurator("POST", "/admin/classify").json();

    assertThat(again.path("classified").asInt()).isZero();
    assertThat(again.path("alreadyClassified").asInt()).isPositive();
    assertThat(server.get("/classifications?status=review").json().path("items")).isNotEmpty();
    JsonNode listed = server.get("/classifications?tale=lake_1_59_9").json().at("/items/0");
    assertThat(
            server
                .get("/classifications/" + listed.path("id").asText())
                .json()
                .path("text")
                .asText())
        .startsWith("Была у царя жена");
  }

  @Test
  void routesAreAbsentUnderAProfileWithoutTheFeature() {
    try (TestServer letters = TestServer.serving(Path.of("examples/varela"))) {
      Reviewer curator = new Reviewer(letters, TestServer.CURATOR);

      assertThat(List.of("/classifications", "/tale-types", "/reviewed-types"))
          .allMatch(path -> letters.get(path).status() == 404);
      assertThat(List.of("/classifications", "/suggest", "/admin/classify"))
          .allMatch(path -> curator.post(path, Map.of()).status() == 404);
    }
  }
}
