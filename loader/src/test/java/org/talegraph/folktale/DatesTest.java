package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.dates.RecordingDate;
import org.talegraph.folktale.dates.WrittenDate;

class DatesTest {
  private static final String START = "recorded_date_start";
  private static final String CREATED = "SELECT ?date { ?r dcterms:created ?date } ORDER BY ?r";

  private static final DateReader READER = new DateReader(Mapped.LANGUAGES, null);

  @TempDir Path temp;

  @Test
  void datesKeepTheirPrecision() {
    Mapped mapped =
        Mapped.ofIndex(
            temp, START, "1928", "1930-05", "1939-01-01 00:00:00", "5/24/1930", "24.05.1930");

    assertThat(
            mapped.select("SELECT ?d (DATATYPE(?d) AS ?t) { ?r dcterms:created ?d } ORDER BY ?r"))
        .containsExactly(
            "1928 gYear",
            "1930-05 gYearMonth",
            "1939-01-01 date",
            "1930-05-24 date",
            "1930-05-24 date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "24 May 1930|1930-05-24",
        "May 24, 1930|1930-05-24",
        "24-May-1930|1930-05-24",
        "24 мая 1930 г.|1930-05-24",
        "24. mai 1930. a.|1930-05-24",
        "24.V.1930|1930-05-24",
        "1930/5/24|1930-05-24",
        "1930-05-24T10:00:00Z|1930-05-24",
        "Sept. 1930|1930-09",
        "05.1930|1930-05",
        "1930 г.|1930"
      })
  void commonSpellingsAreRead(String written, String iso) {
    assertThat(READER.read(written))
        .isInstanceOfSatisfying(
            WrittenDate.Plain.class, plain -> assertThat(plain.date()).hasToString(iso));
  }

  @Test
  void anotherCellOfTheColumnSettlesTheOrder() {
    assertThat(Mapped.ofIndex(temp, START, "3/4/1930", "5/24/1930").select(CREATED))
        .startsWith("1930-03-04");
    assertThat(Mapped.ofIndex(temp, START, "3/4/1930", "24/5/1930").select(CREATED))
        .startsWith("1930-04-03");
  }

  @Test
  void theManifestSettlesTheOrder() {
    assertThat(dayFirst("3/4/1930").select(CREATED)).containsExactly("1930-04-03");
  }

  @Test
  void anOrderThatNothingSettlesIsRefused() {
    assertThat(Mapped.ofIndex(temp, START, "3/4/1930", "5/5/1930").errors())
        .extracting(Finding::describe)
        .containsExactly(
            "index.tsv, row 2, recorded_date_start: \"3/4/1930\" could be March or April. Write"
                + " 1930-03-04 or 1930-04-03, or set date_order in release.yaml.");
  }

  @Test
  void contradictoryEvidenceSettlesNothing() {
    assertThat(Mapped.ofIndex(temp, START, "3/4/1930", "5/24/1930", "24/5/1930").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("both orders"));
    assertThat(dayFirst("3/4/1930", "5/24/1930").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("contradict date_order"));
  }

  @Test
  void anImpossibleDateOrAMissingCenturyIsRefused() {
    assertThat(Mapped.ofIndex(temp, START, "1930-02-30", "31/31/1930", "5/24/30").errors())
        .extracting(Finding::code)
        .containsExactly("impossible-date", "impossible-date", "ambiguous-date");
  }

  @Test
  void approximateDatesKeepTheirWordingAndOnlyUnreadOnesWarn() {
    Mapped mapped = Mapped.ofIndex(temp, START, "1920s", "around 1930", "1930-31", "in the war");

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.select(CREATED)).isEmpty();
    assertThat(mapped.values("[] rft:dateAsWritten ?words"))
        .containsExactlyInAnyOrder("1920s", "around 1930", "1930-31", "in the war");
    assertThat(mapped.found("inexact-date"))
        .extracting(Finding::value)
        .containsExactly("in the war");
  }

  @Test
  void anEventHasItsStartAndEndAndABackwardOneIsReported() {
    Mapped mapped =
        Mapped.ofIndex(temp, START + "\trecorded_date_end", "1938-08-20\t1938", "1939\t1938-08-25");

    assertThat(mapped.values("<recordingEvent/r1> prov:startedAtTime ?a ; prov:endedAtTime ?b"))
        .containsExactly("1938-08-20 1938");
    assertThat(mapped.found("end-before-start")).extracting(Finding::row).containsExactly(3);
  }

  @Property(tries = 200, seed = "3")
  void anyDayReadsBackFromEveryUnambiguousForm(
      @ForAll @IntRange(min = -60_000, max = 20_000) int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    RecordingDate expected =
        new RecordingDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    for (String form :
        List.of("uuuu-MM-dd", "d MMMM uuuu", "MMM d, uuuu", "uuuu-MM-dd '00:00:00'")) {
      assertThat(READER.read(DateTimeFormatter.ofPattern(form, Locale.ENGLISH).format(date)))
          .isEqualTo(new WrittenDate.Plain(expected));
    }
  }

  private Mapped dayFirst(String... dates) {
    return Mapped.of(
        temp, Map.of("release.yaml", "date_order: dmy", "index.tsv", Mapped.index(START, dates)));
  }
}
