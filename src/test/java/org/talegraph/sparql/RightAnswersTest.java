package org.talegraph.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Overlay;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;

/** Answers in which plain Jena would mislead a researcher. The data is invented. */
@ParameterizedClass(name = "engine = {0}")
@ValueSource(booleans = {true, false})
class RightAnswersTest {
  private static final String INDEX =
      """
      tale_id,rights_status,recorded_date_start,recording_place,content_description,type_code_1
      a,open,1966-07-13,Võru,Жил царь.,1000
      b,open,1968,Võru,Царевна и царя дочь.,300A
      c,open,1930-05,Tartu,A fox.,707
      d,open,1930-04-30,Tartu,A hare.,2
      """;
  private static final String DATES = "?r dcterms:created ?d ; dcterms:identifier ?id";
  private static final String QUERIES = "queries/folktales/";

  private static TestServer server;

  @Parameter boolean engine;

  @BeforeParameterizedClassInvocation
  static void start(boolean engine, @TempDir Path temp) throws IOException {
    Configuration configuration =
        Overlay.of(
            temp.resolve("config"),
            Map.of(
                "fuseki-config/server.properties",
                "engine = " + engine,
                QUERIES + "but.rq",
                "SELECT ?id { ?r <http://purl.org/dc/terms/created> [];"
                    + " <http://purl.org/dc/terms/identifier> ?id FILTER (?id NOT IN (?_but)) }"
                    + " ORDER BY ?id",
                QUERIES + "spelt.rq",
                "SELECT ?n { VALUES (?n ?t) { (1 'Vo\\u0303ru') (2 'V\\u00F5ru') (3 'Voru') }"
                    + " FILTER CONTAINS(?t, ?_text) } ORDER BY ?n"));
    server =
        TestServer.serving(
            configuration,
            Releases.folder(temp, "old", Releases.index(300)),
            Releases.folder(temp, "new", INDEX));
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "SELECT (MAX(?d) AS ?x) (MIN(DISTINCT ?d) AS ?y) { " + DATES + " } => 1968,1930-04-30",
        "SELECT (COUNT(*) AS ?n) { " + DATES + " FILTER (?id = 'a' || ?id < 'c') } => 2",
        "SELECT (COUNT(*) AS ?n) { " + DATES + " FILTER (?id IN ('a', 'a', 'b')) } => 2",
        "SELECT (COUNT(*) AS ?n) { VALUES ?id { 'a' 'a' } { SELECT DISTINCT ?id { "
            + DATES
            + " } } } => 2",
        "SELECT (COUNT(*) AS ?n) { "
            + DATES
            + " { { SELECT ?x { ?x a rft:TaleRecording } LIMIT 1 } ?x dcterms:created [] } } => 4",
        "SELECT ?a { VALUES (?a ?b ?c) { (1 2 UNDEF) (3 4 UNDEF) } MINUS { VALUES (?a ?b ?c) { (1 9 9) (3 4 9) } } } => 1",
        "SELECT (COUNT(?x) AS ?n) { SELECT (MAX(?d) AS ?x) { ?r <urn:none> ?d } } => 0",
        "SELECT ?id { " + DATES + " } ORDER BY ?d => d c a b",
        "SELECT ?id { " + DATES + " } ORDER BY DESC(?d) LIMIT 2 OFFSET 1 => a c",
        "SELECT DISTINCT ?p { [] dcterms:spatial/rdfs:label ?l BIND (SUBSTR(STR(?l), 1, 1) AS ?p) }"
            + " ORDER BY ?p LIMIT 2 => T V",
        "SELECT ?id { " + DATES + " FILTER (?d >= '1930-05-01'^^xsd:date) } ORDER BY ?id => a b c",
        "SELECT ?id { " + DATES + " FILTER (?d < '1967'^^xsd:gYear) } ORDER BY ?id => a c d",
        "SELECT ?id { "
            + DATES
            + " ; dcterms:description ?t FILTER REGEX(?t, '\\\\bцарь\\\\b') } => a",
        "SELECT (REPLACE('Võru ١٢', '\\\\w+ \\\\d+', 'ok') AS ?x) {} => ok",
        "SELECT (REGEX('AbC', '\\\\p{Lu} \\\\p{Ll} \\\\p{Lu}', 'x') AS ?x) {} => true",
        "SELECT ('P1234567D'^^xsd:string AS ?x) {} => P1234567D",
        "SELECT ?id { ?r text:query 'царь' ; dcterms:identifier ?id } ORDER BY ?id => a b",
        "SELECT ?id { " + DATES + " . (?r ?s) text:query 'царь AND жил' FILTER (?s > 0) } => a",
        "SELECT (COUNT(*) AS ?n) { ?r text:query ('царь' 1) } => 1",
        "PREFIX dcterms: <urn:mine:> SELECT (dcterms:a AS ?x) {} => urn:mine:a"
      })
  void theAnswerIs(String query, String rows) {
    assertThat(rows("/sparql?query=" + encode(query))).isEqualTo(rows);
  }

  @Test
  void momentsWithAndWithoutZonesSortUnderALimit() {
    Random random = new Random(1);
    String values =
        Stream.generate(
                () ->
                    "'2000-01-0%dT%02d:00:00%s'^^xsd:dateTime"
                        .formatted(
                            1 + random.nextInt(3),
                            random.nextInt(24),
                            List.of("", "Z", "+05:00").get(random.nextInt(3))))
            .limit(400)
            .collect(Collectors.joining(" "));
    String query = "SELECT ?d { VALUES ?d { %s } } ORDER BY ?d".formatted(values);
    List<String> all = posted(query).text().lines().skip(1).toList();
    assertThat(all)
        .hasSize(400)
        .map(text -> OffsetDateTime.parse(text.length() == 19 ? text + "Z" : text).toInstant())
        .isSorted();
    assertThat(posted(query + " LIMIT 200 OFFSET 50").text().lines().skip(1))
        .containsExactlyElementsOf(all.subList(50, 250));
  }

  @Test
  void aRandomFilterIsAskedForEachRow() {
    String query =
        "SELECT (COUNT(*) AS ?n) { ?r a rft:TaleRecording ; dcterms:identifier ?id FILTER (RAND() <"
            + " 0.5) }";
    assertThat(Integer.parseInt(rows("/sparql?release=old&query=" + encode(query))))
        .isBetween(1, 299);
  }

  @Test
  void longTextsCanBeSearchedForOneAnother() {
    String query =
        "SELECT (CONTAINS(?whole, ?part) AS ?x) (STRAFTER(?whole, ?part) AS ?y) (CONTAINS(?part,"
            + " ?whole) AS ?z) { BIND ('%s' AS ?part) BIND (CONCAT('b', ?part, 'c') AS ?whole) }";
    assertThat(posted(query.formatted("a".repeat(20_000))).text()).contains("true,c,false");
  }

  @Test
  void aRegexThatOverflowsTheStackSuggestsTheFlag() {
    assertThat(
            posted("ASK { FILTER REGEX('%s', '^(.|\\\\n)*b') }".formatted("a".repeat(60_000)))
                .toString())
        .startsWith("400")
        .contains("flag");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?t bif:contains 'x'",
        "?t <bif:contains> 'x'",
        "?t <http://www.bigdata.com/rdf/search#search> 'x'",
        "?r text:query 'x NOT (y OR z)'",
        "?r text:query (rdfs:label 'x')",
        "(?r ?s ?l) text:query 'x'",
        "OPTIONAL { { ?r text:query (rdfs:label 'x') } UNION { ?r a ?c } }"
      })
  void aSearchThatWouldSilentlyFindNothingIsRefused(String pattern) {
    assertThat(server.sparql("SELECT * { ?r ?p ?t . " + pattern + " }").toString())
        .startsWith("400")
        .contains("text:query");
  }

  @Test
  void aReleaseCanBePinned() {
    assertThat(rows("/sparql?release=old&query=" + encode(Releases.COUNT))).isEqualTo("300");
    assertThat(
            server
                .post(
                    "/sparql",
                    "application/x-www-form-urlencoded",
                    "release=old&format=csv&query=" + encode(Releases.COUNT))
                .text())
        .contains("300");
    assertThat(rows("/queries/top-types?release=old")).endsWith("300");
    assertThat(server.get("/queries/top-types?release=old").header("Talegraph-Release"))
        .isEqualTo("old");
    assertThat(server.get("/queries/top-types?release=none").status()).isEqualTo(404);
  }

  @Test
  void aRepeatedParameterInAFilterRepeatsNoRow() {
    assertThat(
            server.get("/queries/recordings-by-years?from=1930&from=1935").header("X-Total-Count"))
        .isEqualTo("4");
    assertThat(rows("/queries/but?but=a&but=c")).isEqualTo("b d");
  }

  @Test
  void aParameterFindsTextHoweverItsAccentsAreWritten() {
    assertThat(rows("/queries/spelt?text=" + encode("Võru"))).isEqualTo("1 2");
    assertThat(server.get("/queries/recordings-by-place?place=Voru").header("X-Total-Count"))
        .isEqualTo("2");
  }

  @Test
  void typesThatTieAreInTheOrderOfTheirNumbers() {
    assertThat(server.get("/queries/top-types?format=flat").json().findValuesAsText("atuCode"))
        .containsExactly("2", "300A", "707", "1000");
  }

  @Test
  void xmlIsRefusedForAControlCharacter() {
    assertThat(
            server
                .get("/sparql?format=xml&query=" + encode("SELECT ('a\\u0001' AS ?x) {}"))
                .toString())
        .startsWith("406")
        .contains("?x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "text/html;q=0.1, text/csv => text/csv",
        "text/html, text/csv;q=0.5 => text/csv",
        "text/html,application/xml;q=0.9,*/*;q=0.8 => application/sparql-results+json",
        "text/html => application/sparql-results+json",
        "application/sparql-results+json;q=0, */* => application/sparql-results+xml"
      })
  void weightsDecideTheFormat(String accept, String type) {
    assertThat(
            server
                .get("/sparql?query=" + encode("ASK {}"), "Accept", accept)
                .header("Content-Type"))
        .startsWith(type);
  }

  private static Client.Reply posted(String query) {
    return server.post("/sparql", "application/sparql-query", query, "Accept", "text/csv");
  }

  private static String rows(String address) {
    Client.Reply reply = server.get(address + "&format=csv");
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    return reply.text().lines().skip(1).collect(Collectors.joining(" "));
  }

  @Test
  void onlyAQueryOnTheNamedGraphNeedsTheFallback() {
    Supplier<String> fallbacks =
        () ->
            server
                .asCurator("GET", "/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith("talegraph_queries_fallback_total"))
                .findFirst()
                .orElseThrow();
    String before = fallbacks.get();
    server.sparql("SELECT (COUNT(*) AS ?all) { %s }".formatted(DATES));
    assertThat(fallbacks.get()).isEqualTo(before);

    String mixed =
        "SELECT (COUNT(*) AS ?n) { %s OPTIONAL { GRAPH ?g { ?x <urn:none> ?r } } ?r a [] }";
    assertThat(
            server.sparql(mixed.formatted(DATES)).json().at("/results/bindings/0/n/value").asInt())
        .isEqualTo(8);
    assertThat(fallbacks.get().equals(before)).isEqualTo(!engine);
  }
}
