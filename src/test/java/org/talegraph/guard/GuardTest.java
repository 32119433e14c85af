package org.talegraph.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.engine.binding.Binding;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Overlay;
import org.talegraph.engine.Stored;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.limit.QueryLimits;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ParameterizedClass(name = "engine: {0}")
@ValueSource(booleans = {true, false})
class GuardTest {
  private static final String PREFIXES =
      """
      PREFIX : <https://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      PREFIX fn: <http://www.w3.org/2005/xpath-functions#>
      PREFIX math: <http://www.w3.org/2005/xpath-functions/math#>
      PREFIX afn: <http://jena.apache.org/ARQ/function#>
      """;
  private static final String CROSS = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i";
  private static final String BACKTRACKING = "'" + "a".repeat(60) + "!', '(.*a){40}$'";
  private static final Duration SHORT = Duration.ofMillis(100);
  private static final Duration AMPLE = Duration.ofSeconds(20);

  private static Guard guard;
  private static Stored data;

  @Parameter boolean withEngine;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    guard =
        new Guard(
            QueryLimits.of(Overlay.of(folder, Map.of(Overlay.LIMITS, "memory.query = 4 MB"))));
    String turtle =
        IntStream.range(0, 100)
            .mapToObj(n -> ":s%d :n %d; :in :g%d; :name 'Сказка %d'@ru .".formatted(n, n, n % 3, n))
            .collect(Collectors.joining("\n", PREFIXES, ""));
    data = new Stored(RDFParser.fromString(turtle, Lang.TURTLE).toGraph(), folder);
  }

  @AfterAll
  static void stop() {
    guard.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT ?s { ?s :name ?x FILTER REGEX(?x, '^сКАЗКА 1', 'i') }",
        "SELECT ?s { ?s :n ?x FILTER (!REGEX(?x, '1')) }",
        "SELECT ?s { ?s :name ?x FILTER fn:matches(?x, '. 1', 'q') }",
        "SELECT (REPLACE(?x, '(.)а', '$1$1') AS ?y) (REPLACE(?x, '.*', '-') AS ?z) { ?s :name ?x }",
        "SELECT (REPLACE('abc', 'b', '$7') AS ?y) (REPLACE('abc', 'B', '', 'i') AS ?z) {}",
        "SELECT (CONCAT(?x, ?x) AS ?y) (CONCAT(?x, ?n) AS ?z) { ?s :name ?x; :n ?n }",
        "SELECT (fn:concat(?n, '-', 'x') AS ?y) (?n * 2 / 3 AS ?z) (IRI('a') AS ?i) { ?s :n ?n }",
        "SELECT ?g (GROUP_CONCAT(?n; separator='|') AS ?all) (AVG(?n) AS ?mean) {"
            + " { SELECT * { ?s :in ?g; :n ?n } ORDER BY ?n } } GROUP BY ?g ORDER BY ?g",
        "SELECT (GROUP_CONCAT(DISTINCT STR(?g)) AS ?all) (COUNT(*) AS ?n) { { SELECT * { ?s :in ?g } ORDER BY ?g } }",
        "SELECT (GROUP_CONCAT(?x) AS ?all) (COUNT(*) AS ?n) { ?s :none ?x }",
        "SELECT ?g { ?s :in ?g } GROUP BY ?g",
        "SELECT * { ?s ?p ?o OPTIONAL { ?s :n ?n FILTER (?n < 9) } } ORDER BY DESC(?n)"
            + " STRLEN(STR(?o)) ?o",
        "SELECT (COUNT(DISTINCT ?x) AS ?n) { VALUES ?x { 1 01 1.0 1 UNDEF 'a' :a :a } }",
        "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?s :none ?x }",
        "SELECT * { ?s :n ?n MINUS { ?s :in :g1 } VALUES (?n ?m) { (3 1) (UNDEF 2) (4 3) } }",
        "SELECT * { ?s :in ?g OPTIONAL { SELECT ?g (MAX(?n) AS ?m) { ?t :in ?g; :n ?n } GROUP BY ?g"
            + " } }",
        "SELECT DISTINCT ?t { :s1 (:in|^:in)* ?t } ORDER BY DESC(?t)",
        "SELECT (xsd:integer('12') AS ?a) (afn:localname(<http://x/y>) AS ?b) (math:sqrt(4) AS ?c)"
            + " {}"
      })
  void guardedQueryGivesWhatPlainJenaGives(String query) {
    List<Binding> plain =
        data.plain(
            QueryText.of(PREFIXES + query, guard.limits()).parse("https://example.org/"),
            execution -> Stored.rows(execution.select()));
    List<Binding> guarded = rows(query, AMPLE);
    assertThat(guarded).containsExactlyInAnyOrderElementsOf(plain);
    if (query.contains("ORDER BY")) {
      assertThat(guarded).isEqualTo(plain);
    }
  }

  static Stream<String> endlessQueries() {
    return Stream.of(
        "SELECT (COUNT(*) AS ?n) { %s . ?j ?k ?l }".formatted(CROSS),
        "ASK { FILTER REGEX(%s) }".formatted(BACKTRACKING),
        "ASK { FILTER fn:matches(%s) }".formatted(BACKTRACKING),
        "SELECT (REPLACE(%s, '') AS ?x) {}".formatted(BACKTRACKING),
        "SELECT * { ?s ?p ?o } ORDER BY REGEX(%s)".formatted(BACKTRACKING),
        "SELECT (SUM(IF(REGEX(%s), 1, 0)) AS ?n) { ?s ?p ?o }".formatted(BACKTRACKING),
        "SELECT ?k { ?s ?p ?o } GROUP BY (REGEX(%s) AS ?k)".formatted(BACKTRACKING),
        "ASK { ?s ?p ?o OPTIONAL { ?s ?q ?r FILTER REGEX(%s) } }".formatted(BACKTRACKING),
        "ASK { ?s ?p ?o FILTER NOT EXISTS { BIND (REGEX(%s) AS ?x) } }".formatted(BACKTRACKING),
        "SELECT * { ?s ?p ?o } ORDER BY EXISTS { FILTER REGEX(%s) }".formatted(BACKTRACKING),
        "ASK { FILTER REGEX('ba', 'a%s^') }".formatted("(|)".repeat(60)),
        "ASK { FILTER REGEX('ba', 'a%s^') }".formatted("$?".repeat(60)),
        "ASK { FILTER REGEX('ba', '((((){9999}){9999}){9999}){9999}x') }",
        "SELECT * { :s1 (%s:none)|:none ?o }".formatted(":in/^:in/".repeat(12)));
  }

  @ParameterizedTest
  @MethodSource("endlessQueries")
  void endlessQueryIsStoppedAtTheTimeLimit(String query) {
    assertThatThrownBy(() -> rows(query, SHORT))
        .isInstanceOf(TalegraphException.class)
        .hasMessageContaining("100 ms. (Limit: time)");
  }

  static Stream<Arguments> greedyQueries() {
    return Stream.of(
        arguments("memory.query", "SELECT * { %s } ORDER BY ?c".formatted(CROSS)),
        arguments("memory.query", "SELECT DISTINCT * { %s }".formatted(CROSS)),
        arguments("memory.query", "SELECT ?c { %s } GROUP BY ?c ?f ?i".formatted(CROSS)),
        arguments("memory.query", "ASK { ?a ?b ?c MINUS { %s } }".formatted(CROSS)),
        arguments("memory.query", "CONSTRUCT { [] ?b ?c } { %s }".formatted(CROSS)),
        arguments(
            "memory.query", doubling("STR(?s)", "CONCAT(@, @)", 12, "?s ?p ?o") + " ORDER BY ?o"),
        arguments("value.length", "SELECT (GROUP_CONCAT(?c) AS ?x) { %s }".formatted(CROSS)),
        arguments("value.length", doubling("'ab'", "CONCAT(@, @)", 40, "")),
        arguments("value.length", doubling("'ab'", "fn:concat(@, @)", 40, "")),
        arguments("value.length", doubling("'abc'", "REPLACE(@, '.', @)", 9, "")),
        arguments(
            "value.length",
            doubling("'ab'", "REPLACE(@, '.+', '" + "$0".repeat(500) + "')", 5, "")),
        arguments("query.patterns", "ASK { ?s ?p (%s) }".formatted("1 ".repeat(600))),
        arguments(
            "query.patterns",
            "ASK { FILTER EXISTS { ?s %s:p %s1 } }".formatted(":p/".repeat(40), "1,".repeat(40))),
        arguments(
            "query.patterns",
            "SELECT * {} "
                + IntStream.range(0, 1001)
                    .mapToObj(n -> "?x" + n)
                    .collect(Collectors.joining(" ", "ORDER BY ", ""))),
        arguments("operand.length", "ASK { FILTER (%s > 1) }".formatted("9".repeat(20_000))),
        arguments("operand.length", "ASK { VALUES ?x { 'P99999999999D'^^xsd:duration } }"),
        arguments("operand.length", doubling("99", "@ * @", 40, "")),
        arguments("operand.length", doubling("0.1", "@ * @", 40, "")),
        arguments("operand.length", doubling("'12'", "STR(xsd:integer(CONCAT(@, @)))", 40, "")));
  }

  @ParameterizedTest
  @MethodSource("greedyQueries")
  void greedyQueryIsStoppedByTheLimitThatItPasses(String limit, String query) {
    assertThatThrownBy(() -> rows(query, AMPLE)).hasMessageContaining("(Limit: " + limit + ")");
  }

  @Test
  void memoryOfAFinishedInnerQueryIsGivenBack() {
    String query = "SELECT * { ?s ?p ?o FILTER EXISTS { SELECT ?a { ?a ?b ?c } ORDER BY ?c } }";
    assertThat(rows(query, AMPLE)).hasSize(300);
  }

  @Test
  void vastDurationIsAnErrorInsteadOfEndless() {
    String sum = "SELECT ('2000-01-01'^^xsd:date + xsd:duration('P%sD') AS ?x) {}";
    assertThat(rows(sum.formatted("9".repeat(17)), AMPLE).getFirst().isEmpty()).isTrue();
    assertThat(rows(sum.formatted("31"), AMPLE).getFirst().get("x").toString())
        .contains("2000-02-01");
  }

  @Test
  void malformedLanguageTagLeavesItsVariableUnbound() {
    Binding row =
        rows("SELECT (STRLANG('a', '--') AS ?x) (STRLANG('a', 'et-EE') AS ?y) {}", AMPLE)
            .getFirst();
    assertThat(row.contains("x")).isFalse();
    assertThat(row.get("y").getLiteralLanguage()).isEqualTo("et-EE");
  }

  @Test
  void hugePowerIsInfiniteInsteadOfEndless() {
    assertThat(
            rows("SELECT (math:pow(9, 999999999) AS ?x) {}", AMPLE).getFirst().get("x").toString())
        .containsIgnoringCase("INF");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "afn:wait(60000)",
        "<java:org.apache.jena.sparql.function.library.wait>(60000)",
        "fn:apply(afn:wait, 60000)",
        "<http://jena.apache.org/ARQ/jsFunction#eval>('1')",
        "afn:sprintf('%999999999d', 1)",
        "afn:now()"
      })
  void functionOutsideTheAllowListIsRefusedByName(String call) {
    assertThatThrownBy(() -> rows("ASK { FILTER (%s) }".formatted(call), AMPLE))
        .hasMessageMatching("The function <.+> is not allowed here.*");
  }

  @Test
  void propertyFunctionIsOnlyAPredicate() {
    String split = "<java:org.apache.jena.sparql.pfunction.library.strSplit>";
    assertThat(rows("SELECT * { ?x %s ('a b' ' ') }".formatted(split), AMPLE)).isEmpty();
  }

  /** Feeds each value into {@code step}, in place of the at sign. */
  private static String doubling(String first, String step, int times, String pattern) {
    return IntStream.range(0, times)
        .mapToObj(n -> "BIND (%s AS ?v%d)".formatted(step.replace("@", "?v" + n), n + 1))
        .collect(
            Collectors.joining(
                " ", "SELECT * { %s BIND (%s AS ?v0) ".formatted(pattern, first), "}"));
  }

  private List<Binding> rows(String query, Duration time) {
    return data.run(
        guard,
        withEngine,
        () -> QueryText.of(PREFIXES + query, guard.limits()).parse("https://example.org/"),
        time,
        result -> result instanceof Result.Rows all ? Stored.rows(all.rows()) : List.of());
  }
}
