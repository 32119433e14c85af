package org.talegraph.index;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which records are wanted. The values of one facet combine with OR, and all else with AND.
 *
 * @param values the chosen values of each facet, as they were typed
 * @param text words to search for; blank for none
 * @param from the first year, inclusive
 * @param to the last year, inclusive
 * @param box the area in which a record must have a point
 */
public record Selection(
    Map<String, List<String>> values,
    String text,
    @Nullable Integer from,
    @Nullable Integer to,
    @Nullable Box box) {

  /** The value that chooses the records which lack a facet. */
  public static final String NONE = "_none";

  private static final Pattern YEARS = Pattern.compile("([0-9]{4})(?:/([0-9]{4}))?");

  public static Selection of(Map<String, List<String>> values) {
    return new Selection(values, "", null, null, null);
  }

  public static Selection of(String text) {
    return new Selection(Map.of(), text, null, null, null);
  }

  boolean limitsYears() {
    return from != null || to != null;
  }

  /** Whether a value of the year field has a year of the range. */
  boolean includesYear(String value) {
    return yearsOf(value)
        .filter(years -> (from == null || years.to() >= from) && (to == null || years.from() <= to))
        .isPresent();
  }

  /** A value starts with its year, or is a span such as {@code 1949/1950}. */
  static Optional<RecordIndex.Years> yearsOf(String value) {
    Matcher years = YEARS.matcher(value);
    if (!years.lookingAt()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(years.group(1));
    return Optional.of(
        new RecordIndex.Years(
            first, years.group(2) == null ? first : Integer.parseInt(years.group(2))));
  }
}
