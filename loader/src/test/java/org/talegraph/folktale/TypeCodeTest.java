package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.folktale.types.TypeCode;

class TypeCodeTest {
  @ParameterizedTest
  @CsvSource({
    "707, ATU 707, atu/707",
    "７０７, ATU 707, atu/707",
    "707.0, ATU 707, atu/707",
    "ATU 510a, ATU 510A, atu/510A",
    "atu510 A, ATU 510A, atu/510A",
    "740**, ATU 740**, atu/740-star-star",
    "1060-star, ATU 1060*, atu/1060-star",
    "SUS 735A****, SUS 735A****, sus/735A-star-star-star-star",
    "СУС 480, SUS 480, sus/480",
    "Ee 328C*, Ee 328C*, ee/328C-star",
    "AT 218B*, AT 218B*, at/218B-star",
    "302С*, ATU 302C*, atu/302C-star",
    "556а*, ATU 556A*, atu/556A-star",
    "2010IA, ATU 2010IA, atu/2010IA"
  })
  void aCodeGoesToItsOwnScheme(String written, String code, String path) {
    TypeCode parsed = TypeCode.parse(written).orElseThrow();

    assertThat(parsed).hasToString(code);
    assertThat(parsed.iri("x:/")).isEqualTo("x:/taleType/" + path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "*650 I", "513A+", "vrd 737", "XY 300", "300Б", "0", "12345", "3.5"})
  void whatIsNotACodeIsNotGuessedAt(String written) {
    assertThat(TypeCode.parse(written)).isEmpty();
  }

  @Test
  void codesSortAsInThePrintedIndex() {
    List<String> sorted =
        Stream.of("1000", "327A*", "300", "327*", "2", "327A")
            .map(text -> TypeCode.parse(text).orElseThrow())
            .sorted()
            .map(TypeCode::notation)
            .toList();

    assertThat(sorted).containsExactly("2", "300", "327*", "327A", "327A*", "1000");
  }

  @Property(tries = 300, seed = "1")
  void aCodeReadsBackFromItsText(@ForAll("codes") TypeCode code) {
    assertThat(TypeCode.parse(code.toString())).contains(code);
  }

  @Property(tries = 300, seed = "2")
  void sortKeysOrderLikeTheCodes(@ForAll("codes") TypeCode one, @ForAll("codes") TypeCode two) {
    TypeCode other = new TypeCode(one.scheme(), "", one.number(), two.letters(), two.stars());
    for (TypeCode code : List.of(other, new TypeCode(one.scheme(), "", two.number(), "", 0))) {
      assertThat(Integer.signum(Comparator.comparing(TypeCode::sortKey).compare(one, code)))
          .isEqualTo(Integer.signum(one.compareTo(code)));
    }
  }

  @Provide
  Arbitrary<TypeCode> codes() {
    return Combinators.combine(
            Arbitraries.of("ATU", "SUS", "Ee", "AT", "ML"),
            Arbitraries.just(""),
            Arbitraries.integers().between(1, 2499),
            Arbitraries.strings().withCharRange('A', 'Z').ofMaxLength(2),
            Arbitraries.integers().between(0, 5))
        .as(TypeCode::new);
  }
}
