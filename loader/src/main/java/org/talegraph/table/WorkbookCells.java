package org.talegraph.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** The text of a workbook's cells. A date is a number that only its format marks as one. */
final class WorkbookCells {
  /** Stands for a formula without a result. No clean cell holds a control character. */
  static final String UNCALCULATED = "\0";

  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;
  private static final int FALSE_LEAP_DAY = 60;
  private static final Pattern NOT_A_FIELD =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general");

  private enum Shown {
    NUMBER,
    YEAR,
    MONTH,
    DAY
  }

  private final boolean from1904;
  private final Map<Integer, Shown> formats = new HashMap<>();

  WorkbookCells(boolean from1904) {
    this.from1904 = from1904;
  }

  String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    return switch (cell.getValue()) {
      case BigDecimal number -> number(number, shown(cell));
      case null -> cell.getType() == CellType.FORMULA ? UNCALCULATED : raw(cell);
      default -> CellText.clean(cell.getValue().toString());
    };
  }

  private static String raw(Cell cell) {
    return cell.getRawValue() == null ? "" : CellText.clean(cell.getRawValue());
  }

  private String number(BigDecimal number, Shown shown) {
    double serial = number.doubleValue();
    if (shown == Shown.NUMBER || Math.abs(serial) > LAST_DAY) {
      BigDecimal rounded = number.round(SHOWN_DIGITS).stripTrailingZeros();
      return Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString();
    }
    LocalDateTime time =
        epoch(serial).atStartOfDay().plusSeconds(Math.round(serial * SECONDS_PER_DAY));
    return switch (shown) {
      case YEAR -> Integer.toString(time.getYear());
      case MONTH -> YearMonth.from(time).toString();
      default ->
          time.toLocalTime().equals(LocalTime.MIDNIGHT)
              ? time.toLocalDate().toString()
              : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    };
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

  /**
   * The built-in date formats have numbers and, in some locales, no pattern (ECMA-376, 18.8.30).
   */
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
