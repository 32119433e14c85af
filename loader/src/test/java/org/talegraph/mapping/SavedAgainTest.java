package org.talegraph.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.jena.graph.Triple;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.RealData;

/** The archive's own workbook, saved again in other forms, gives the graph of the workbook. */
class SavedAgainTest {
  private static final String DAY = "\\d{4}-\\d\\d-\\d\\d";

  private static List<List<String>> rows;
  private static Set<Triple> original;

  @TempDir Path temp;

  @BeforeEach
  void readTheWorkbookOnce() throws IOException {
    Path workbook = RealData.path("folktales/archive-index/corpus_a_index.xlsx");
    if (original == null) {
      rows = new ArrayList<>();
      try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
        for (Row row : book.getFirstSheet().read()) {
          rows.add(row.stream().map(SavedAgainTest::text).toList());
        }
      }
      original = graph("index.xlsx", Files.readAllBytes(workbook));
      assertThat(original).hasSizeGreaterThan(5000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, ',', '\n'",
    "UTF-8, true, ';', '\r\n'",
    "UTF-8, false, '|', '\r'",
    "UTF-16LE, true, '\t', '\r\n'",
    "UTF-16BE, false, ',', '\n'",
  })
  void inAnyUnicodeEncodingSeparatorAndLineEnd(
      String charset, boolean mark, char separator, String lineEnd) throws IOException {
    String text = (mark ? "\uFEFF" : "") + delimited(rows, separator, lineEnd);

    assertThat(graph("index.csv", text.getBytes(Charset.forName(charset)))).isEqualTo(original);
  }

  /** No code page has both Cyrillic and Estonian letters, so those that it lacks are left out. */
  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "windows-1252", "windows-1257"})
  void inACodePage(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text =
        new String(delimited(rows, ';', "\r\n").getBytes(charset), charset).replace('?', 'x');

    assertThat(graph("index.csv", text.getBytes(charset)))
        .isEqualTo(graph("index.csv", text.getBytes(UTF_8)));
  }

  @Test
  void withTitleRowsEmptyRowsAndAnotherHeader() throws IOException {
    List<List<String>> changed = new ArrayList<>(rows);
    changed.set(
        0,
        rows.getFirst().stream()
            .map(name -> " " + name.toUpperCase(Locale.ROOT).replace('_', ' '))
            .toList());
    changed.replaceAll(List::reversed);
    changed.add(40, List.of("", "", ""));
    changed.addAll(0, List.of(List.of("Vene muinasjutud, 2025"), List.of("")));

    assertThat(graph("index.csv", delimited(changed, ',', "\n").getBytes(UTF_8)))
        .isEqualTo(original);
  }

  @Test
  void withNonBreakingSpacesAndDecomposedAccents() throws IOException {
    assertThat(
            withCells(
                cell -> Normalizer.normalize(cell, Normalizer.Form.NFD).replace(' ', '\u00A0')))
        .isEqualTo(original);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<NA>", "nan"})
  void asADataFrameWritesIt(String missing) throws IOException {
    assertThat(
            withCells(
                cell ->
                    cell.isEmpty()
                        ? missing
                        : cell.replaceFirst("^\\d+$", "$0.0")
                            .replaceFirst("^" + DAY + "$", "$0 00:00:00")))
        .isEqualTo(original);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M/d/yyyy", "dd.MM.yyyy", "d MMMM yyyy"})
  void withDatesInAnotherForm(String pattern) throws IOException {
    var form = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);

    assertThat(withCells(cell -> cell.matches(DAY) ? form.format(LocalDate.parse(cell)) : cell))
        .isEqualTo(original);
  }

  @Test
  void asTheSecondSheetOfAnotherWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Kept by the curator");
      Worksheet sheet = book.newWorksheet("Index");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          String cell = rows.get(row).get(column);
          if (cell.matches(DAY)) {
            sheet.value(row + 2, column + 1, LocalDate.parse(cell));
            sheet.style(row + 2, column + 1).format("dd.mm.yyyy").set();
          } else {
            sheet.value(row + 2, column + 1, cell);
          }
        }
      }
    }

    assertThat(graph("index.xlsx", bytes.toByteArray())).isEqualTo(original);
  }

  /** In this workbook the only numbers above 9999 are days. */
  private static String text(Cell cell) {
    if (cell == null) {
      return "";
    }
    boolean day = cell.getType() == CellType.NUMBER && cell.asNumber().intValue() > 9999;
    return day ? cell.asDate().toLocalDate().toString() : cell.getText();
  }

  private Set<Triple> withCells(UnaryOperator<String> change) throws IOException {
    List<List<String>> changed =
        rows.stream().map(row -> row.stream().map(change).toList()).toList();
    return graph("index.csv", delimited(changed, ',', "\n").getBytes(UTF_8));
  }

  private static String delimited(List<List<String>> rows, char separator, String lineEnd)
      throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setRecordSeparator(lineEnd)
            .get()
            .print(text)) {
      out.printRecords(rows);
    }
    return text.toString();
  }

  private Set<Triple> graph(String name, byte[] bytes) {
    Loaded loaded = Loaded.from(Loaded.folder(temp, Map.of(name, bytes)));
    assertThat(loaded.errors()).isEmpty();
    return loaded.release().graph().find().toSet();
  }
}
