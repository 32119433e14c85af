package org.talegraph.index;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which records are wanted. The values of one facet combine with OR, and all else with AND.
 *
 * @param values the chosen values of each facet, as they were typed
 * @param text words to search for; blank for none
 * @param from the first year, inclusive
 * @param to the last year, inclusive
 */
public record Selection(
    Map<String, List<String>> values, String text, @Nullable Integer from, @Nullable Integer to) {

  /** The value that chooses the records which lack a facet. */
  public static final String NONE = "_none";

  public static Selection of(Map<String, List<String>> values) {
    return new Selection(values, "", null, null);
  }

  boolean limitsYears() {
    return from != null || to != null;
  }

  /** Whether a value of the year field starts with a year of the range. */
  boolean includesYear(String value) {
    if (value.length() < 4 || !value.chars().limit(4).allMatch(c -> c >= '0' && c <= '9')) {
      return false;
    }
    int year = Integer.parseInt(value, 0, 4, 10);
    return (from == null || year >= from) && (to == null || year <= to);
  }
}
