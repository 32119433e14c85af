package org.talegraph.table.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.table.CellText;
import org.talegraph.table.Line;
import org.talegraph.table.TableOptions.DateCells;

/** The text of a workbook's numbers. A date is a number that only its format marks as one. */
final class NumberCells {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_PLAIN_NUMBER = 30;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;
  private static final int FALSE_LEAP_DAY = 60;
  private static final int FIRST_TYPED_YEAR = 1800;
  private static final int LAST_TYPED_YEAR = 2099;
  private static final Pattern NOT_A_FIELD =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general");

  private static final Finding HIDDEN_DAY =
      Finding.warning(
          "date-shown-without-day",
          "The cell shows only a month or year, but stores its first day, and that day was read."
              + " To keep the precision shown, set \"date_cells: shown\" in release.yaml;"
              + " \"date_cells: stored\" confirms the day.");

  private static final Finding HIDDEN_YEAR =
      Finding.warning(
          "date-shown-without-year",
          "The cell shows a day and a month, but stores a year too, and that year was read. A"
              + " spreadsheet adds the current year to 24.5 or 1/5. Format the cell as text and"
              + " type it again.");

  private static final Finding DATE_FOR_CODE =
      Finding.warning(
          Line.DATE_CELL,
          "The spreadsheet holds this as a date, which is what it makes of 1/5 or 3-4, and the date"
              + " was read. Format the cell as text and type it again.");

  /** What a cell's format shows of its number. */
  enum Shown {
    NUMBER,
    YEAR,
    MONTH,
    DAY,
    NO_YEAR;

    /** A built-in date format has a number, and may have no pattern (ECMA-376, 18.8.30). */
    static Shown of(String id, String pattern) {
      if (pattern.isEmpty()) {
        return switch (id) {
          case "14", "15", "22", "27", "28", "29", "30", "31", "36", "50", "51", "54", "58" -> DAY;
          case "17", "52", "55", "57" -> MONTH;
          case "16", "53", "56" -> NO_YEAR;
          default -> NUMBER;
        };
      }
      String fields = NOT_A_FIELD.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
      if (fields.contains("d")) {
        return fields.contains("y") || fields.contains("e") ? DAY : NO_YEAR;
      }
      if (fields.contains("y")) {
        return fields.contains("m") ? MONTH : YEAR;
      }
      return NUMBER;
    }
  }

  private final boolean from1904;
  private final @Nullable DateCells dateCells;

  NumberCells(boolean from1904, @Nullable DateCells dateCells) {
    this.from1904 = from1904;
    this.dateCells = dateCells;
  }

  String text(double number, Shown shown, Consumer<Finding> doubts) {
    if (shown == Shown.NUMBER || Math.abs(number) > LAST_DAY) {
      return plain(BigDecimal.valueOf(number));
    }
    return date(
        epoch(number).atStartOfDay().plusSeconds(Math.round(number * SECONDS_PER_DAY)),
        shown,
        doubts);
  }

  /** A cell that stores its date in ISO form is read as one that stores a number. */
  String isoDate(String stored, Shown shown, Consumer<Finding> doubts) {
    try {
      LocalDateTime time =
          stored.contains("T")
              ? LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(stored).atStartOfDay();
      return date(time, shown, doubts);
    } catch (DateTimeParseException timeOfDay) {
      return CellText.clean(stored);
    }
  }

  private static String plain(BigDecimal number) {
    BigDecimal rounded = number.round(SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) > LONGEST_PLAIN_NUMBER
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** The stored day is the default, since that is what every export of the workbook holds. */
  private String date(LocalDateTime time, Shown shown, Consumer<Finding> doubts) {
    doubts.accept(DATE_FOR_CODE);
    boolean hidesDay = shown == Shown.YEAR || shown == Shown.MONTH;
    long serial = ChronoUnit.DAYS.between(epoch(FALSE_LEAP_DAY), time);
    if (serial >= FIRST_TYPED_YEAR && serial <= LAST_TYPED_YEAR) {
      doubts.accept(yearAsDay(time, serial));
    } else if (shown == Shown.NO_YEAR) {
      doubts.accept(HIDDEN_YEAR);
    } else if (hidesDay && dateCells == null && time.getDayOfMonth() == 1) {
      doubts.accept(HIDDEN_DAY);
    }
    if (hidesDay && dateCells == DateCells.SHOWN) {
      return shown == Shown.YEAR
          ? Integer.toString(time.getYear())
          : YearMonth.from(time).toString();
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

  private static Finding yearAsDay(LocalDateTime time, long serial) {
    String message =
        "The date is in %d, which is what the year %d turns into when it is typed into a date cell."
            + " If the year was meant, format the cell as text and type it again.";
    return Finding.warning("year-in-date-cell", message.formatted(time.getYear(), serial));
  }
}
