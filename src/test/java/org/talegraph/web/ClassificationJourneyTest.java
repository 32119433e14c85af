package org.talegraph.web;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.TestServer;
import org.talegraph.classification.Reviewer;
import org.talegraph.json.Json;

/** A reader has a text classified, and an expert reviews the queue. */
@ExtendWith(Chromium.class)
class ClassificationJourneyTest {
  @RegisterExtension static final ProxiedServer SITE = new ProxiedServer(TestServer.SAMPLE);

  @Test
  void aDroppedTextGetsThreeTypesWithABandAndMarkedEvidence(Browser browser) throws IOException {
    browser.open(SITE.url("/app/classify"));
    browser.drop("#ask", "tale.txt", tale());
    browser.see(".candidate:first-child", "ATU 707 The Three Golden Children");
    browser.see(".badge", "confidence");
    assertThat(browser.texts(".candidate-score"))
        .hasSize(3)
        .allMatch(s -> s.matches("[01]\\.\\d\\d"));
    assertTheMarksAreTheEvidence(browser);
    browser.audit();
  }

  @Test
  void aFileFromNotepadIsReadAndOneInAnOlderEncodingIsRefusedByName(
      Browser browser, @TempDir Path folder) throws IOException {
    String asSaved = "\uFEFF" + Normalizer.normalize(tale(), Form.NFD).replace("\n", "\r\n");
    browser.open(SITE.url("/app/classify"));
    browser.upload(Files.writeString(folder.resolve("unicode.txt"), asSaved, UTF_16LE));
    assertTheMarksAreTheEvidence(browser);

    browser.upload(
        Files.writeString(
            folder.resolve("ansi.txt"), "Жили-были", Charset.forName("windows-1251")));
    browser.see("[role=alert]", "ansi.txt is not plain text in UTF-8");
  }

  @Test
  void aTextThatIsTooShortGetsAReasonAndNoGuess(Browser browser) {
    browser.open(SITE.url("/app/classify"));
    browser.type("#text", "Жили");
    browser.click("button", "Suggest types");
    browser.see(".empty", "short");
  }

  @Test
  void anExpertOverridesAQueuedResultAndTheRecordingShowsItApart(Browser browser) {
    browser.open(SITE.url("/app/review"));
    browser.signIn(Client.CURATOR);
    browser.click("#fill");
    browser.see("#fill-outcome", "classified");
    browser.audit();

    browser.click(".queued:has(.entry-text) a");
    browser.see(".candidate .definition");
    browser.type("#type-search", "tail-fisher");
    browser.click("#type-matches label", "ATU 2 ");
    browser.type("#note", "A fox tale, <b>surely</b>.");
    browser.click("#decide", "Override with ATU 2");
    browser.see("#reviews", "by admin");
    browser.see("#reviews", "A fox tale, <b>surely</b>.");
    browser.audit();

    browser.click("a", "The recording");
    browser.see("#classifier-results", "An expert decided on ATU 2 The Tail-Fisher");
    browser.see("#classifier-results", "A fox tale, <b>surely</b>.");
    browser.see(".margin", "The archive has given this recording no type");
    browser.audit();
  }

  @Test
  void aSelectedPassageIsSentAsAnAnchorInCodePoints(Browser browser) throws IOException {
    String id = store("🦊 " + tale());
    browser.open(SITE.url("/app/review?run=" + id));
    browser.signIn(SITE.server().reviewer());
    browser.see("#tale mark");
    browser.run("window.find('вечером три сестры')");
    browser.click("#add-anchor");
    browser.see("#tale .anchor", "вечером");
    browser.click("#decide", "Confirm ATU 707");
    browser.see("#decision-outcome", "Recorded as ATU 707");

    JsonNode anchor = SITE.server().get("/classifications/" + id).json().at("/reviews/0/anchors/0");
    assertThat(anchor.get("quote").asText()).isEqualTo("вечером три сестры");
    assertThat(anchor.get("start").asInt()).isEqualTo("🦊 Пряли ".codePoints().count());
  }

  @Test
  void aReviewerWhoComesSecondSeesTheFirstDecisionAndKeepsHerNote(Browser browser)
      throws IOException {
    String id = store(tale() + " Конец.");
    browser.open(SITE.url("/app/review?run=" + id));
    browser.signIn(SITE.server().reviewer());
    browser.type("#note", "Mine.");
    post("/classifications/" + id + "/reviews", Map.of("finalATU", "480", "note", "Theirs."));

    browser.click("#decide");
    browser.see("[role=alert]", "Someone else decided");
    browser.expectFailedRequest(409);
    browser.see("#reviews", "Theirs.");
    browser.click("#decide");
    browser.see("#reviews", "Mine.");
  }

  private static void assertTheMarksAreTheEvidence(Browser browser) {
    String line = browser.see(".candidate:first-child .note", "Speaks for it").getText();
    String[] words = line.substring("Speaks for it: ".length()).split(", ");
    assertThat(browser.texts(".tale .word"))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .containsOnly(words);
  }

  private static String store(String text) throws IOException {
    return post("/suggest", Map.of("text", text, "store", true)).get("id").asText();
  }

  private static JsonNode post(String path, Map<String, ?> body) throws IOException {
    String json = Json.MAPPER.writeValueAsString(body);
    Client.Reply reply =
        SITE.server()
            .post(path, "application/json", json, "Authorization", "Bearer " + Client.CURATOR);
    assertThat(reply.status()).as(reply.text()).isEqualTo(201);
    return reply.json();
  }

  private static String tale() throws IOException {
    return Files.readString(TestServer.SAMPLE.resolve("texts/lake_1_3_1.txt"));
  }

  @Test
  void aCuratorErasesANoteAndThenItsRun(Browser browser) {
    try (TestServer own = TestServer.serving(TestServer.SAMPLE)) {
      Reviewer rita = new Reviewer(own, own.reviewer());
      String id = rita.run("lake_1_3_1");
      rita.review(id, Map.of("finalATU", "2", "note", "An invented name"));
      browser.open(own.url("/app/review?run=" + Client.encode(id)));
      browser.see("#reviews", "An invented name");
      browser.signIn(Client.CURATOR);
      browser.click("button", "Erase this note");
      browser.click("#confirm-yes");
      browser.see("#reviews:not(:has(button))", "ATU 2");
      assertThat(own.get("/classifications/" + id).text()).doesNotContain("An invented name");
      browser.click("button", "Erase this run");
      browser.click("#confirm-yes");
      browser.see("h1", "Review");
      assertThat(own.get("/classifications/" + id).status()).isEqualTo(404);
    }
  }
}
