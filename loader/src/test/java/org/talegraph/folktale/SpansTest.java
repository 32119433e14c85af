package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.dates.WrittenDate;
import org.talegraph.folktale.dates.YearSpan;

class SpansTest {
  private static final DateReader READER = new DateReader(Mapped.LANGUAGES, null);
  private static final String START = "recorded_date_start";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1949-50|1949|1950",
        "1949–1951|1949|1951",
        "1899/00|1899|1900",
        "1920s|1920|1929",
        "1950's-60's|1950|1969",
        "1920-talet|1920|1929",
        "1920er Jahre|1920|1929",
        "1920-е гг.|1920|1929",
        "193?|1930|1939",
        "18xx|1800|1899",
        "ca. 1890|1890|1890",
        "[1890?]|1890|1890",
        "um 1890|1890|1890",
        "summer 1930|1930|1930",
        "May-June 1930|1930|1930",
        "24.-26.5.1930|1930|1930",
        "1930-12-30 – 1931-01-02|1930|1931",
        "1949-1950, 1960|1949|1960",
        "between 1930 and 1935|1930|1935",
        "с 1930 до 1935|1930|1935",
        "early 20th c.|1900|1999",
        "XIX век|1800|1899",
        "pre-1960||1959",
        "vor 1960||1959",
        "not after 1868||1868",
        "../1868||1868",
        "after 1945|1946|",
        "1945 jälkeen|1946|"
      })
  void spansAndApproximationsGiveYears(String written, Integer earliest, Integer latest) {
    assertThat(READER.read(written))
        .isEqualTo(new WrittenDate.Span(new YearSpan(earliest, latest)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "not 1930",
        "born 1870",
        "1950-1940",
        "1950-40",
        "1200-1900",
        "11102",
        "-1681",
        "1930 no 7"
      })
  void whatIsNotUnderstoodGivesNoYears(String written) {
    assertThat(READER.read(written)).isEqualTo(new WrittenDate.Wording());
  }

  @ParameterizedTest
  @CsvSource({
    "24. toukokuuta 1930, 1930-05-24",
    "1er août 1930, 1930-08-01",
    "1930. gada 24. maijā, 1930-05-24",
    "1930 m. gegužės 24 d., 1930-05-24",
    "24 de mayo de 1930, 1930-05-24",
    "1930年5月24日, 1930-05-24",
    "00.09.1967, 1967-09",
    "1967-00-00, 1967",
    "1999-01, 1999-01"
  })
  void datesAreReadInManyLanguages(String written, String iso) {
    assertThat(READER.read(written))
        .isInstanceOfSatisfying(
            WrittenDate.Plain.class, plain -> assertThat(plain.date()).hasToString(iso));
  }

  @Test
  void aColumnOfMonthsKeepsItsMonths() {
    Mapped mapped = Mapped.ofIndex(temp, START, "1911-12", "1930-05");

    assertThat(mapped.at("r1", "dcterms:created")).containsExactly("1911-12");
    assertThat(mapped.found("month-or-span")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1930-05", "1949-50", "1930-05-24"})
  void aShortEndingIsNeverAprilWithoutAWord(String neighbour) {
    Mapped mapped = Mapped.ofIndex(temp, START, "1903-4", neighbour);

    assertThat(mapped.found("month-or-span")).extracting(Finding::row).containsExactly(2);
    assertThat(mapped.at("r1", "dcterms:created|rft:latestYear"))
        .containsExactly(neighbour.equals("1930-05") ? "1903-04" : "1904");
  }

  @Property(tries = 300, seed = "11")
  void anySpanReadsBackFromItsForms(
      @ForAll @IntRange(min = 1500, max = 2000) int first,
      @ForAll @IntRange(min = 1, max = 99) int length) {
    for (String form : List.of("%d-%d", "%d – %d", "%d/%d", "zwischen %d und %d", "ca. %d-%d?")) {
      assertThat(READER.read(String.format(Locale.ROOT, form, first, first + length)))
          .isEqualTo(new WrittenDate.Span(new YearSpan(first, first + length)));
    }
  }

  @Property(tries = 2000, seed = "12")
  void noTextBreaksTheReaderOrGivesABackwardSpan(@ForAll("pieces") List<String> pieces) {
    WrittenDate read = READER.read(String.join("", pieces));

    assertThat(
            read instanceof WrittenDate.Span span
                && span.years().earliest() != null
                && span.years().latest() != null
                && span.years().earliest() > span.years().latest())
        .isFalse();
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            "1930", "1899", "19", "5", "00", "31", "-", "/", ".", " ", "s", "?", "x", "pre",
            "after", "May", "c.", "$", "年")
        .list()
        .ofMaxSize(7);
  }
}
