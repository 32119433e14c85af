package org.talegraph.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client.Reply;
import org.talegraph.Overlay;
import org.talegraph.TestServer;

class ProtocolTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String DIRECT = "application/sparql-query";
  private static final String RECORDINGS =
      "?r a <https://eugeniavd.github.io/magic_tagger/rdf/ontology#TaleRecording>";
  private static final String COUNT = "SELECT (COUNT(*) AS ?n) { %s }".formatted(RECORDINGS);
  private static final String TERMS =
      "SELECT * { VALUES ?x { <urn:a> 'Алёнушка \"<&>\"'@ru 'a\\tb' 0.50 } }";
  private static final String SIDE = "urn:talegraph:classifications";
  private static final String IN_SIDE =
      "SELECT (COUNT(*) AS ?n) { GRAPH <%s> { ?s ?p ?o } }".formatted(SIDE);

  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    var configuration = Overlay.of(folder, Map.of(Overlay.LIMITS, "result.size = 18 MB"));
    server = TestServer.serving(configuration, TestServer.SAMPLE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void getAndBothPostsGiveTheSameAnswer() {
    assertThat(count(server.sparql(COUNT))).isEqualTo(60);
    assertThat(count(server.post("/sparql", FORM, "query=" + encode(COUNT)))).isEqualTo(60);
    assertThat(count(server.post("/sparql", DIRECT + "; charset=utf-8", COUNT))).isEqualTo(60);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/sparql-results+json",
        "application/sparql-results+xml",
        "text/tab-separated-values"
      })
  void termsSurviveEachResultFormat(String type) {
    Reply reply = server.post("/sparql", DIRECT, TERMS, "Accept", type);
    var lang = RDFLanguages.contentTypeToLang(type);
    assertThat(reply.header("Content-Type")).startsWith(type);
    assertThat(
            RowSet.adapt(ResultSetMgr.read(new ByteArrayInputStream(reply.bytes()), lang)).stream())
        .isEqualTo(QueryExec.graph(Graph.emptyGraph).query(TERMS).select().stream().toList());
  }

  @Test
  void plainCsvIsAsTheW3cDefinesIt() {
    assertThat(
            server.post("/sparql", DIRECT, "SELECT ('=1+1' AS ?x) {}", "Accept", "text/csv").text())
        .isEqualTo("x\r\n=1+1\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/turtle",
        "application/ld+json",
        "application/n-triples",
        "application/rdf+xml"
      })
  void graphIsTheSameInEachFormat(String type) {
    String query = "DESCRIBE <https://example.org/talegraph/TaleRecording/lake_1_3_1>";
    Graph expected = graph(server.post("/sparql", DIRECT, query));
    assertThat(expected.size()).isGreaterThan(10);
    assertThat(
            graph(server.post("/sparql", DIRECT, query, "Accept", type)).isIsomorphicWith(expected))
        .isTrue();
  }

  @Test
  void jsonMeansTheStandardJsonUnlessFlatIsNamed() {
    String call = "/sparql?query=" + encode(COUNT);
    assertThat(count(server.get(call, "Accept", "application/json"))).isEqualTo(60);
    assertThat(count(server.get(call + "&format=json&output=json&results=json"))).isEqualTo(60);
    assertThat(server.get(call + "&format=flat").text().strip()).isEqualTo("[{\"n\":60}]");
  }

  @Test
  void malformedRequestsGetTheProtocolsStatus() {
    String ask = "query=" + encode("ASK {}");
    assertThat(server.get("/sparql?" + ask + "&" + ask).status()).isEqualTo(400);
    assertThat(server.post("/sparql?" + ask, DIRECT, "ASK {}").status()).isEqualTo(400);
    assertThat(server.post("/sparql", FORM, "").status()).isEqualTo(400);
    assertThat(server.sparql("ASK {").status()).isEqualTo(400);
    assertThat(server.post("/sparql", "text/plain", "ASK {}").status()).isEqualTo(415);
    assertThat(server.post("/sparql", DIRECT + ";charset=UTF-16", "ASK {}").status())
        .isEqualTo(415);
    assertThat(server.get("/sparql?" + ask, "Accept", "image/png").status()).isEqualTo(406);
    assertThat(server.send("PUT", "/sparql?" + ask, new byte[0]).status()).isEqualTo(405);
    assertThat(server.post("/sparql", DIRECT, " ".repeat(270_000)).toString())
        .startsWith("413")
        .contains("query.size");
  }

  @Test
  void updatesAreRefusedInEveryForm() {
    String update = "DELETE WHERE { ?s ?p ?o }";
    for (Reply reply :
        List.of(
            server.post("/sparql", "application/sparql-update", update),
            server.post("/sparql", FORM, "update=" + encode(update)),
            server.get("/sparql?update=" + encode(update)),
            server.sparql(update))) {
      assertThat(reply.toString()).startsWith("400").contains("updates are refused");
    }
    assertThat(count(server.sparql(COUNT + " # afresh"))).isEqualTo(60);
  }

  @Test
  void noQueryMakesTheServerFetch() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext(
        "/",
        call -> {
          requests.incrementAndGet();
          call.sendResponseHeaders(204, -1);
        });
    mock.start();
    try {
      String url = "http://127.0.0.1:%d/data".formatted(mock.getAddress().getPort());
      String all = "SELECT (COUNT(*) AS ?n) %s { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }";
      assertThat(server.sparql("ASK { SERVICE SILENT <%s> {} }".formatted(url)).status())
          .isEqualTo(400);
      assertThat(server.sparql("LOAD <%s>".formatted(url)).status()).isEqualTo(400);
      assertThat(count(server.sparql(all.formatted("FROM <" + url + ">")))).isZero();
      assertThat(count(server.sparql(all.formatted("FROM NAMED <" + url + ">")))).isZero();
      assertThat(count(server.post("/sparql?default-graph-uri=" + url, DIRECT, all.formatted(""))))
          .isZero();

      String jsonLd = "{\"@context\": \"%s\", \"@id\": \"urn:x\", \"name\": \"x\"}".formatted(url);
      for (String route :
          List.of("/classifications", "/admin/releases?wait=true&name=invented.jsonld")) {
        Reply reply =
            server.post(
                route,
                "application/ld+json",
                jsonLd,
                "Authorization",
                "Bearer " + TestServer.CURATOR);
        assertThat(reply.status()).isIn(400, 422);
        assertThat(reply.text()).contains("context");
      }
      assertThat(requests).hasValue(0);

      server.get(url);
      assertThat(requests).as("the mock does count").hasValue(1);
    } finally {
      mock.stop(0);
    }
  }

  @Test
  void sideGraphIsNeverStaleAndNeverReachesAFrozenEndpoint() {
    String frozen = "/releases/%s/sparql".formatted(server.store().current().orElseThrow());
    String everything = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }";
    int before = count(server.sparql(IN_SIDE));
    int release = count(server.sparql(everything));

    classify("lake_1_59_9");

    int after = count(server.sparql(IN_SIDE));
    assertThat(after).isGreaterThan(before);
    assertThat(count(server.sparql(everything + " # afresh"))).isEqualTo(release);
    assertThat(count(server.post(frozen, DIRECT, IN_SIDE))).isZero();
    assertThat(count(server.post(frozen, DIRECT, everything))).isEqualTo(release);

    String overridden = "SELECT (COUNT(*) AS ?n) FROM <urn:other> { ?s ?p ?o }";
    assertThat(count(server.post("/sparql", FORM, "query=" + encode(overridden)))).isZero();
    assertThat(
            count(
                server.post(
                    "/sparql", FORM, "query=" + encode(overridden) + "&default-graph-uri=" + SIDE)))
        .isEqualTo(after);
    assertThat(count(server.post("/sparql?named-graph-uri=" + SIDE, DIRECT, IN_SIDE)))
        .isEqualTo(after);
  }

  @Test
  void releaseAndSideGraphJoinInEitherOrder() {
    classify("field_1_53_7");
    String inRelease = "?r <http://purl.org/dc/terms/identifier> 'field_1_53_7' . " + RECORDINGS;
    String inSide = "GRAPH ?g { ?s ?p ?r }";
    String query = "SELECT (COUNT(DISTINCT ?r) AS ?n) { %s . %s }";
    assertThat(count(server.sparql(query.formatted(inRelease, inSide)))).isEqualTo(1);
    assertThat(count(server.sparql(query.formatted(inSide, inRelease)))).isEqualTo(1);
  }

  @Test
  void repeatedQueryRevalidatesButARandomOneIsNeverCached() {
    String call = "/sparql?query=" + encode(COUNT);
    assertThat(server.get(call, "If-None-Match", server.get(call).header("ETag")).status())
        .isEqualTo(304);

    String random = "SELECT (STRUUID() AS ?x) {}";
    assertThat(server.sparql(random).text()).isNotEqualTo(server.sparql(random).text());
    assertThat(server.sparql(random).header("Cache-Control")).isEqualTo("no-store");
  }

  @Test
  void resultTooLargeForMemoryArrivesWholeAndOneTooLargeIsAnError() {
    String rows = "SELECT ('%s' AS ?x) { ?s ?p ?o } LIMIT ".formatted("x".repeat(100_000));
    assertThat(server.post("/sparql", DIRECT, rows + 170).json().at("/results/bindings"))
        .hasSize(170);

    Reply tooLarge = server.post("/sparql", DIRECT, rows + 200);
    assertThat(tooLarge.toString()).startsWith("422").contains("18 MB", "result.size");
  }

  @Test
  void timeoutAfterTheFirstRowsIsAnErrorAndNotAShortResult() {
    String late =
        "SELECT ?a { { ?a ?b ?c } UNION { ?d ?e ?f . ?g ?h ?i . ?j ?k ?l FILTER (?f = ?i + ?l + 0.5) } }";
    Reply reply = server.post("/sparql?timeout=0.3", DIRECT, late, "Accept", "text/csv");
    assertThat(reply.toString()).startsWith("503").contains("time limit of 300 ms");
    assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
  }

  @Test
  void serviceDescriptionGivesThePublicAddressAndTheGraphs() {
    Reply current =
        server.get("/sparql", "Accept", "application/n-triples", "X-Forwarded-Prefix", "/tales");
    assertThat(current.text())
        .contains(
            "#endpoint> <%s>".formatted(server.url("/tales/sparql")), "#name> <" + SIDE + ">");

    Reply frozen =
        server.get("/releases/%s/sparql".formatted(server.store().current().orElseThrow()));
    assertThat(new String(frozen.bytes(), UTF_8))
        .contains("SPARQL11Query")
        .doesNotContain("NamedGraph");
  }

  @Test
  void jenasOwnClientWorks() {
    try (RDFConnection connection = RDFConnection.queryConnect(server.url("/sparql").toString())) {
      assertThat(connection.queryAsk("ASK { %s }".formatted(RECORDINGS))).isTrue();
      assertThat(connection.queryConstruct("CONSTRUCT WHERE { %s }".formatted(RECORDINGS)).size())
          .isEqualTo(60);
      try (var execution = connection.query(COUNT)) {
        assertThat(execution.execSelect().next().getLiteral("n").getInt()).isEqualTo(60);
      }
    }
  }

  private static void classify(String tale) {
    String prediction =
        """
        {"id": "%s", "candidates": [{"atu": "707", "score": 0.8}, {"atu": "480", "score": 0.1},
          {"atu": "300", "score": 0.05}]}"""
            .formatted(tale);
    Reply reply =
        server.post(
            "/classifications",
            "application/json",
            prediction,
            "Authorization",
            "Bearer " + server.reviewer());
    assertThat(reply.toString()).startsWith("201");
  }

  private static int count(Reply reply) {
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return Integer.parseInt(reply.json().at("/results/bindings/0/n/value").asText());
  }

  private static Graph graph(Reply reply) {
    String type = reply.header("Content-Type").split(";", 2)[0];
    return RDFParser.fromString(reply.text(), RDFLanguages.contentTypeToLang(type)).toGraph();
  }
}
