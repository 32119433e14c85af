package org.talegraph.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.limit.QueryLimits;

class QueryTextTest {
  private static final QueryLimits LIMITS = QueryLimits.of(Configuration.packed());

  @Test
  void keywordsAndBracketsInStringsIrisAndCommentsCountForNothing() {
    QueryText text =
        of("ASK { <urn:GRAPH> ?from 'NOW() SERVICE %s' } # DROP ALL".formatted("(".repeat(500)));
    assertThat(text.namesGraphs()).isFalse();
    assertThat(text.isRepeatable()).isTrue();
    assertThat(text.variables()).containsExactly("from");
  }

  @Test
  void escapeHidesNoKeyword() {
    assertThat(of("SELECT (\\u0052AND() AS ?x) {}").isRepeatable()).isFalse();
    assertThatThrownBy(() -> of("ASK { \\u0053ERVICE <urn:x> {} }"))
        .hasMessageContaining("SERVICE");
  }

  @Test
  void eachLimitOnTheTextIsNamed() {
    assertThatThrownBy(() -> of("#" + "я".repeat(140_000))).hasMessageContaining("query.size");
    assertThatThrownBy(() -> of("ASK " + "{".repeat(65))).hasMessageContaining("query.nesting");
    assertThatThrownBy(() -> of("ASK {" + "?s ?p ?o .".repeat(1000) + "}"))
        .hasMessageContaining("query.patterns");
    assertThatThrownBy(() -> of("ASK {" + "FILTER EXISTS {".repeat(5)))
        .hasMessageContaining("EXISTS is nested");
  }

  @Test
  void existsSideBySideIsNotNested() {
    assertThat(of("ASK {" + "FILTER EXISTS {}".repeat(20) + "}").parse("urn:x").isAskType())
        .isTrue();
  }

  @Test
  void syntaxErrorNamesItsPlaceOnOneLine() {
    assertThatThrownBy(() -> of("SELECT *\n{ ?s ?p }").parse("urn:x"))
        .hasMessageContaining("\"}\" is not expected at line 2, column 9")
        .hasMessageNotContaining("\n");
  }

  @Property(seed = "5", tries = 300)
  void anyTextIsAQueryOrAClearError(@ForAll("soups") List<String> tokens) {
    Throwable failure = catchThrowable(() -> of(String.join(" ", tokens)).parse("urn:x"));
    assertThat(failure == null || failure instanceof TalegraphException).as("%s", failure).isTrue();
  }

  @Provide
  Arbitrary<List<String>> soups() {
    return Arbitraries.of(
            "ASK",
            "SELECT",
            "*",
            "{",
            "}",
            "(",
            ")",
            "?x",
            "'",
            "\"",
            "\\u00",
            "\\",
            "<",
            "a:b",
            "#",
            "EXISTS",
            "FILTER",
            "\u0000",
            "я",
            "LIMIT",
            "99999999999999999999",
            "\uD800")
        .list()
        .ofMaxSize(8);
  }

  private static QueryText of(String text) {
    return QueryText.of(text, LIMITS);
  }
}
