package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.folktale.places.Coordinates;

class CoordinatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "56,48; 24,1|56.48°N 24.1°E",
        "56,48 24,1|56.48°N 24.1°E",
        "56.48,-3.1|56.48°N 3.1°W",
        "56°29'N 3°6'W|56.483333°N 3.1°W",
        "S 0 30, E 10 15 36|0.5°S 10.26°E",
        "56°29′15″ с.ш., 24°6,5′ в.д.|56.4875°N 24.108333°E",
        "−0.48, 15.890|0.48°S 15.89°E"
      })
  void theyAreReadAsPeopleTypeThem(String written, String point) {
    assertThat(Coordinates.parse(written).orElseThrow()).hasToString(point);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "56,48",
        "91, 10",
        "10, 181",
        "24°E, 56°N",
        "56°61'N, 3°W",
        "56°N, 3°O",
        "56 29 24 06",
        "-56 S, 3 W",
        "56.480.000, 24.100.000"
      })
  void whatCouldBeSomethingElseIsNotGuessedAt(String written) {
    assertThat(Coordinates.parse(written)).isEmpty();
  }

  @Property(tries = 300, seed = "13")
  void degreesMinutesAndSecondsGiveTheSameAsDecimals(
      @ForAll @IntRange(min = -647_999, max = 647_999) int seconds) {
    int size = Math.abs(seconds);
    String side = seconds < 0 ? "W" : "E";
    for (String written :
        List.of(
            size / 3600 + "°" + size / 60 % 60 + "'" + size % 60 + "\"" + side,
            String.format(Locale.GERMAN, "%.7f", seconds / 3600.0))) {
      assertThat(Coordinates.Axis.LONGITUDE.parse(written).orElseThrow().doubleValue())
          .isCloseTo(seconds / 3600.0, within(1e-6));
    }
  }
}
