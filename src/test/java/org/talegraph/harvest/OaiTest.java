package org.talegraph.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client;
import org.talegraph.Eventually;
import org.talegraph.Installed;
import org.talegraph.Overlay;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;

class OaiTest {
  private static final String HEADER = "tale_id,collection,rights_status,narrator,title\n";
  private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";
  private static final String FIRST =
      HEADER
          + "a,North,open,Ann Teller,One\nb,North,open,Bo Teller,Two\nc 1/ä,Юг,open,Cy Teller,<Three> & more\n";

  @TempDir static Path folder;
  private static Configuration smallPages;
  private static TestServer sample;

  @BeforeAll
  static void start() throws IOException {
    smallPages =
        Overlay.of(
            folder.resolve("config"),
            Map.of("fuseki-config/server.properties", "oai.page = 2\nsitemap.page = 25"));
    sample = TestServer.serving(smallPages, TestServer.SAMPLE);
  }

  @AfterAll
  static void stop() {
    sample.close();
  }

  @Test
  void datestampIsThatOfTheLastChangeAndRemovalsOutliveTheirReleases() {
    try (TestServer server = TestServer.serving(release("one", FIRST))) {
      String one = published(server, "one");
      String two =
          publishLater(
              server,
              "two",
              FIRST.replace("a,North,open,Ann Teller,One\n", "").replace("Two", "Second"));
      server.asCurator("DELETE", "/admin/releases/one");
      server.restart();

      XmlAnswer all = oai(server, LIST);
      assertThat(all.all("//header/identifier"))
          .containsExactly(
              "oai:example.org:b", "oai:example.org:c%201/%C3%A4", "oai:example.org:a");
      assertThat(all.all("//datestamp")).containsExactly(two, one, two);
      assertThat(all.all("//header[@status='deleted']/identifier"))
          .containsExactly("oai:example.org:a");
      assertThat(oai(server, LIST + "&until=" + one).all("//header")).hasSize(1);
      assertThat(oai(server, LIST + "&from=" + two + "&set=north").all("//header")).hasSize(2);
      XmlAnswer gone =
          oai(server, "verb=GetRecord&metadataPrefix=isebel&identifier=oai:example.org:a");
      assertThat(gone.all("//record/*")).hasSize(1);
      assertThat(gone.one("//@status")).isEqualTo("deleted");
    }
  }

  @Test
  void rollbackIsAChangeAndADamagedHistoryIsMadeAgain() throws IOException {
    try (TestServer server = TestServer.serving(release("one", FIRST))) {
      String two =
          publishLater(
              server, "two", FIRST.replace("Two", "Second") + "d,North,open,Di Teller,Four\n");
      awaitNextSecond();
      server.asCurator("POST", "/admin/releases/one/activate");
      String later = LIST + "&from=" + Instant.parse(two).plusSeconds(1);

      assertThat(oai(server, later).all("//header/identifier"))
          .containsExactly("oai:example.org:b", "oai:example.org:d");
      for (Path file : Disk.list(server.store().folder().resolve("harvest"))) {
        Files.writeString(file, "cut");
      }
      server.restart();
      assertThat(oai(server, later).all("//header[@status]/identifier"))
          .containsExactly("oai:example.org:d");
    }
  }

  @Test
  void tokenStaysOnItsReleaseAndExpiresWhenThatIsClosed() {
    try (TestServer server = TestServer.serving(smallPages, release("one", FIRST))) {
      String rest =
          "verb=ListRecords&resumptionToken="
              + oai(server, "verb=ListRecords&metadataPrefix=oai_dc").one("//resumptionToken");
      server.load(release("two", FIRST.replace("Three", "Changed")));

      XmlAnswer last = oai(server, rest);
      assertThat(last.all("//dc/title")).containsExactly("<Three> & more");
      assertThat(last.all("//resumptionToken[@completeListSize=3][@cursor=2]")).containsExactly("");

      server.load(release("three", FIRST.replace("Юг,open", "Юг,restricted_anon")));
      assertThat(oai(server, rest).one("//error/@code")).isEqualTo("badResumptionToken");
      assertThat(
              server
                  .get(
                      "/oai?verb=ListRecords&metadataPrefix=isebel&set="
                          + oai(server, "verb=ListSets").one("//set[setName='Юг']/setSpec"))
                  .text())
          .contains("anon-")
          .doesNotContain("Cy Teller");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', badVerb",
    "verb=Identify&verb=Identify, badVerb",
    "verb=Identify&set=a, badArgument",
    "verb=Identify&x=%25FF%FF, badArgument",
    "verb=GetRecord&metadataPrefix=oai_dc, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2026-02-30, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2026-01-02&until=2026-01-01, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2026-01-01T00:00:00Z, badArgument",
    "verb=ListRecords&resumptionToken=%01%22, badResumptionToken",
    "verb=ListSets&resumptionToken=x, badResumptionToken",
    "verb=ListRecords&metadataPrefix=marc, cannotDisseminateFormat",
    "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:y, idDoesNotExist",
    "verb=ListMetadataFormats&identifier=oai:x:y, idDoesNotExist",
    "verb=ListRecords&metadataPrefix=oai_dc&until=1999-01-01, noRecordsMatch",
    "verb=ListRecords&metadataPrefix=oai_dc&set=none, noRecordsMatch"
  })
  void eachMistakeGetsTheCodeOfTheProtocol(String query, String code) {
    XmlAnswer answer = oai(sample, query);

    assertThat(answer.one("//error/@code")).isEqualTo(code);
    assertThat(answer.all("//request/@*").isEmpty())
        .isEqualTo(code.equals("badVerb") || code.equals("badArgument"));
  }

  @Test
  void identifyNamesTheSiteAndAnswersAPostToo() {
    sample.asCurator(
        "PUT",
        "/admin/site",
        "{\"name\": \"Lake & Field\", \"contact\": \"Write to tales@example.org.\"}");

    XmlAnswer answer =
        XmlAnswer.of(sample.post("/oai", "application/x-www-form-urlencoded", "verb=Identify"));

    assertThat(answer.all("//Identify/*"))
        .startsWith(
            "Lake & Field",
            sample.url("/oai").toString(),
            "2.0",
            "tales@example.org",
            published(sample, "sample"));
  }

  @ParameterizedTest
  @CsvSource({"varela, creator", "issa, description", "custodians, subject"})
  void everyProfileIsHarvestedAsDublinCore(String profile, String element) {
    try (TestServer server = TestServer.serving(Path.of("examples", profile))) {
      XmlAnswer records = oai(server, "verb=ListRecords&metadataPrefix=oai_dc");

      assertThat(records.all("//dc/title[1]"))
          .hasSize(server.get("/search").json().path("total").asInt());
      assertThat(records.all("//dc/" + element)).isNotEmpty();
      assertThat(records.all("//dc/identifier[1]"))
          .allMatch(page -> server.get(page, "Accept", "text/html").status() == 200);
      assertThat(oai(server, "verb=ListMetadataFormats").all("//metadataPrefix"))
          .containsExactly("oai_dc");
      assertThat(oai(server, "verb=ListSets").one("//error/@code")).isEqualTo("noSetHierarchy");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ListRecords, oai_dc, <dc:creator",
    "ListRecords, isebel, <purl>",
    "ListIdentifiers, oai_dc, setSpec:"
  })
  void debiansClientHarvestsEveryRecord(String verb, String prefix, String sign) throws Exception {
    Process client =
        new ProcessBuilder(
                Installed.program("oai_pmh"),
                "-X",
                verb,
                "--metadataPrefix",
                prefix,
                sample.url("/oai").toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(client.getInputStream().readAllBytes(), UTF_8);

    assertThat(client.waitFor()).as(printed).isZero();
    assertThat(printed).contains(sign);
    assertThat(
            printed
                .lines()
                .filter(line -> line.contains("identifier: oai:"))
                .map(String::strip)
                .distinct())
        .hasSize(60);
  }

  @Test
  void sitemapsLeadToEveryRecordAndStayWithinTheirSize() {
    assertThat(sample.get("/robots.txt", "X-Forwarded-Prefix", "/tales").text())
        .contains("Disallow: /tales/admin/", "Sitemap: " + sample.url("/tales/sitemap.xml"));
    List<List<String>> pages =
        XmlAnswer.of(sample.get("/sitemap.xml")).all("/sitemapindex/sitemap/loc").stream()
            .map(page -> XmlAnswer.of(sample.get(page)).all("/urlset/url/loc"))
            .toList();
    List<String> addresses = pages.stream().flatMap(List::stream).toList();

    assertThat(pages).hasSize(3).allMatch(page -> page.size() <= 25);
    assertThat(addresses)
        .doesNotHaveDuplicates()
        .filteredOn(address -> address.contains("/TaleRecording/"))
        .hasSize(60);
    assertThat(addresses)
        .allSatisfy(
            address ->
                assertThat(sample.get(address, "Accept", "text/html").text())
                    .contains("rel=\"canonical\" href=\"" + address + '"'));
    assertThat(sample.get("/sitemap.xml?page=4").status()).isEqualTo(400);
  }

  private static XmlAnswer oai(Client server, String query) {
    return XmlAnswer.of(server.get("/oai?" + query));
  }

  private static Path release(String id, String index) {
    return Releases.folder(folder, id, index);
  }

  private static String publishLater(TestServer server, String id, String index) {
    awaitNextSecond();
    server.load(release(id, index));
    return published(server, id);
  }

  private static String published(TestServer server, String id) {
    return server.store().catalog().switches().stream()
        .filter(event -> event.release().value().equals(id))
        .findFirst()
        .orElseThrow()
        .time();
  }

  private static void awaitNextSecond() {
    long now = Instant.now().getEpochSecond();
    Eventually.holds(() -> assertThat(Instant.now().getEpochSecond()).isGreaterThan(now));
  }
}
