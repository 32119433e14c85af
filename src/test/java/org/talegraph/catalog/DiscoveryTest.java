package org.talegraph.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.json.Json;

/**
 * How releases describe themselves to catalogues and search engines, and how their dumps are
 * resumed.
 */
class DiscoveryTest {
  private static final String DUMP = "/releases/two/dump.nt";
  private static final String LICENCE = "https://creativecommons.org/licenses/by/4.0/";

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException {
    Path two = Releases.folder(folder, "two", Releases.index(3));
    Files.writeString(
        two.resolve("release.yaml"),
        "title: Tales </script>\nissued: 2025-04\nlicense: " + LICENCE,
        StandardOpenOption.APPEND);
    server = TestServer.serving(Releases.folder(folder, "one", Releases.index(2)), two);
    server.asCurator(
        "POST",
        "/admin/releases?wait=true&activate=false",
        "application/zip",
        Releases.zip("staged", 1));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void catalogueHasTheCuratorsDateVersionsLicencesAndTheGraphsOwnDataset() {
    assertThat(
            holds(
                "/releases",
                """
        <releases/two> dcterms:issued "2025-04"^^xsd:gYearMonth ; dcterms:available [] ;
          owl:sameAs <https://example.org/t/dataset/corpus/two> ;
          dcat:version "two" ; dcat:previousVersion <releases/one> ; dcat:isVersionOf/dcat:hasCurrentVersion <releases/two> ;
          dcat:landingPage <app/releases?release=two> ; dcat:distribution/dcterms:license <%s> .
        <releases/one> dcterms:issued [] .
        FILTER NOT EXISTS { <releases/one> dcat:previousVersion [] }
        FILTER NOT EXISTS { <releases/two> dcterms:issued ?time FILTER (DATATYPE(?time) = xsd:dateTime) }
        """
                    .formatted(LICENCE)))
        .isTrue();
    assertThat(
            server
                .sparql("ASK { <https://example.org/t/dataset/corpus/two> a dcat:Dataset }")
                .json()
                .path("boolean")
                .asBoolean())
        .isTrue();
  }

  @Test
  void voidDescribesTheCurrentRelease() {
    assertThat(
            holds(
                "/.well-known/void",
                """
        [] a void:DatasetDescription ; foaf:primaryTopic <releases/two> .
        <releases/two> void:sparqlEndpoint <sparql> ; void:dataDump <releases/two/dump.nt> ; void:triples %s
        """
                    .formatted(server.get(DUMP).text().lines().count())))
        .isTrue();
  }

  @Test
  void pageOfAPublicReleaseHoldsItsDatasetAsText() throws IOException {
    String start = "<script type=\"application/ld+json\">";
    JsonNode dataset =
        Json.MAPPER.readTree(
            StringUtils.substringBetween(
                server.get("/app/releases?release=two").text(), start, "</script>"));

    assertThat(
            Stream.of("@type", "name", "datePublished", "license")
                .map(key -> dataset.path(key).asText()))
        .containsExactly("Dataset", "Tales </script>", "2025-04", LICENCE);
    assertThat(dataset.findValuesAsText("contentUrl")).contains(server.url(DUMP).toString());
    assertThat(server.get("/app/releases?release=staged").text()).doesNotContain(start);
  }

  @Test
  void dumpIsResumedInItsPlainBytes() {
    Reply whole = server.get(DUMP);
    int size = whole.bytes().length;

    Reply rest =
        server.get(
            DUMP,
            "Range",
            "bytes=100-",
            "If-Range",
            whole.header("ETag"),
            "Accept-Encoding",
            "gzip");
    Reply beyond = server.get(DUMP, "Range", "bytes=" + size + "-");

    assertThat(whole.header("Accept-Ranges")).isEqualTo("bytes");
    assertThat(rest.status()).isEqualTo(206);
    assertThat(rest.header("Content-Range")).isEqualTo("bytes 100-%s/%s", size - 1, size);
    assertThat(rest.bytes()).isEqualTo(Arrays.copyOfRange(whole.bytes(), 100, size));
    assertThat(server.get(DUMP, "Range", "bytes=5-9").bytes())
        .isEqualTo(Arrays.copyOfRange(whole.bytes(), 5, 10));
    assertThat(beyond.status()).isEqualTo(416);
    assertThat(beyond.header("Content-Range")).isEqualTo("bytes */" + size);
    assertThat(server.get(DUMP, "Range", "bytes=5-9", "If-Range", "\"other\"").bytes())
        .isEqualTo(whole.bytes());
  }

  private static boolean holds(String path, String pattern) {
    Graph graph =
        RDFParser.fromString(server.get(path, "Accept", "text/turtle").text(), Lang.TURTLE)
            .toGraph();
    Query query = new Query();
    query.setPrefixMapping(graph.getPrefixMapping());
    QueryFactory.parse(
        query, "ASK { " + pattern + " }", server.url().toString(), Syntax.syntaxSPARQL_11);
    return QueryExec.graph(graph).query(query).ask();
  }
}
