package org.talegraph.folktale.dates;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.dates.WrittenDate.Numeric;
import org.talegraph.folktale.dates.WrittenDate.Plain;
import org.talegraph.folktale.dates.WrittenDate.WithoutCentury;
import org.talegraph.folktale.dates.WrittenDate.Wording;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.source.Manifest.DateOrder;
import org.talegraph.table.Row;
import org.talegraph.table.Table;

/** Reads the dates of columns that share one order of day and month. */
public final class DateColumns {
  private static final Pattern DAY_NUMBER = Pattern.compile("[0-9]{5}");

  private final Memo<WrittenDate> cells = new Memo<>(WrittenDate::parse);
  private final Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
  private final @Nullable DateOrder declared;
  private final Findings findings;

  public DateColumns(
      Table table, List<String> columns, @Nullable DateOrder declared, Findings findings) {
    this.declared = declared;
    this.findings = findings;
    for (Row row : table.rows()) {
      for (String column : columns) {
        String cell = row.get(column);
        if (!cell.isEmpty() && cells.get(cell) instanceof Numeric date) {
          Optional.ofNullable(date.provenOrder()).ifPresent(proven::add);
        }
      }
    }
  }

  /** The date of a cell. A cell that has text but no date is reported. */
  public Optional<RecordingDate> read(Entry entry, String column) {
    String cell = entry.row().get(column);
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    return switch (cells.get(cell)) {
      case Plain plain -> existing(plain.date(), entry, column);
      case Numeric numeric -> read(numeric, entry, column);
      case WithoutCentury unused ->
          reject(entry, column, "ambiguous-date", "has no century. Write the year in full.");
      case Wording unused -> {
        String written = entry.text(column);
        String fault =
            DAY_NUMBER.matcher(written).matches()
                ? "looks like a spreadsheet's number for a day"
                : "is not an exact date";
        String message =
            ("\"%s\" %s, so it is kept as wording only. If the year is known, write it like 1930,"
                    + " 1930-05 or 1930-05-24.")
                .formatted(written, fault);
        Finding finding = Finding.warning("inexact-date", message);
        findings.add(entry.at(column, finding));
        yield Optional.empty();
      }
    };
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
    findings.add(entry.at(column, Finding.error(code, "\"" + entry.text(column) + "\" " + fault)));
    return Optional.empty();
  }

  private static String monthName(int month) {
    return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }
}
