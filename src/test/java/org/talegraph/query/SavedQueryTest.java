package org.talegraph.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.riot.out.NodeFmtLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.profile.Profile;

class SavedQueryTest {
  private static final QueryLimits LIMITS = QueryLimits.of(Configuration.packed());

  private final List<Finding> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ?_x          | a b        | "a b"
          ?_x_literal  | 7          | "7"
          ?_x_iri      | urn:a      | <urn:a>
          ?_x_integer  | 7          | "7"^^<xsd#integer>
          ?_x_number   | 0.5        | "0.5"^^<xsd#decimal>
          ?_x_number   | 1e3        | "1e3"^^<xsd#double>
          ?_x_ru       | сказка     | "сказка"@ru
          ?_x_date     | 1930-01-31 | "1930-01-31"^^<xsd#date>
          ?_x_xsd_gYear| 1930       | "1930"^^<xsd#gYear>
          $__x_my_code | k          | "k"^^<urn:my:code>
          """)
  void suffixDecidesTheTerm(String variable, String typed, String term) {
    Parameter parameter =
        read("PREFIX my: <urn:my:> ASK { ?s ?p %s }".formatted(variable)).parameters().getFirst();
    assertThat(parameter.name()).isEqualTo("x");
    assertThat(NodeFmtLib.strNT(parameter.term(typed)))
        .isEqualTo(term.replace("xsd#", "http://www.w3.org/2001/XMLSchema#"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void grlcsListsAreReadAndValuesStayAsTyped() {
    SavedQuery query =
        read(
            """
            #+ summary: Bands
            #+tags:
            #+   - music
            #+ defaults:
            #+   - code: 0707
            #+ enumerate:
            #+   - country:
            #+     - no
            #+     - ee
            #+   - genre
            #+ pagination: 10
            SELECT * { ?s ?_code ?_country, ?__genre } LIMIT 3
            """
                .replace("\n", "\r\n"));
    assertThat(query.tags()).containsExactly("music");
    assertThat(query.parameters())
        .extracting(Parameter::required)
        .containsExactly(false, true, false);
    assertThat(query.parameters().get(0).defaults()).containsExactly("0707");
    assertThat(query.parameters().get(1).allowed()).containsExactly("no", "ee");
    assertThat(query.parameters().get(2).enumerated()).isTrue();
    assertThat(query.parse("urn:x").hasLimit()).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void whatHasNoEffectIsReportedWithItsLine() {
    read(
        "#+ summary: x\n#+ endpoint: https://example.org/\n#+ defaults: {y: 1}\nASK {\n?s ?p ?_first_name }");
    assertThat(warnings.stream().map(Finding::describe))
        .satisfiesExactlyInAnyOrder(
            line ->
                assertThat(line)
                    .startsWith("q.rq, line 2: The decorator endpoint is not supported"),
            line -> assertThat(line).startsWith("q.rq, line 3:").contains("y under defaults"),
            line -> assertThat(line).startsWith("q.rq, line 5:").contains("?_first_name"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | #+ summary: x;;SELECT * { ?s ?p }
          2 | #+ summary: x;#+ tags: [a;ASK {}
          2 | #+ summary: x;#+ pagination: many;SELECT * {}
          2 | #+ defaults:;#+   - n: seven;ASK { ?s ?p ?_n_integer }
          2 | #+ summary: x;#+ summary: y;ASK {}
          1 | #+ precompute: true;SELECT * { ?s ?_p ?_x }
          1 | #+ graphml: {source: s, target: t};SELECT ?s { ?s ?p ?o }
          2 | ASK { ?s ?p ?_x,;?_x_iri }
          2 | #+ summary: x;ASK { FILTER <java:Evil>() }
          2 | # comment;SELECT ?s { ?s ?p ?o } GROUP BY ?p
          2 | #+ summary: x;INSERT DATA { <urn:a> <urn:b> 1 }
          """)
  void brokenFileIsNamedWithItsLine(int line, String lines) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .hasMessageStartingWith("q.rq, line " + line + ":");
  }

  @Test
  void everyPackedQueryIsSound() {
    Configuration packed = Configuration.packed();
    Shelf shelf = new Shelf(packed);
    for (String name : Profile.names(packed)) {
      assertThat(shelf.findings(Profile.load(packed, name))).isEmpty();
      assertThat(shelf.all(Profile.load(packed, name))).isNotEmpty();
    }
  }

  @Property(seed = "3", tries = 300)
  void anyDecoratorsAreReadOrNamedWithALine(@ForAll("decorators") List<String> parts) {
    Throwable failure =
        catchThrowable(() -> read("#+ " + String.join("", parts) + "\nSELECT * { ?s ?p ?_x }"));
    if (failure != null) {
      assertThat(failure)
          .isInstanceOf(TalegraphException.class)
          .hasMessageStartingWith("q.rq, line ");
    }
  }

  @Provide
  Arbitrary<List<String>> decorators() {
    return Arbitraries.of(
            "defaults: ",
            "enumerate: ",
            "parameters: ",
            "graphml: ",
            "tags: ",
            "sample: ",
            "x: ",
            "x",
            "\n#+ ",
            "\n#+   - ",
            "{",
            "}",
            "[",
            "]",
            "&a ",
            "*a",
            "!!java.io.File ",
            "'",
            "\t",
            "~")
        .list()
        .ofMaxSize(7);
  }

  private SavedQuery read(String text) {
    return SavedQuery.read("q.rq", text, LIMITS, warnings::add);
  }
}
