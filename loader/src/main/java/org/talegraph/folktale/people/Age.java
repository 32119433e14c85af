package org.talegraph.folktale.people;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.dates.WrittenDate;
import org.talegraph.folktale.names.Lexicon;

/** An age at the time of recording, a year of birth, or both. */
public record Age(@Nullable Integer years, @Nullable Integer birthYear) {
  static final Age UNKNOWN = new Age(null, null);

  private static final int YEAR_LENGTH = 4;
  private static final int OLDEST = 120;
  private static final int FIRST_BIRTH_YEAR = 1500;
  private static final int LAST_BIRTH_YEAR = 2100;
  private static final Pattern NUMBER = Pattern.compile("([0-9]+)(?:\\.0\\b)?");

  /**
   * Reads {@code 75 л.}, {@code около 60 л.} {@code 1887} or a date of birth; a range is not an
   * age.
   */
  public static Optional<Age> parse(String text, DateReader dates, Lexicon lexicon) {
    WrittenDate born = text.length() <= YEAR_LENGTH ? null : dates.read(text);
    if (born instanceof WrittenDate.MonthOrSpan either) {
      return Optional.of(new Age(null, either.month().year()));
    }
    if (born instanceof WrittenDate.Plain plain) {
      return Optional.of(new Age(null, plain.date().year()));
    }
    if (born instanceof WrittenDate.Numeric numeric) {
      return Optional.of(new Age(null, numeric.year()));
    }
    Integer years = null;
    Integer birthYear = null;
    for (Matcher number = NUMBER.matcher(text); number.find(); ) {
      int value = number.group(1).length() > 4 ? 0 : Integer.parseInt(number.group(1));
      if (years == null && value > 0 && value <= OLDEST) {
        years = value;
      } else if (birthYear == null && value >= FIRST_BIRTH_YEAR && value <= LAST_BIRTH_YEAR) {
        birthYear = value;
      } else {
        return Optional.empty();
      }
    }
    boolean wordsOnly = years == null && birthYear == null && lexicon.isName(text);
    return wordsOnly ? Optional.empty() : Optional.of(new Age(years, birthYear));
  }
}
