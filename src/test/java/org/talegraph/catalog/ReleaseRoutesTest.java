package org.talegraph.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.DCAT;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.TestServer;

class ReleaseRoutesTest {
  private static TestServer server;

  /** "wide" shows tale_3 as open, which "now" restricts; "early" does not have it. */
  @BeforeAll
  static void start(@TempDir Path temp) {
    server =
        TestServer.serving(
            Releases.folder(temp, "gone", Releases.index(1)),
            Releases.folder(temp, "early", Releases.index(2)),
            Releases.folder(temp, "wide", Releases.index(3)),
            Releases.folder(temp, "now", Releases.index(2) + Releases.row(3, "restricted_anon")));
    server.asCurator("DELETE", "/admin/releases/gone");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void thePublicSeesThePublishedReleasesAndACuratorSeesAll() {
    JsonNode shelf = server.get("/releases").json();
    assertThat(shelf.get("current").asText()).isEqualTo("now");
    assertThat(shelf.get("releases").findValuesAsText("id")).containsExactly("now", "early");
    assertThat(server.asCurator("GET", "/releases").json().findValuesAsText("status"))
        .containsExactly("current", "restricted", "published", "withdrawn");
  }

  @Test
  void everyDumpHasItsChecksumAndTheWholeGraph() throws IOException {
    JsonNode release = server.get("/releases/early").json();
    assertThat(release.get("dumps")).hasSize(3);
    for (JsonNode dump : release.get("dumps")) {
      Reply plain = server.get(dump.get("url").asText());
      Reply gzipped = server.get(dump.get("url").asText(), "Accept-Encoding", "gzip");
      Lang lang = RDFLanguages.contentTypeToLang(dump.get("mediaType").asText());

      assertThat(plain.header("Talegraph-Release")).isEqualTo("early");
      assertThat(DigestUtils.sha256Hex(plain.bytes())).isEqualTo(dump.get("sha256").asText());
      assertThat(new GZIPInputStream(new ByteArrayInputStream(gzipped.bytes())).readAllBytes())
          .isEqualTo(plain.bytes());
      assertThat(RDFParser.fromString(plain.text(), lang).toGraph().size())
          .isEqualTo(release.get("triples").asInt());
    }
  }

  @Test
  void everyLinkOfTheDcatCatalogueWorks() {
    Model catalogue =
        RDFParser.fromString(server.get("/releases", "Accept", "text/turtle").text(), Lang.TTL)
            .toModel();
    List<String> links =
        List.of(DCAT.downloadURL, DCAT.endpointURL, DCAT.landingPage).stream()
            .flatMap(link -> catalogue.listObjectsOfProperty(link).toList().stream())
            .map(Object::toString)
            .toList();
    assertThat(links).hasSize(10).allMatch(link -> server.get(link).status() == 200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "%s/dump.nt",
        "%s/quality",
        "%s/sparql?query=ASK%%7B%%7D",
        "%s/diff/now",
        "early/diff/%s"
      })
  void aWithdrawnReleaseIsGoneAndAnOvertakenOneIsForCurators(String route) {
    String wide = "/releases/" + route.formatted("wide");
    assertThat(server.get("/releases/" + route.formatted("gone")).status()).isEqualTo(410);
    assertThat(server.get("/releases/" + route.formatted("never")).status()).isEqualTo(404);

    Reply curator = server.get(wide, "Authorization", "Bearer " + Client.CURATOR);
    assertThat(curator.status()).isEqualTo(200);
    assertThat(curator.header("Cache-Control")).contains("no-store");
    assertThat(server.get(wide).status()).isEqualTo(401);
    assertThat(server.get(wide, "Authorization", "Bearer " + server.reviewer()).status())
        .isEqualTo(403);
  }

  @Test
  void theStoredReportSaysThatRightsReachedBack() {
    assertThat(server.asCurator("GET", "/admin/releases/now/report").text())
        .contains("rights-reach-back", "release wide");
  }
}
