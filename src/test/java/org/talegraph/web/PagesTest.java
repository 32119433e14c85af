package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.RealData;
import org.talegraph.TestServer;
import org.talegraph.vocabulary.Rft;

/** The pages as a crawler gets them, with no script. */
class PagesTest {
  private static final Pattern LINK = Pattern.compile("(?:href|src)=\"(/[^\"#]*)");
  private static final Pattern ENTRY = Pattern.compile("<h3><a href=\"(/rdf/TaleRecording/\\w+)");

  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(Path.of("examples/custodians"), TestServer.SAMPLE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aRecordingIsWholeWithoutAScript() {
    assertThat(textOf(page(server, "/rdf/TaleRecording/lake_1_3_1")))
        .contains(
            "Lake 1, 3/9 (1)",
            "Три сестры.",
            "Пряли вечером три сестры",
            "Агафья Лукина, aged 68",
            "Камышовка",
            "Date 1926",
            "ATU 707 The Three Golden Children",
            "Other variants 5",
            "release sample",
            "/rdf/TaleRecording/lake_1_3_1?release=sample",
            "Turtle JSON-LD N-Triples");
  }

  @Test
  void aRestrictedRecordingSaysWhyItHasNoText() {
    assertThat(textOf(page(server, "/rdf/TaleRecording/field_2_3_1")))
        .contains("Access to this recording is restricted");
  }

  @Test
  void aLongListIsPagedAndItsPagesHoldEachRecordOnce() {
    List<String> listed =
        List.of(1, 2, 3).stream()
            .flatMap(n -> ENTRY.matcher(page(server, "/app/records?page=" + n).text()).results())
            .map(match -> match.group(1))
            .toList();
    assertThat(listed).hasSize(60).doesNotHaveDuplicates();
    assertThat(textOf(page(server, "/app/records?page=99"))).contains("Page 3 of 3");
  }

  @Test
  void whatRefersToAResourceIsPagedToo() {
    String text = textOf(page(server, "/rdf/dataset/corpus/sample"));
    assertThat(text).contains("Parts 60", "Page 1 of 2");
  }

  @Test
  void theTreeCountsEachRecordingOnce() {
    int magic = server.get("/search?" + divisionsOfMagic()).json().get("total").asInt();
    assertThat(textOf(page(server, "/app/types")))
        .contains("707 The Three Golden Children 6", "Tales of Magic 300–749 " + magic + " ");
  }

  @Test
  void aCitedReleaseIsShownAndItsLinksStayWithinIt() {
    String earlier = server.get("/releases").json().at("/releases/1/id").asText();
    Client.Reply list = page(server, "/app/records?release=" + earlier);
    assertThat(textOf(list)).contains("release " + earlier + ", which is not the current one");
    assertThat(links(list).stream().filter(link -> link.startsWith("/rdf/")))
        .isNotEmpty()
        .allMatch(link -> link.endsWith("?release=" + earlier));
  }

  @Test
  void aTermOfTheOntologyAndAClassifierRunHavePagesToo() {
    String term = Client.encode(Rft.RIGHTS_OPEN.getURI());
    assertThat(textOf(page(server, "/app/resource?iri=" + term))).contains("Recordings 50");

    String prediction =
        "{\"id\": \"lake_1_3_1\", \"candidates\": [{\"atu\": \"480\", \"score\": 0.9}]}";
    String run =
        server
            .post(
                "/classifications",
                "application/json",
                prediction,
                "Authorization",
                "Bearer " + Client.CURATOR)
            .json()
            .get("iri")
            .asText();
    assertThat(textOf(page(server, "/app/resource?iri=" + Client.encode(run))))
        .contains("Classification run", "Три сестры");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/rdf/TaleRecording/none", "/app/none", "/app/resource?iri=urn:x:none"})
  void whatIsMissingGetsAPageThatLeadsOn(String path) {
    Client.Reply reply = server.get(path, "Accept", "text/html");
    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.header("Content-Security-Policy")).contains("default-src 'none'");
    assertThat(textOf(reply)).contains("none", "Search the archive");
  }

  @Test
  void onlyTheCurrentVersionOfAnAssetMayBeKept() {
    String style =
        links(page(server, "/")).stream()
            .filter(l -> l.endsWith("base.css"))
            .findFirst()
            .orElseThrow();
    assertThat(server.get(style).header("Cache-Control")).contains("immutable");
    assertThat(server.get("/app/assets/old/css/base.css").header("Cache-Control"))
        .isEqualTo("no-cache");
    assertThat(server.get("/app/assets/old/js/types.d.ts").status()).isEqualTo(404);
  }

  @Test
  void everyLinkOfTheSampleWorks() {
    assertThat(crawl(server, 400)).hasSizeGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"varela", "issa", "custodians"})
  void otherModelsHavePagesButNoneAboutTales(String profile) {
    try (TestServer other = TestServer.serving(Path.of("examples", profile))) {
      assertThat(crawl(other, 200)).hasSizeGreaterThan(25);
      for (String path : List.of("/app/types", "/app/classify", "/app/review")) {
        assertThat(other.get(path).status()).as(path).isEqualTo(404);
      }
    }
  }

  @Test
  void thePublishedGraphHasPagesThoughItLacksOurAdditions() {
    try (TestServer published = TestServer.serving(RealData.path("folktales/v1-published"))) {
      assertThat(textOf(page(published, "/rdf/TaleRecording/era_vene_12_105_22")))
          .contains("Снегурочка.", "Vasknarva", "29 May 1938", "ATU 703*");
      assertThat(textOf(page(published, "/app/types"))).contains("707 The Three Golden Children 7");
    }
  }

  private static String divisionsOfMagic() {
    return String.join(
        "&",
        List.of("300-399", "400-459", "460-499", "500-559", "560-649", "650-699", "700-749")
            .stream()
            .map(range -> "division=" + range)
            .toList());
  }

  /** Follows links breadth first, each of which must answer 200; one download stands for all. */
  private static Set<String> crawl(TestServer site, int most) {
    Set<String> seen = new HashSet<>(List.of("/"));
    Deque<String> waiting = new ArrayDeque<>(seen);
    for (int visits = 0; visits < most && !waiting.isEmpty(); visits++) {
      Client.Reply reply = page(site, waiting.remove());
      if (reply.header("Content-Type").startsWith("text/html")) {
        links(reply).stream()
            .filter(link -> !link.startsWith("/app/language/"))
            .filter(link -> seen.add(link.replaceFirst(".*(format=\\w+)$", "$1")))
            .forEach(waiting::add);
      }
    }
    return seen;
  }

  private static Client.Reply page(TestServer site, String path) {
    Client.Reply reply = site.get(path, "Accept", "text/html, */*;q=0.8");
    assertThat(reply.status()).as(() -> path + ": " + textOf(reply)).isEqualTo(200);
    return reply;
  }

  private static List<String> links(Client.Reply page) {
    return LINK.matcher(page.text()).results().map(match -> unescape(match.group(1))).toList();
  }

  private static String textOf(Client.Reply page) {
    return unescape(page.text().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "));
  }

  private static String unescape(String html) {
    return html.replace("&#39;", "'").replace("&amp;", "&");
  }
}
