package org.talegraph.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client.Reply;
import org.talegraph.Overlay;
import org.talegraph.TestServer;
import org.talegraph.finding.Finding;
import org.w3c.dom.Document;

/** A user's own query files, served beside the packed ones. */
class QueryRoutesTest {
  private static final String NUMBERS = "VALUES ?n { 1 2 3 4 5 }";
  private static final String ID = "<http://purl.org/dc/terms/identifier>";
  private static final String EDITED = "queries/folktales/edited.rq";
  private static final Map<String, String> QUERIES =
      Map.ofEntries(
          Map.entry("echo", "SELECT (?_text AS ?x) {}"),
          Map.entry("star", "SELECT * { ?s %s ?_id }".formatted(ID)),
          Map.entry(
              "inner", "SELECT ?x { { SELECT (COUNT(*) AS ?x) { ?s %s ?_id } } }".formatted(ID)),
          Map.entry(
              "grouped",
              "SELECT (?_id AS ?x) { ?s %s ?_id } GROUP BY ?_id ORDER BY ?x".formatted(ID)),
          Map.entry(
              "filtered",
              "SELECT (?n AS ?x) { %s FILTER (!BOUND(?__n_integer) || ?n = ?__n_integer) } ORDER BY ?n"
                  .formatted(NUMBERS)),
          Map.entry(
              "having",
              "SELECT (?n AS ?x) { %s } GROUP BY ?n HAVING (?n > 1) (SUM(?n) < ?_max_integer) ORDER BY ?n"
                  .formatted(NUMBERS)),
          Map.entry(
              "none",
              "SELECT ?x { VALUES ?x { 'lake_1_3_1' 'lake_2_3_1' 'z' } ?s %1$s ?x FILTER NOT EXISTS { ?s %1$s ?_id } } ORDER BY ?x"
                  .formatted(ID)),
          Map.entry(
              "optional", "SELECT (BOUND(?s) AS ?x) { OPTIONAL { ?s %s ?_id } }".formatted(ID)),
          Map.entry(
              "chosen", "#+ defaults: [x: b]\n#+ enumerate: [x: [a, b]]\nSELECT (?_x AS ?x) {}"),
          Map.entry("own", "SELECT (CONCAT(?_size, ?_format) AS ?x) {}"),
          Map.entry(
              "rights",
              "#+ enumerate: [r]\nASK { ?s <http://purl.org/dc/terms/accessRights> ?_r_iri }"),
          Map.entry(
              "paged", "#+ pagination: 2\nSELECT (?n AS ?x) { %s } ORDER BY ?n".formatted(NUMBERS)),
          Map.entry("built", "CONSTRUCT { ?s <urn:id> ?_id } { ?s %s ?_id }".formatted(ID)),
          Map.entry("described", "DESCRIBE ?_thing_iri"),
          Map.entry("edited", "#+ precompute: true\nSELECT (1 AS ?x) {}"),
          Map.entry("broken", "#+ summary: Broken\nSELECT * { ?s }"),
          Map.entry("foreign", "#+ method: POST\nASK {}"));

  @TempDir static Path folder;
  private static TestServer server;
  private static Shelf shelf;

  @BeforeAll
  static void start() throws IOException {
    Map<String, String> files = new HashMap<>();
    QUERIES.forEach((name, text) -> files.put("queries/folktales/" + name + ".rq", text));
    var configuration = Overlay.of(folder, files);
    shelf = new Shelf(configuration);
    server = TestServer.serving(configuration, TestServer.SAMPLE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo?text=a&text=b&text=a                  | a b
          inner?id=lake_1_3_1                        | 1
          inner?id=lake_1_3_1&id=lake_2_3_1&id=z     | 2
          grouped?id=lake_1_3_1                      | lake_1_3_1
          grouped?id=lake_1_3_1&id=lake_2_3_1&id=z   | lake_1_3_1 lake_2_3_1
          filtered                                   | 1 2 3 4 5
          filtered?n=                                | 1 2 3 4 5
          filtered?n=2                               | 2
          filtered?n=4&n=2                           | 2 4
          having?max=4                               | 2 3
          none?id=lake_1_3_1                         | lake_2_3_1
          none?id=lake_1_3_1&id=y                    | lake_2_3_1
          optional?id=y&id=z                         | false
          optional?id=y&id=lake_1_3_1                | true
          chosen                                     | b
          chosen?x=a                                 | a
          own?size=big&format=folio                  | bigfolio
          paged                                      | 1 2
          paged?page=2&size=3                        | 4 5
          """)
  void valuesAreBoundWhereverTheVariableStands(String call, String expected) {
    assertThat(String.join(" ", column(call))).isEqualTo(expected);
  }

  @Test
  void quotesAndBracesStayText() {
    String hostile = "\" } UNION { ?s ?p ?o } # \\u0022 '''\n?_text";
    assertThat(column("echo?text=" + encode(hostile))).containsExactly(hostile);
    assertThat(column("inner?id=" + encode(hostile))).containsExactly("0");
  }

  @Test
  void selectStarAndTemplatesSeeTheValue() {
    String recording = "https://example.org/talegraph/TaleRecording/lake_1_3_1";
    assertThat(server.get("/queries/star.csv?id=lake_1_3_1").text())
        .contains(recording + ",lake_1_3_1");
    assertThat(server.get("/queries/built?id=lake_1_3_1&format=nt").text().strip())
        .isEqualTo("<%s> <urn:id> \"lake_1_3_1\" .".formatted(recording));
    JsonNode described = server.get("/queries/described?format=jsonld&thing=" + recording).json();
    assertThat(described.at("/@context/dcterms").asText()).isEqualTo("http://purl.org/dc/terms/");
    assertThat(described.at("/@graph/0/dcterms:identifier").asText()).isEqualTo("lake_1_3_1");
  }

  @ParameterizedTest
  @CsvSource({
    "echo, text is required",
    "echo?text=a&txet=b, no parameter txet",
    "filtered?n=two, n must be a valid integer",
    "described?thing=%3Ca%20b%3E, thing must be a full IRI",
    "chosen?x=c, x must be one of",
    "paged?page=0, page must be",
    "paged?size=1&size=2, size must be",
    "paged?format=ttl, format cannot be",
    "paged?format=graphml, format cannot be"
  })
  void wrongParameterGetsA400ThatNamesIt(String call, String message) {
    assertThat(server.get("/queries/" + call).toString()).startsWith("400").contains(message);
  }

  @Test
  void followingNextVisitsEveryRowOnce() {
    List<String> seen = new ArrayList<>();
    Pattern next = Pattern.compile("<([^>]+)>; rel=\"next\"");
    for (String url = "/queries/paged?format=json"; url != null; ) {
      Reply page = server.get(url);
      seen.addAll(page.json().findValuesAsText("x"));
      assertThat(page.header("X-Total-Count")).isEqualTo("5");
      assertThat(page.header("Link")).contains("page=3>; rel=\"last\"");
      Matcher link = next.matcher(page.header("Link"));
      url = link.find() ? link.group(1) : null;
    }
    assertThat(seen).containsExactly("1", "2", "3", "4", "5");
    assertThat(column("paged?page=9")).isEmpty();
  }

  @Test
  void linksKeepTheProxysPath() {
    assertThat(server.get("/queries/paged", "X-Forwarded-Prefix", "/tales").header("Link"))
        .startsWith("<" + server.url("/tales/queries/paged?page=1"));
  }

  @Test
  void downloadHoldsAllRowsAndDisarmsFormulasWhilePlainCsvDoesNeither() {
    Reply download = server.get("/queries/paged?format=excel-csv");
    assertThat(download.text().lines()).hasSize(6);
    assertThat(download.header("Content-Disposition")).contains("paged.csv");
    assertThat(server.get("/queries/echo?text==1&format=excel-csv").text()).endsWith("\"'=1\"\r\n");
    assertThat(server.get("/queries/echo?text==1", "Accept", "text/csv").text())
        .isEqualTo("x\r\n=1\r\n");
  }

  @Test
  void networkAsGraphMlHasEachRowAsAnEdge() throws Exception {
    JsonNode rows = server.get("/queries/network?format=json").json();
    byte[] xml = server.get("/queries/network?format=graphml").bytes();
    Document graph =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    List<String> people = new ArrayList<>(rows.findValuesAsText("narrator"));
    people.addAll(rows.findValuesAsText("collector"));
    assertThat(graph.getElementsByTagName("edge").getLength()).isEqualTo(rows.size()).isPositive();
    assertThat(graph.getElementsByTagName("node").getLength())
        .isEqualTo(people.stream().distinct().count());
    assertThat(graph.getDocumentElement().getTextContent())
        .contains(rows.at("/0/narratorLabel").asText());
  }

  @Test
  void brokenFileIsReportedAndLeavesTheOthersWorking() {
    assertThat(shelf.check().stream().map(Finding::describe))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("queries/folktales/broken.rq, line 2:"),
            line ->
                assertThat(line)
                    .startsWith("queries/folktales/foreign.rq, line 1: The decorator method"));
    assertThat(server.get("/queries/broken").toString()).startsWith("500").contains("line 2");
    assertThat(server.get("/queries/foreign").json().get("boolean").asBoolean()).isTrue();
    assertThat(server.get("/queries/absent").toString()).startsWith("404").contains("top-types");
  }

  @Test
  void enumerationComesFromTheData() {
    JsonNode rights =
        server
            .get("/queries")
            .json()
            .get("queries")
            .valueStream()
            .filter(query -> query.get("name").asText().equals("rights"))
            .findFirst()
            .orElseThrow();
    assertThat(rights.at("/parameters/0/enum").toString())
        .contains("rights_open", "rights_partly_anonymised");
    assertThat(server.get(rights.get("example").asText()).json().get("boolean").asBoolean())
        .isTrue();
  }

  @Test
  void editedQueryNeverGetsTheAnswerThatWasPrecomputed() throws IOException {
    assertThat(column("edited")).containsExactly("1");
    Overlay.of(folder, Map.of(EDITED, "#+ precompute: true\nSELECT (2 AS ?x) {}"));
    server.restart();
    assertThat(column("edited")).containsExactly("2");
  }

  private static List<String> column(String call) {
    Reply reply = server.get("/queries/" + call, "Accept", "application/json");
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.json().findValuesAsText("x");
  }
}
