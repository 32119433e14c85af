package org.talegraph.table.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.table.TableOptions.DateCells;
import org.talegraph.table.workbook.WorkbookParts.NumberFormat;

/** The text of a workbook's numbers. A date is a number that only its format marks as one. */
final class NumberCells {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_PLAIN_NUMBER = 30;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;
  private static final int FALSE_LEAP_DAY = 60;
  private static final Pattern NOT_A_FIELD =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general");

  private static final Finding HIDDEN_DAY =
      Finding.warning(
          "date-shown-without-day",
          "The cell shows only a month or year, but stores its first day, and that day was read."
              + " To keep the precision shown, set \"date_cells: shown\" in release.yaml;"
              + " \"date_cells: stored\" confirms the day.");
  private static final Finding YEAR_AS_DAY =
      Finding.warning(
          "year-in-date-cell",
          "The date is in 1904 or 1905, which is what a year typed into a date cell turns into. If"
              + " a year was meant, format the cell as text and type it again.");

  private enum Shown {
    NUMBER,
    YEAR,
    MONTH,
    DAY
  }

  private final boolean from1904;
  private final @Nullable DateCells dateCells;
  private final List<Shown> styles;

  NumberCells(List<NumberFormat> styles, boolean from1904, @Nullable DateCells dateCells) {
    this.styles = styles.stream().map(NumberCells::shown).toList();
    this.from1904 = from1904;
    this.dateCells = dateCells;
  }

  String text(String stored, int style, Consumer<Finding> doubts) {
    double number = Double.parseDouble(stored);
    Shown shown = style < styles.size() ? styles.get(style) : Shown.NUMBER;
    return shown != Shown.NUMBER && Math.abs(number) <= LAST_DAY
        ? date(number, shown, doubts)
        : plain(BigDecimal.valueOf(number));
  }

  private static String plain(BigDecimal number) {
    BigDecimal rounded = number.round(SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) > LONGEST_PLAIN_NUMBER
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** The stored day is the default, since that is what every export of the workbook holds. */
  private String date(double serial, Shown shown, Consumer<Finding> doubts) {
    LocalDateTime time =
        epoch(serial).atStartOfDay().plusSeconds(Math.round(serial * SECONDS_PER_DAY));
    if (shown != Shown.DAY && dateCells == DateCells.SHOWN) {
      return shown == Shown.YEAR
          ? Integer.toString(time.getYear())
          : YearMonth.from(time).toString();
    }
    if (shown != Shown.DAY && dateCells == null && time.getDayOfMonth() == 1) {
      doubts.accept(HIDDEN_DAY);
    } else if (!from1904 && serial >= 1800 && serial < 2100) {
      doubts.accept(YEAR_AS_DAY);
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  /** Excel counts a 29 February 1900, which moves its first two months by a day. */
  private LocalDate epoch(double serial) {
    if (from1904) {
      return LocalDate.of(1904, 1, 1);
    }
    return LocalDate.of(1899, 12, serial >= 1 && serial < FALSE_LEAP_DAY ? 31 : 30);
  }

  /** A built-in date format has a number, and may have no pattern (ECMA-376, 18.8.30). */
  private static Shown shown(NumberFormat format) {
    if (format.pattern().isEmpty()) {
      return switch (format.id()) {
        case "14", "15", "16", "22", "27", "28", "29", "30", "31" -> Shown.DAY;
        case "17" -> Shown.MONTH;
        default -> Shown.NUMBER;
      };
    }
    String fields = NOT_A_FIELD.matcher(format.pattern().toLowerCase(Locale.ROOT)).replaceAll("");
    if (fields.contains("d")) {
      return Shown.DAY;
    }
    if (fields.contains("y")) {
      return fields.contains("m") ? Shown.MONTH : Shown.YEAR;
    }
    return Shown.NUMBER;
  }
}
