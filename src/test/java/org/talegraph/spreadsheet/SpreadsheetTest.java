package org.talegraph.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class SpreadsheetTest {
  @Test
  void csvStartsWithAByteOrderMarkAndDisarmsFormulasButNotNumbers() throws IOException {
    List<Object> row = Arrays.asList("=1+1", " @SUM(A1)", "a;-2", -3, null, "Иван-дурак");
    assertThat(new String(written(Spreadsheet.CSV, List.of(row)), UTF_8))
        .isEqualTo("\uFEFF\"h\"\r\n\"'=1+1\",\"' @SUM(A1)\",\"a;'-2\",-3,,\"Иван-дурак\"\r\n");
  }

  @Test
  void workbookKeepsTextAsTextAndNumbersAsNumbers() throws IOException {
    Row row = workbook(List.of(List.of("=1+1", "Алёнушка <&>\u0001", 7))).get(1);
    assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
    assertThat(row.getCell(0).getFormula()).isNull();
    assertThat(row.getCellText(0)).isEqualTo("=1+1");
    assertThat(row.getCellText(1)).startsWith("Алёнушка <&>");
    assertThat(row.getCell(2).asNumber()).isEqualByComparingTo("7");
  }

  @Test
  void cellTooLongForExcelSaysThatItWasCut() throws IOException {
    String cell = workbook(List.of(List.of("я".repeat(40_000)))).get(1).getCellText(0);
    assertThat(cell).hasSize(32_767).contains("cut here");
  }

  @Test
  void everyRowOfALongWorkbookArrives() throws IOException {
    List<Row> rows = workbook(IntStream.range(0, 1200).mapToObj(List::<Object>of).toList());
    assertThat(rows).hasSize(1201);
    assertThat(rows.getLast().getCell(0).asNumber()).isEqualByComparingTo("1199");
  }

  @Test
  void fileNameCannotLeaveItsHeader() {
    assertThat(Spreadsheet.XLSX.attachment("a\"\r\nb"))
        .isEqualTo("attachment; filename=\"a___b.xlsx\"");
  }

  private static List<Row> workbook(List<List<Object>> rows) throws IOException {
    try (var book =
        new ReadableWorkbook(new ByteArrayInputStream(written(Spreadsheet.XLSX, rows)))) {
      return book.getFirstSheet().read();
    }
  }

  private static byte[] written(Spreadsheet kind, List<List<Object>> rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kind.write(List.of("h"), rows.iterator(), out);
    return out.toByteArray();
  }
}
