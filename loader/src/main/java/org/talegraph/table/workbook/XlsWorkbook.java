package org.talegraph.table.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.talegraph.finding.Finding;
import org.talegraph.table.CellText;
import org.talegraph.table.Line;
import org.talegraph.table.UnreadableTableException;

/** An .xls file, as Excel 97 to 2003 wrote it. */
final class XlsWorkbook {
  private static final int MOST_COLUMNS = 256;

  private final NumberCells numbers;
  private final Map<Short, NumberCells.Shown> formats = new HashMap<>();

  private XlsWorkbook(NumberCells numbers) {
    this.numbers = numbers;
  }

  static void read(byte[] bytes, Workbook book) throws IOException {
    try (HSSFWorkbook file = open(bytes)) {
      XlsWorkbook cells =
          new XlsWorkbook(book.numbers(file.getInternalWorkbook().isUsing1904DateWindowing()));
      for (int i = 0; i < file.getNumberOfSheets(); i++) {
        String name = book.fileOf(file.getSheetName(i), file.getNumberOfSheets());
        if (file.isSheetHidden(i) || file.isSheetVeryHidden(i)) {
          book.skipHidden(name);
        } else {
          cells.read(file.getSheetAt(i), name, book);
        }
      }
    }
  }

  private static HSSFWorkbook open(byte[] bytes) {
    try {
      return new HSSFWorkbook(new ByteArrayInputStream(bytes), false);
    } catch (IOException | RuntimeException e) {
      // POI has a dozen unchecked exceptions for a file that it cannot read.
      throw UnreadableTableException.broken(
          "This workbook has a password, is older than Excel 97 or is damaged. Save it as .xlsx"
              + " with no password.",
          null);
    }
  }

  private void read(HSSFSheet sheet, String name, Workbook book) {
    MergedCells merged = new MergedCells();
    for (CellRangeAddress range : sheet.getMergedRegions()) {
      merged.add(range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1);
    }
    BitSet hidden = new BitSet();
    IntStream.range(0, MOST_COLUMNS).filter(sheet::isColumnHidden).forEach(hidden::set);
    book.add(
        name,
        IteratorUtils.transformedIterator(sheet.rowIterator(), row -> line(row, merged)),
        hidden);
  }

  private Line line(Row row, MergedCells merged) {
    List<String> cells = new ArrayList<>();
    List<Line.Doubt> doubts = new ArrayList<>();
    if (row.getZeroHeight()) {
      doubts.add(Workbook.HIDDEN_ROW);
    }
    for (Cell cell : row) {
      int position = cell.getColumnIndex();
      Line.put(cells, position, text(cell, doubt -> doubts.add(new Line.Doubt(position, doubt))));
    }
    merged.fill(row.getRowNum() + 1, cells);
    return new Line(row.getRowNum() + 1, cells, doubts);
  }

  private String text(Cell cell, Consumer<Finding> doubts) {
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return switch (type) {
      case NUMERIC -> numbers.text(cell.getNumericCellValue(), shown(cell.getCellStyle()), doubts);
      case STRING -> CellText.clean(cell.getStringCellValue());
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR -> CellText.clean(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> "";
    };
  }

  private NumberCells.Shown shown(CellStyle style) {
    return formats.computeIfAbsent(
        style.getDataFormat(),
        id -> {
          String pattern = Objects.requireNonNullElse(style.getDataFormatString(), "");
          return NumberCells.Shown.of(id.toString(), pattern.startsWith("reserved") ? "" : pattern);
        });
  }
}
