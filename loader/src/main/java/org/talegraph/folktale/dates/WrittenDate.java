package org.talegraph.folktale.dates;

import org.jspecify.annotations.Nullable;
import org.talegraph.source.Manifest.DateOrder;

/** A date cell, understood as far as it can be without the rest of its column. */
public sealed interface WrittenDate {

  /** The parts are certain, though they may name a day that does not exist. */
  record Plain(RecordingDate date) implements WrittenDate {}

  /** Two numbers before the year, either of which may be the month. */
  record Numeric(int first, int second, int year) implements WrittenDate {
    /** The only order in which this is a date, if there is just one. */
    public @Nullable DateOrder provenOrder() {
      boolean dayFirst = in(DateOrder.DMY).exists();
      if (dayFirst == in(DateOrder.MDY).exists()) {
        return null;
      }
      return dayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    public boolean isAmbiguous() {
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

  /** A span or an approximation, such as {@code 1920s}. */
  record Span(YearSpan years) implements WrittenDate {}

  /** A year and one or two digits that can be a month or a later year: {@code 1911-12}. */
  record MonthOrSpan(RecordingDate month, YearSpan years) implements WrittenDate {}

  /** A word for "unknown", or the 9999 or 0000 that a database has for it. */
  record Unknown() implements WrittenDate {}

  /** Words that give neither a date nor years. */
  record Wording() implements WrittenDate {}
}
