package org.talegraph.folktale.dates;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.source.Manifest.DateOrder;

/** A date cell, understood as far as it can be without the rest of its column. */
public sealed interface WrittenDate {

  /** The parts are certain, though they may name a day that does not exist. */
  record Plain(RecordingDate date) implements WrittenDate {}

  /** Two numbers before the year, either of which may be the month. */
  record Numeric(int first, int second, int year) implements WrittenDate {
    /** The only order in which this is a date, if there is just one. */
    @Nullable DateOrder provenOrder() {
      boolean dayFirst = in(DateOrder.DMY).exists();
      if (dayFirst == in(DateOrder.MDY).exists()) {
        return null;
      }
      return dayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    boolean isAmbiguous() {
      return first != second && in(DateOrder.DMY).exists() && in(DateOrder.MDY).exists();
    }

    RecordingDate in(DateOrder order) {
      return order == DateOrder.DMY
          ? new RecordingDate(year, second, first)
          : new RecordingDate(year, first, second);
    }
  }

  /** A date whose year has two digits. */
  record WithoutCentury() implements WrittenDate {}

  /** Words such as "1920s", which give no date. */
  record Wording() implements WrittenDate {}

  static WrittenDate parse(String cell) {
    return Reader.read(Cells.oneLine(cell).toLowerCase(Locale.ROOT));
  }

  /** The forms that archives use. */
  final class Reader {
    private static final String YEAR = "(?<year>[12][0-9]{3})";
    private static final String GAP = "(?:[./-] ?|,? )";
    private static final String DAY = "(?<day>[0-9]{1,2})(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>[0-9]{1,2})";
    private static final String MONTH_NAME = "(?<month>\\p{L}{1,12})\\.?";

    private static final Pattern AFTER_THE_DATE =
        Pattern.compile(
            "(?:[ t][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\\.[0-9]{1,9})?)?(?: ?[ap]m)?"
                + "(?:z| ?[+-][0-9]{2}:?[0-9]{2})?|\\.? ?(?:г|год|года|a)\\.?|\\.0?)$");
    private static final Pattern NUMERIC =
        Pattern.compile("([0-9]{1,2})" + GAP + "([0-9]{1,2})" + GAP + YEAR);
    private static final Pattern SHORT_YEAR =
        Pattern.compile("[0-9]{1,2}[./-](?:[0-9]{1,2}|\\p{L}{3})[./-][0-9]{2}");
    private static final List<Pattern> PLAIN_FORMS =
        List.of(
            Pattern.compile(YEAR),
            Pattern.compile(YEAR + "[./-](?<month>0?[1-9]|1[0-2])"),
            Pattern.compile(YEAR + GAP + MONTH + GAP + DAY),
            Pattern.compile(MONTH + GAP + YEAR),
            Pattern.compile(MONTH_NAME + GAP + YEAR),
            Pattern.compile(DAY + GAP + MONTH_NAME + GAP + YEAR),
            Pattern.compile(MONTH_NAME + GAP + DAY + GAP + YEAR));

    /** English, Estonian, Russian and Roman, from January on. */
    private static final List<Pattern> MONTHS =
        List.of(
                "jan|january|jaan|jaanuar(il)?|янв|январ[ья]|i",
                "feb|february|veebr|veebruar(il)?|февр?|феврал[ья]|ii",
                "mar|march|märts(il)?|мар|марта?|iii",
                "apr|april|aprill(il)?|апр|апрел[ья]|iv",
                "may|mail?|ма[йя]|v",
                "june?|juunil?|июн[ья]?|vi",
                "july?|juulil?|июл[ья]?|vii",
                "aug|august(il)?|авг|августа?|viii",
                "sept?|september|septembril|сент?|сентябр[ья]|ix",
                "oct|october|okt|oktoober|oktoobril|окт|октябр[ья]|x",
                "nov|november|novembril|нояб?|ноябр[ья]|xi",
                "dec|december|dets|detsember|detsembril|дек|декабр[ья]|xii")
            .stream()
            .map(Pattern::compile)
            .toList();

    private Reader() {}

    private static WrittenDate read(String cell) {
      String text = AFTER_THE_DATE.matcher(cell).replaceFirst("");
      for (Pattern form : PLAIN_FORMS) {
        Matcher parts = form.matcher(text);
        if (parts.matches()) {
          return plain(parts);
        }
      }
      Matcher numeric = NUMERIC.matcher(text);
      if (numeric.matches()) {
        return new Numeric(
            Integer.parseInt(numeric.group(1)),
            Integer.parseInt(numeric.group(2)),
            Integer.parseInt(numeric.group("year")));
      }
      return SHORT_YEAR.matcher(text).matches() ? new WithoutCentury() : new Wording();
    }

    private static WrittenDate plain(Matcher parts) {
      int year = Integer.parseInt(parts.group("year"));
      if (!parts.namedGroups().containsKey("month")) {
        return new Plain(new RecordingDate(year, null, null));
      }
      Integer day =
          parts.namedGroups().containsKey("day") ? Integer.valueOf(parts.group("day")) : null;
      return month(parts.group("month"))
          .<WrittenDate>map(month -> new Plain(new RecordingDate(year, month, day)))
          .orElseGet(Wording::new);
    }

    private static Optional<Integer> month(String text) {
      if (Character.isDigit(text.charAt(0))) {
        return Optional.of(Integer.parseInt(text));
      }
      for (int i = 0; i < MONTHS.size(); i++) {
        if (MONTHS.get(i).matcher(text).matches()) {
          return Optional.of(i + 1);
        }
      }
      return Optional.empty();
    }
  }
}
