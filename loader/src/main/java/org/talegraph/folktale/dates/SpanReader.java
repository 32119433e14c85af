package org.talegraph.folktale.dates;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;

/**
 * Reads the years of a span or an approximation. It adds no margin of its own, and one word that it
 * does not know leaves the whole text unread.
 */
final class SpanReader {
  /** A longer span is a slip, or says nothing. The profile's decades count on this bound. */
  private static final int MOST_YEARS = 200;

  private static final int LONGEST_TEXT = 100;
  private static final int LAST_DAY = 31;
  private static final String YEAR = "([12][0-9]{3})(?![0-9])";
  private static final Pattern DASH = Pattern.compile("[‐‑‒–—−]");
  private static final Pattern UNKNOWN_DIGITS =
      Pattern.compile(
          "(?<![0-9])([12][0-9]{2})[?x_*-](?![0-9\\p{L}])|(?<![0-9])([12][0-9])[?x_*-]{2}");
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile(
          "(?<![0-9])(?:[0-9]{1,2}(?:[./][0-9]{1,2})?\\.? ?- ?)?[0-9]{1,2}[./](?:[0-9]{1,2}[./])?"
              + YEAR
              + "|"
              + YEAR
              + "-[0-9]{2}-[0-9]{2}(?![0-9])");
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+|[0-9]+|[^ .,;:/?~()\\[\\]-]");
  private static final List<String> ROMAN_CENTURIES =
      List.of("xv", "xvi", "xvii", "xviii", "xix", "xx", "xxi");
  private static final int FIRST_CENTURY = 15;

  private final Predicate<String> isMonth;
  private final Set<String> harmless = new HashSet<>();
  private final Map<Meaning, Pattern> bounds = new LinkedHashMap<>();
  private final Pattern century;
  private final Pattern years;

  SpanReader(Languages languages, Predicate<String> isMonth) {
    this.isMonth = isMonth;
    harmless.addAll(languages.words(Meaning.IN_DATES));
    harmless.addAll(languages.words(Meaning.ABOUT));
    Map<Meaning, String> signs =
        Map.of(
            Meaning.NOT_BEFORE,
            "|/\\.\\.$|≥",
            Meaning.NOT_AFTER,
            "|^\\.\\./|≤",
            Meaning.BEFORE,
            "|<",
            Meaning.AFTER,
            "|>");
    for (Meaning bound :
        List.of(Meaning.NOT_BEFORE, Meaning.NOT_AFTER, Meaning.BEFORE, Meaning.AFTER)) {
      bounds.put(
          bound,
          Pattern.compile(
              "(?<!\\p{L})" + languages.anyOf(bound) + "(?!\\p{L})-?" + signs.get(bound)));
    }
    century =
        Pattern.compile(
            "(?<![0-9\\p{L}])(1[5-9]|2[01]|"
                + String.join("|", ROMAN_CENTURIES)
                + ")(?:st|th|e|ème|de|ste|\\.|-й)?[ -]"
                + languages.anyOf(Meaning.CENTURY)
                + "(?!\\p{L})");
    String decade = "((?:[-.:] ?)?" + languages.anyOf(Meaning.DECADE) + "(?!\\p{L}))?";
    years =
        Pattern.compile(
            "(?<![0-9])" + YEAR + decade + "(?: ?[-/] ?([0-9]{1,2})(?![0-9])" + decade + ")?");
  }

  /** The text is in lower case. */
  Optional<YearSpan> read(String text) {
    // A spreadsheet's number for a day before 1900 is negative.
    if (text.length() > LONGEST_TEXT || text.startsWith("-")) {
      return Optional.empty();
    }
    String rest = withFullYears(text);
    Set<Meaning> open = EnumSet.noneOf(Meaning.class);
    for (Map.Entry<Meaning, Pattern> bound : bounds.entrySet()) {
      Matcher word = bound.getValue().matcher(rest);
      // Between two years, "until" only joins them.
      if (word.find()
          && !(years.matcher(rest.substring(0, word.start())).find()
              && years.matcher(rest.substring(word.end())).find())) {
        open.add(bound.getKey());
      }
      rest = word.replaceAll(" ");
    }
    List<Integer> found = yearsIn(rest);
    if (found.isEmpty() || open.size() > 1 || !isHarmless(years.matcher(rest).replaceAll(" "))) {
      return Optional.empty();
    }
    int first = Collections.min(found);
    int last = Collections.max(found);
    boolean backwards = found.getFirst() > found.getLast();
    boolean joined = years.matcher(rest).results().count() > 1;
    return backwards || last - first >= MOST_YEARS
        ? Optional.empty()
        : Optional.of(
            open.isEmpty() || joined
                ? new YearSpan(first, last)
                : bounded(open.iterator().next(), first, last));
  }

  /** The year that one or two digits after {@code start} stand for, if a later one does. */
  static OptionalInt end(int start, String digits) {
    int unit = digits.length() == 1 ? 10 : 100;
    int end = start - start % unit + Integer.parseInt(digits);
    if (end > start) {
      return OptionalInt.of(end);
    }
    return end + unit - start <= unit / 5 ? OptionalInt.of(end + unit) : OptionalInt.empty();
  }

  private String withFullYears(String text) {
    String full = DAY_AND_MONTH.matcher(DASH.matcher(text).replaceAll("-")).replaceAll("$1$2");
    full =
        UNKNOWN_DIGITS.matcher(full).replaceAll(year -> year.group(1) == null ? "$200s" : "$10s");
    return century
        .matcher(full)
        .replaceAll(
            named -> {
              int roman = ROMAN_CENTURIES.indexOf(named.group(1));
              return (roman < 0 ? Integer.parseInt(named.group(1)) : FIRST_CENTURY + roman)
                  - 1
                  + "00s";
            });
  }

  private List<Integer> yearsIn(String text) {
    List<Integer> found = new ArrayList<>();
    for (MatchResult year : years.matcher(text).results().toList()) {
      int start = Integer.parseInt(year.group(1));
      found.add(start);
      found.add(lastOf(start, year.group(2)));
      if (year.group(3) != null) {
        OptionalInt end = end(start, year.group(3));
        if (end.isPresent()) {
          found.add(lastOf(end.getAsInt(), year.group(4)));
        } else if (Integer.parseInt(year.group(3)) > Month.values().length) {
          return List.of();
        }
      }
    }
    return found;
  }

  /** "1900s" may be a decade or the century, which holds both. */
  private static int lastOf(int year, @Nullable String suffix) {
    if (suffix == null || year % 10 != 0) {
      return year;
    }
    return year + (year % 100 == 0 && year < 2000 ? 99 : 9);
  }

  private boolean isHarmless(String words) {
    List<String> tokens = TOKEN.matcher(words).results().map(MatchResult::group).toList();
    boolean hasMonth = tokens.stream().anyMatch(isMonth);
    return tokens.stream()
        .allMatch(
            token ->
                harmless.contains(token)
                    || isMonth.test(token)
                    || (hasMonth
                        && token.matches("[0-9]{1,2}")
                        && Integer.parseInt(token) <= LAST_DAY));
  }

  private static YearSpan bounded(Meaning bound, int first, int last) {
    return switch (bound) {
      case BEFORE -> new YearSpan(null, first - 1);
      case NOT_AFTER -> new YearSpan(null, last);
      case AFTER -> new YearSpan(last + 1, null);
      default -> new YearSpan(first, null);
    };
  }
}
