package org.talegraph.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.table.TableOptions.DateCells;

/** The text of a workbook's cells. A date is a number that only its format marks as one. */
final class WorkbookCells {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_PLAIN_NUMBER = 30;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;
  private static final int FALSE_LEAP_DAY = 60;
  private static final Pattern NOT_A_FIELD =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general");

  private static final Finding UNCALCULATED =
      Finding.error(
          "uncalculated-formula",
          "The formula has no saved result. Open the workbook in a spreadsheet program and save it"
              + " again.");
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
  private final Map<Integer, Shown> formats = new HashMap<>();

  WorkbookCells(boolean from1904, @Nullable DateCells dateCells) {
    this.from1904 = from1904;
    this.dateCells = dateCells;
  }

  Line line(org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>(row.getCellCount());
    Map<Integer, Finding> doubts = new HashMap<>();
    for (Cell cell : row) {
      cells.add(cell == null ? "" : text(cell, doubts));
    }
    return new Line(row.getRowNum(), cells, doubts);
  }

  private String text(Cell cell, Map<Integer, Finding> doubts) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      Shown shown = shown(cell);
      return shown == Shown.NUMBER || Math.abs(number.doubleValue()) > LAST_DAY
          ? plain(number)
          : date(number.doubleValue(), shown, cell.getColumnIndex(), doubts);
    }
    if (value == null && cell.getType() == CellType.FORMULA) {
      doubts.put(cell.getColumnIndex(), UNCALCULATED);
    }
    String text = value != null ? value.toString() : cell.getRawValue();
    return text == null ? "" : CellText.clean(text);
  }

  private static String plain(BigDecimal number) {
    BigDecimal rounded = number.round(SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) > LONGEST_PLAIN_NUMBER
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** The stored day is the default, since that is what every export of the workbook holds. */
  private String date(double serial, Shown shown, int position, Map<Integer, Finding> doubts) {
    LocalDateTime time =
        epoch(serial).atStartOfDay().plusSeconds(Math.round(serial * SECONDS_PER_DAY));
    if (shown != Shown.DAY && dateCells == DateCells.SHOWN) {
      return shown == Shown.YEAR
          ? Integer.toString(time.getYear())
          : YearMonth.from(time).toString();
    }
    if (shown != Shown.DAY && dateCells == null && time.getDayOfMonth() == 1) {
      doubts.put(position, HIDDEN_DAY);
    } else if (!from1904 && serial >= 1800 && serial < 2100) {
      doubts.put(position, YEAR_AS_DAY);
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

  private Shown shown(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id == null
        ? Shown.NUMBER
        : formats.computeIfAbsent(id, key -> shown(id, cell.getDataFormatString()));
  }

  /** A built-in date format has a number, and may have no pattern (ECMA-376, 18.8.30). */
  private static Shown shown(int id, @Nullable String format) {
    if (format == null) {
      boolean date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31);
      return !date ? Shown.NUMBER : id == 17 ? Shown.MONTH : Shown.DAY;
    }
    String fields = NOT_A_FIELD.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (fields.contains("d")) {
      return Shown.DAY;
    }
    if (fields.contains("y")) {
      return fields.contains("m") ? Shown.MONTH : Shown.YEAR;
    }
    return Shown.NUMBER;
  }
}
