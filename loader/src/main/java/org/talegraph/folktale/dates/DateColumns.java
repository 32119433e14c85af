package org.talegraph.folktale.dates;

import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.dates.WrittenDate.MonthOrSpan;
import org.talegraph.folktale.dates.WrittenDate.Numeric;
import org.talegraph.folktale.dates.WrittenDate.Plain;
import org.talegraph.folktale.dates.WrittenDate.Span;
import org.talegraph.folktale.dates.WrittenDate.WithoutCentury;
import org.talegraph.folktale.dates.WrittenDate.Wording;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.source.Manifest.DateOrder;
import org.talegraph.table.Row;
import org.talegraph.table.Table;

/**
 * Reads the dates of columns that are written in one way, so that each cell can explain the others.
 */
public final class DateColumns {
  private static final Pattern DAY_NUMBER = Pattern.compile("-?[0-9]{3,5}(?:[.,][0-9]+)?");
  private static final Pattern YEAR_AND_MORE = Pattern.compile("[0-9]{4} ?[-–/] ?[0-9]{1,4}");
  private static final Pattern ISO_MONTH = Pattern.compile("[0-9]{4}-[0-9]{2}");
  private static final Pattern ISO_DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}.*");
  private static final int FIRST_LIKELY_YEAR = 1500;

  /** What a cell gives: a date, or else years, or neither. */
  public record Dating(Optional<RecordingDate> date, Optional<YearSpan> span) {
    static Dating of(Optional<RecordingDate> date) {
      return new Dating(date, Optional.empty());
    }

    static Dating of(YearSpan years) {
      return new Dating(Optional.empty(), Optional.of(years));
    }

    /** The years of the span, or the year of the date. */
    public Optional<YearSpan> years() {
      return span.or(() -> date.map(YearSpan::of));
    }
  }

  private final Memo<WrittenDate> cells;
  private final Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
  private final @Nullable DateOrder declared;
  private final Findings findings;
  private final int thisYear = Year.now(ZoneOffset.UTC).getValue();
  private boolean hasSpans;
  private boolean hasMonths;
  private boolean hasIsoDays;

  /** How many more cells are day numbers than are anything else. */
  private int dayNumbers;

  public DateColumns(
      Table table,
      List<String> columns,
      DateReader reader,
      @Nullable DateOrder declared,
      Findings findings) {
    this.cells = new Memo<>(reader::read);
    this.declared = declared;
    this.findings = findings;
    for (Row row : table.rows()) {
      columns.stream().map(row::get).filter(cell -> !cell.isEmpty()).forEach(this::learnFrom);
    }
  }

  /** A cell that has text, but gives neither a date nor years, is reported. */
  public Dating read(Entry entry, String column) {
    String cell = entry.row().get(column);
    if (cell.isEmpty()) {
      return Dating.of(Optional.empty());
    }
    Dating dating =
        switch (cells.get(cell)) {
          case Plain plain -> Dating.of(existing(plain.date(), entry, column));
          case Numeric numeric -> Dating.of(read(numeric, entry, column));
          case Span span -> Dating.of(span.years());
          case MonthOrSpan either -> decide(either, entry, column);
          case WithoutCentury unused ->
              Dating.of(
                  reject(
                      entry, column, "ambiguous-date", "has no century. Write the year in full."));
          case WrittenDate.Unknown unused -> Dating.of(Optional.empty());
          case Wording unused -> unread(entry, column);
        };
    dating.years().ifPresent(years -> checkYears(years, entry, column));
    return dating;
  }

  private void learnFrom(String cell) {
    WrittenDate written = cells.get(cell);
    if (written instanceof Numeric date) {
      Optional.ofNullable(date.provenOrder()).ifPresent(proven::add);
    } else if (YEAR_AND_MORE.matcher(cell).matches()) {
      hasSpans |= written instanceof Span;
      hasMonths |= written instanceof Plain;
    } else {
      hasIsoDays = hasIsoDays || ISO_DAY.matcher(cell).matches();
    }
    dayNumbers += written instanceof Wording && DAY_NUMBER.matcher(cell).matches() ? 1 : -1;
  }

  private Dating decide(MonthOrSpan either, Entry entry, String column) {
    if (hasSpans && !hasMonths) {
      warn(
          entry,
          column,
          Severity.INFO,
          "month-or-span",
          "is read as a span of years, like the column's others.");
      return Dating.of(either.years());
    }
    boolean iso = ISO_MONTH.matcher(entry.row().get(column)).matches();
    boolean settled = !hasSpans && (hasMonths || (iso && hasIsoDays));
    if (!iso || !settled) {
      String month =
          monthName(Objects.requireNonNull(either.month().month())) + " " + either.month().year();
      String span = either.years().earliest() + "-" + either.years().latest();
      warn(
          entry,
          column,
          Severity.WARNING,
          "month-or-span",
          "could be %s or the years %s, and is read as %s. Write the one that is meant."
              .formatted(month, span, iso || settled ? "the month" : "the years"));
    }
    return iso || settled ? Dating.of(Optional.of(either.month())) : Dating.of(either.years());
  }

  private Dating unread(Entry entry, String column) {
    String fault =
        DAY_NUMBER.matcher(entry.row().get(column)).matches()
            ? "looks like a spreadsheet's number for a day (a serial number), so it is kept as"
                + " wording only. Format the column as dates, and save the table again."
            : "is not an exact date, so it is kept as wording only. If the year is known, write it"
                + " like 1930, 1930-05, 1930-05-24, 1930-1935 or ca. 1930.";
    warn(entry, column, Severity.WARNING, "inexact-date", fault);
    return Dating.of(Optional.empty());
  }

  private void checkYears(YearSpan years, Entry entry, String column) {
    int first =
        Objects.requireNonNullElse(
            years.earliest(), Objects.requireNonNullElse(years.latest(), thisYear));
    if (dayNumbers > 0 && DAY_NUMBER.matcher(entry.row().get(column)).matches()) {
      warn(
          entry,
          column,
          Severity.WARNING,
          "unlikely-date",
          "is read as a year, but most of the column holds a spreadsheet's serial numbers for days."
              + " Format it as dates, and save the table again.");
    } else if (first < FIRST_LIKELY_YEAR || first > thisYear) {
      warn(
          entry,
          column,
          Severity.WARNING,
          "unlikely-date",
          "is read as written, but is an unlikely year. Check its digits.");
    }
  }

  private void warn(Entry entry, String column, Severity severity, String code, String fault) {
    findings.add(
        entry.at(column, Finding.of(severity, code, "\"" + entry.text(column) + "\" " + fault)));
  }

  private Optional<RecordingDate> read(Numeric date, Entry entry, String column) {
    if (!date.isAmbiguous()) {
      DateOrder only = date.provenOrder();
      return existing(date.in(only == null ? DateOrder.DMY : only), entry, column);
    }
    if (declared != null && (proven.isEmpty() || proven.contains(declared))) {
      return Optional.of(date.in(declared));
    }
    if (declared == null && proven.size() == 1) {
      return Optional.of(date.in(proven.iterator().next()));
    }
    return reject(entry, column, "ambiguous-date", ambiguity(date));
  }

  private String ambiguity(Numeric date) {
    String cause = "";
    if (!proven.isEmpty()) {
      cause =
          declared == null
              ? ", and the column has dates in both orders"
              : ", and the column's other dates contradict date_order";
    }
    return "could be %s or %s%s. Write %s or %s, or %s date_order in release.yaml."
        .formatted(
            monthName(date.first()),
            monthName(date.second()),
            cause,
            date.in(DateOrder.MDY),
            date.in(DateOrder.DMY),
            declared == null ? "set" : "correct");
  }

  private Optional<RecordingDate> existing(RecordingDate date, Entry entry, String column) {
    return date.exists()
        ? Optional.of(date)
        : reject(
            entry,
            column,
            "impossible-date",
            "is not in the calendar. Correct it, or write only the part that is known.");
  }

  private Optional<RecordingDate> reject(Entry entry, String column, String code, String fault) {
    warn(entry, column, Severity.ERROR, code, fault);
    return Optional.empty();
  }

  private static String monthName(int month) {
    return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }
}
