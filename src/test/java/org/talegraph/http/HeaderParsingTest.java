package org.talegraph.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HeaderParsingTest {
  private static final List<String> OFFERS = List.of("application/json", "text/turtle", "text/csv");

  @Test
  void aNamedTypeBeatsAWildcardAndQualityZeroRefuses() {
    assertThat(Negotiation.choose(null, OFFERS)).contains("application/json");
    assertThat(Negotiation.choose("*/*, Text/CSV", OFFERS)).contains("text/csv");
    assertThat(Negotiation.choose("text/*, text/turtle;q=0", OFFERS)).contains("text/csv");
    assertThat(Negotiation.choose("image/png", OFFERS)).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void theHigherQualityWins(
      @ForAll @IntRange(min = 1, max = 999) int turtle,
      @ForAll @IntRange(min = 1, max = 999) int csv) {
    Assume.that(turtle != csv);
    String header =
        "text/turtle; q=" + turtle / 1000.0 + " ,text/csv;charset=utf-8;q=" + csv / 1000.0;
    assertThat(Negotiation.choose(header, OFFERS))
        .contains(turtle > csv ? "text/turtle" : "text/csv");
  }

  @Property(seed = "2", tries = 500)
  void aHeaderThatNamesNoOfferAndNoWildcardChoosesNothing(
      @ForAll @Chars({'a', '/', ',', ';', 'q', '=', '.', '1', '-', '"'}) String header) {
    Assume.that(!header.isEmpty());
    assertThat(Negotiation.choose(header, OFFERS)).isEmpty();
  }

  @Property(seed = "3", tries = 300)
  void parametersSurviveEncoding(@ForAll String name, @ForAll String first, @ForAll String second) {
    String key = URLEncoder.encode(name, UTF_8) + "=";
    String query =
        key + URLEncoder.encode(first, UTF_8) + "&" + key + URLEncoder.encode(second, UTF_8);
    assertThat(Parameters.parse(query)).isEqualTo(Map.of(name, List.of(first, second)));
  }

  @Test
  void bytesThatAreNotUtf8AreRefusedWithTheParametersName() {
    assertThatThrownBy(() -> Parameters.parse("q=%F1%EA%E0")).hasMessageContaining("parameter q");
    assertThatThrownBy(() -> Parameters.parse("q=100%")).hasMessageContaining("%25");
  }
}
