package org.talegraph.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.classification.Reviewer.codes;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.TestServer;

class ReviewTest {
  private static TestServer server;
  private static Reviewer rita;
  private static Reviewer admin;

  @BeforeAll
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
    rita = new Reviewer(server, server.reviewer());
    admin = new Reviewer(server, TestServer.CURATOR);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Map<String, Object> anchored(Map<String, Object> anchor) {
    return Map.of("finalATU", "707", "anchors", List.of(anchor));
  }

  @Test
  void resultLeavesTheQueueWithItsRecording(@TempDir Path folder) {
    try (TestServer own = TestServer.serving(Releases.folder(folder, "two", Releases.index(2)))) {
      own.asCurator(
          "POST",
          "/classifications",
          "{\"id\": \"tale_2\", \"candidates\": [{\"atu\": \"707\", \"score\": 0.1}]}");
      assertThat(
              own.get("/classifications?status=review").json().at("/items/0/description").asText())
          .isEqualTo("Invented tale 2");
      own.load(Releases.folder(folder, "one", Releases.index(1)));
      assertThat(own.get("/classifications?status=review").json().get("items")).isEmpty();
      assertThat(own.get("/classifications?tale=tale_2").json().get("items")).hasSize(1);
    }
  }

  @Test
  void modelAnswerAndEarlierReviewsStay() {
    String id = rita.run("history");
    rita.review(id, Map.of("finalATU", "510a", "note", "The slipper"));

    Reply reply = admin.review(id, Map.of("finalATU", "480"));

    JsonNode run = reply.json();
    assertThat(reply.status()).isEqualTo(201);
    assertThat(
            Stream.of(
                    "modelPrimaryATU",
                    "primaryATU",
                    "finalATU",
                    "finalDecisionSource",
                    "taleStatus")
                .map(f -> run.path(f).asText()))
        .containsExactly("707", "480", "480", "expert", "by expert");
    assertThat(run.path("reviews").findValuesAsText("reviewer")).containsExactly("rita", "admin");
    assertThat(run.path("reviews").findValuesAsText("finalATU")).containsExactly("510A", "480");
    assertThat(run.path("reviews").findValuesAsText("note")).containsExactly("The slipper");
    assertThat(codes(run)).contains("earlier-review");
    assertThat(rita.select("?x a rft:HumanReview ; prov:used/dcterms:identifier 'history'"))
        .hasSize(2);
  }

  @Test
  void ofTwoReviewersWhoSawTheSameRevisionOneIsToldToLookAgain() {
    String id = rita.run("race");

    List<CompletableFuture<Reply>> replies =
        Stream.of(rita, admin)
            .map(
                who ->
                    CompletableFuture.supplyAsync(
                        () -> who.review(id, Map.of("finalATU", "2", "revision", 0)),
                        Thread::startVirtualThread))
            .toList();

    assertThat(replies.stream().map(reply -> reply.join().status()))
        .containsExactlyInAnyOrder(201, 409);
    assertThat(server.get("/classifications/" + id).json().path("reviews")).hasSize(1);
  }

  @Test
  void anchorIsCheckedAgainstTheTranscript() {
    String id = rita.run("lake_1_59_9");

    Reply absent = rita.review(id, anchored(Map.of("quote", "избушка на курьих ножках")));
    Reply misplaced = rita.review(id, anchored(Map.of("quote", "царя", "start", 0, "end", 4)));
    Reply right = rita.review(id, anchored(Map.of("quote", "царя", "start", 7, "end", 11)));

    assertThat(absent.status()).isEqualTo(422);
    assertThat(misplaced.text()).contains("first found at 7–11");
    assertThat(right.json().path("revision").asInt()).isEqualTo(1);
    assertThat(rita.select("?a rft:anchorOffsetEnd 11 ; rft:anchorQuote ?x"))
        .containsExactly("царя");
  }

  @Test
  void offsetsCountCodePoints() {
    String text = "🐸 Царевна лягушка сожгла кожу, и Иван пошёл искать её к Кощею.";
    String id =
        rita.post("/suggest", Map.of("text", text, "store", true)).json().path("id").asText();

    JsonNode run = rita.review(id, anchored(Map.of("quote", "Царевна"))).json();

    assertThat(run.at("/reviews/0/anchors/0/start").asInt()).isEqualTo(2);
  }

  @Test
  void anchorOnATextThatIsNotHeldIsKeptUnchecked() {
    JsonNode run = rita.review(rita.run("elsewhere"), anchored(Map.of("quote", "a barrel"))).json();

    assertThat(codes(run)).contains("anchor-unchecked");
    assertThat(run.findValuesAsText("quote")).containsExactly("a barrel");
  }

  @Test
  void faultyReviewIsRefused() {
    String id = rita.run("faulty");

    assertThat(rita.review(id, Map.of("finalATU", "the frog one")).status()).isEqualTo(422);
    assertThat(rita.review(id, Map.of("finalATU", "9999")).status()).isEqualTo(422);
    assertThat(rita.review(id, Map.of("note", "no type")).status()).isEqualTo(400);
    assertThat(rita.review(id, Map.of("finalATU", "2", "notes", "x")).text())
        .contains("no field notes");
    assertThat(rita.review("absent", Map.of("finalATU", "2")).status()).isEqualTo(404);
    assertThat(server.get("/classifications/" + id).json().path("revision").asInt()).isZero();
  }

  @Test
  void tableAndSavedQueriesShowTheLatestDecision() {
    String id = rita.run("lake_1_3_1");
    assertThat(csv("review-queue")).contains(id);
    assertThat(csv("agreement")).contains("unspecified,low,1,1,1,1");
    assertThat(csv("run-provenance?run=" + id)).contains("model/unspecified");

    rita.review(id, Map.of("finalATU", "707"));
    assertThat(csv("overrides")).doesNotContain(id);
    admin.review(id, Map.of("finalATU", "703*", "note", "=1+1"));

    assertThat(csv("review-queue")).doesNotContain(id);
    assertThat(csv("overrides")).containsOnlyOnce(id + ",lake_1_3_1,707,703*,low,admin");
    assertThat(server.get("/reviewed-types").text())
        .containsOnlyOnce("\"lake_1_3_1\",\"703*\"")
        .contains("'=1+1");
  }

  @Test
  void typesAreFoundByCodeAndTitle() {
    assertThat(server.get("/tale-types?q=48").json().findValuesAsText("code"))
        .containsExactly("480", "480D*");
    assertThat(server.get("/tale-types?q=golden+CHILD").json().findValuesAsText("code"))
        .containsExactly("707");
  }

  private static String csv(String query) {
    return server.get("/queries/" + query, "Accept", "text/csv").text();
  }
}
