package org.talegraph.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;
import org.talegraph.mapping.Loaded;

class AnyArchiveSearchTest {
  private static final String INDEX =
      """
      tale_id,title,source_ref,language,transcript,recorded_date_start,type_code_1,keywords,motifs,latitude,longitude,media_url,dialect
      fi,Kettu,L 1,fi,Ketut juoksivat metsissä,1949-51,513A+,fox,B211.1,61,25,https://example.org/a.mp3,Savo
      de,,L 2,de,Die Häuser der Königinnen,1960,ML 5070,,,,,,
      lv,,,lv,Lapsas mežos,pre-1940,,,,,,,
      ja,,,ja,狐が嫁入りをする話,,,,,,,,
      ko,,,ko,여우가 시집간다,,,,,,,,
      zh,,,zh,狼嫁女入山,,,,,,,,
      """;

  @TempDir static Path temp;
  private static TestServer server;

  @BeforeAll
  static void start() {
    Configuration site =
        Configuration.overlaidWith(
            Loaded.folder(
                temp,
                Map.of(
                    "queries/folktales/rules/dialect.rq",
                        """
                        # required: tale_id, dialect
                        CONSTRUCT { ?r <urn:x:dialect> ?dialect } WHERE { ?r <http://purl.org/dc/terms/identifier> ?tale_id }\
                        """,
                    "fuseki-config/folktales/dialect.ttl",
                        """
                        @prefix tg: <urn:talegraph:profile:> .
                        [] a tg:Profile ; tg:fields ([ tg:name "dialect" ; tg:label "Dialect" ; tg:pattern "?record <urn:x:dialect> ?value" ; tg:facet true ]) .\
                        """)));
    server =
        TestServer.serving(
            site,
            release("one", INDEX.replace("Kettu", "Susi").replace("61,25", "62,25")),
            release("two", INDEX));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "q=metsä|fi",
        "q=metsissa|fi",
        "q=Haus|de",
        "q=\"haus der\"|de",
        "q=mežs|lv",
        "q=狐|ja",
        "q=嫁入|ja",
        "q=嫁|ja zh",
        "q=여우|ko",
        "q=finn*|",
        "q=513A+|fi",
        "q=L 1|fi",
        "localType=ml 5070|de",
        "language=de|de",
        "language=Finnish|fi",
        "keyword=fox|fi",
        "motif=B211.1|fi",
        "dialect=Savo|fi",
        "from=1950|de fi",
        "from=1952|de",
        "to=1949|fi lv",
        "decade=1940|fi",
        "decade=1950|fi",
        "decade=1930|lv"
      })
  void whatIsAskedForIsFound(String parameter, String ids) {
    String[] pair = parameter.split("=", -1);

    assertThat(
            server
                .get("/search?" + pair[0] + "=" + Client.encode(pair[1]))
                .json()
                .get("items")
                .valueStream()
                .map(hit -> hit.get("id").asText())
                .sorted())
        .containsExactly(ids == null ? new String[0] : ids.split(" ", -1));
  }

  @Test
  void spansCountInSparqlAndSavedQueriesAsInSearch() {
    String query = server.get("/search?from=1950&to=1955&format=sparql").text();

    assertThat(server.sparql(query).json().at("/results/bindings").findValuesAsText("value"))
        .containsExactly("https://example.org/t/TaleRecording/fi", "Kettu");
    assertThat(
            server.get("/queries/recordings-by-years?from=1950&to=1955&format=csv").text().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("1949-51");
    assertThat(server.get("/profile").json().get("years").toString())
        .isEqualTo("{\"from\":1939,\"to\":1960}");
  }

  @Test
  void aTitleHeadsTheHitThePageAndTheCitation() {
    assertThat(
            server
                .get("/search?sort=id&size=2")
                .json()
                .get("items")
                .valueStream()
                .map(hit -> hit.get("label").asText()))
        .containsExactly("L 2", "Kettu");
    assertThat(server.get("/rdf/TaleRecording/fi", "Accept", "text/html").text())
        .contains(
            ">Kettu</h1>",
            "Kettu. 61°N 25°E. 1949-51. L 1. In",
            "lang=\"fi\"",
            "61.0, 25.0",
            "a.mp3",
            "Finnish",
            "Dialect",
            "Savo");
  }

  @Test
  void theFieldsAreInDownloadsAndDiffs() {
    assertThat(server.get("/search?language=fi&format=csv").text().replace("\"", ""))
        .contains("Kettu,L 1,1949-51,,1949,1951,61,25,,https://example.org/a.mp3,Savo");
    assertThat(server.get("/releases/one/diff/two").json().get("changed").findValuesAsText("field"))
        .containsExactlyInAnyOrder("place", "title", "latitude");
  }

  private static Path release(String id, String index) {
    return Loaded.folder(
        temp,
        Map.of(
            "index.csv",
            index,
            "release.yaml",
            "rights: open\nbase: https://example.org/t/\nid: " + id));
  }
}
