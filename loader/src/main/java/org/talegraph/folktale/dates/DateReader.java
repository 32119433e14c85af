package org.talegraph.folktale.dates;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;

/** Reads one cell in the forms that archives use for dates. */
public final class DateReader {
  private static final String YEAR = "(?<year>[12][0-9]{3})";
  private static final String GAP = "(?:[./-] ?|,? )";
  private static final String DAY = "(?<day>[0-9]{1,2})(?:st|nd|rd|th|er)?";
  private static final String MONTH = "(?<month>[0-9]{1,2})";
  private static final String MONTH_NAME = "(?<month>\\p{L}[\\p{L} ]{0,16}?)\\.?";

  private static final Pattern AFTER_THE_DATE =
      Pattern.compile(
          "(?:[ t][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\\.[0-9]{1,9})?)?(?: ?[ap]m)?"
              + "(?:z| ?[+-][0-9]{2}:?[0-9]{2})?|\\.0?)$");
  private static final Pattern NUMERIC =
      Pattern.compile("([0-9]{1,2})" + GAP + "([0-9]{1,2})" + GAP + YEAR);
  private static final Pattern SHORT_YEAR =
      Pattern.compile("[0-9]{1,2}[./-](?:[0-9]{1,2}|\\p{L}{3})[./-][0-9]{2}");
  private static final Pattern YEAR_AND_DIGITS = Pattern.compile(YEAR + "[/-]([0-9]{1,2})");

  private static final List<Pattern> PLAIN_FORMS =
      Stream.of(
              YEAR,
              YEAR + "[./-](?<month>0?[1-9]|1[0-2]|00)",
              YEAR + GAP + MONTH + GAP + DAY,
              // What "{Year}/{Month}/{Day}" gives where parts are missing.
              YEAR + "/" + MONTH + "?/",
              YEAR + "/" + MONTH_NAME + "/",
              MONTH + GAP + YEAR,
              MONTH_NAME + GAP + YEAR,
              DAY + GAP + MONTH_NAME + GAP + YEAR,
              MONTH_NAME + GAP + DAY + GAP + YEAR,
              YEAR + GAP + MONTH_NAME,
              YEAR + GAP + MONTH_NAME + GAP + DAY,
              YEAR + GAP + DAY + GAP + MONTH_NAME,
              YEAR + "[年년] ?(?:" + MONTH + "[月월] ?(?:" + DAY + "[日일])?)?")
          .map(Pattern::compile)
          .toList();

  private final Function<String, Optional<Integer>> months;
  private final Languages languages;
  private final Pattern particles;
  private final SpanReader spans;

  /** The catalogue's {@code language} decides where a month's name has several meanings. */
  public DateReader(Languages languages, @Nullable String language) {
    this.languages = languages;
    this.months = name -> languages.month(name, language);
    this.particles =
        Pattern.compile(" ?(?<!\\p{L})" + languages.anyOf(Meaning.PARTICLES) + "(?!\\p{L})\\.?");
    this.spans = new SpanReader(languages, name -> months.apply(name).isPresent());
  }

  public WrittenDate read(String cell) {
    String lower = Cells.oneLine(cell).toLowerCase(Locale.ROOT);
    String text =
        AFTER_THE_DATE.matcher(particles.matcher(lower).replaceAll("").strip()).replaceFirst("");
    Optional<RecordingDate> date =
        PLAIN_FORMS.stream()
            .map(form -> form.matcher(text))
            .filter(Matcher::matches)
            .flatMap(parts -> plain(parts).stream())
            .findFirst();
    Matcher digits = YEAR_AND_DIGITS.matcher(text);
    if (date.isPresent() && digits.matches()) {
      return monthOrSpan(date.get(), digits.group(2));
    }
    if (date.isPresent()) {
      return new WrittenDate.Plain(date.get());
    }
    Matcher numeric = NUMERIC.matcher(text);
    if (numeric.matches()) {
      return numeric(
          Integer.parseInt(numeric.group(1)),
          Integer.parseInt(numeric.group(2)),
          Integer.parseInt(numeric.group("year")));
    }
    if (SHORT_YEAR.matcher(text).matches()) {
      return new WrittenDate.WithoutCentury();
    }
    if (text.equals("9999")
        || text.matches("0000(-00){0,2}")
        || languages.means(Meaning.UNKNOWN, text)) {
      return new WrittenDate.Unknown();
    }
    return spans
        .read(text)
        .<WrittenDate>map(WrittenDate.Span::new)
        .orElseGet(WrittenDate.Wording::new);
  }

  private static WrittenDate monthOrSpan(RecordingDate date, String digits) {
    OptionalInt end = SpanReader.end(date.year(), digits);
    // 1999-05 is May: a span into the next century ends in 00, or it is written in full.
    if (end.isEmpty() || (date.month() != null && end.getAsInt() / 100 != date.year() / 100)) {
      return new WrittenDate.Plain(date);
    }
    YearSpan years = new YearSpan(date.year(), end.getAsInt());
    return date.month() == null
        ? new WrittenDate.Span(years)
        : new WrittenDate.MonthOrSpan(date, years);
  }

  private static WrittenDate numeric(int first, int second, int year) {
    return first == 0 || second == 0
        ? new WrittenDate.Plain(known(year, first + second, 0))
        : new WrittenDate.Numeric(first, second, year);
  }

  private Optional<RecordingDate> plain(Matcher parts) {
    String month = part(parts, "month");
    Optional<Integer> number =
        Character.isDigit(month.charAt(0))
            ? Optional.of(Integer.parseInt(month))
            : months.apply(month);
    return number.map(
        found ->
            known(
                Integer.parseInt(parts.group("year")),
                found,
                Integer.parseInt(part(parts, "day"))));
  }

  private static String part(Matcher parts, String name) {
    return Objects.requireNonNullElse(
        parts.namedGroups().containsKey(name) ? parts.group(name) : null, "0");
  }

  /** Databases write 00 for a part that is not known. */
  private static RecordingDate known(int year, int month, int day) {
    return new RecordingDate(year, month == 0 && day == 0 ? null : month, day == 0 ? null : day);
  }
}
