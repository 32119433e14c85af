package org.talegraph.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Severity;

class DelimitedFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tale_id,title\n707,Võõpsu tale\n",
        "sep=;\r\nTitle;Tale ID\r\nVõõpsu tale;707,0\r\n",
        "\"TALE-ID\"\t\" title \"\r707.0\t\"Võõpsu tale\"",
        "Our tales|\n\ntaleId|title|date\n||\n=\"707\"|Vo\u0303o\u0303psu\u00A0tale\u200B|<NA>\n",
        "tale_id, title,,\n707, \"Võõpsu tale_x000D_\",,\ntale_id, title,,\n",
        "?tale_id\t?title\t?date\n707\tVõõpsu tale\n"
      })
  void everyUsualFormGivesTheSameRow(String text) {
    Reading reading = Reading.of(text);

    assertThat(reading.findings()).isEmpty();
    assertThat(reading.column("tale_id")).containsExactly("707");
    assertThat(reading.column("title")).containsExactly("Võõpsu tale");
    assertThat(reading.column("date")).containsExactly("");
  }

  @Test
  void rowsAreNumberedAsInASpreadsheet() {
    Table table = Reading.of("Title\ntale_id,title\na,\"two\nlines\"\n\nb,x\n").tables().getFirst();

    assertThat(table.rows()).extracting(Row::number).containsExactly(3, 5);
  }

  @Test
  void kindIsToldByTheWholeHeader() {
    assertThat(Reading.of("parish;place\nx;y").tables().getFirst().kind())
        .isEqualTo(Reading.PLACES);
  }

  @Test
  void tabSeparatedCellMayBeginWithAQuotationMark() {
    assertThat(Reading.of("tale_id\ttitle\na\t\"Ivan\" retold\n").column("title"))
        .containsExactly("\"Ivan\" retold");
  }

  @Test
  void oneRunReportsEveryFaultAndQuotesNoCell() {
    Reading reading =
        Reading.of(
            "tale_id,titel,title,\na,x,Secret,Secret,Secret\nb,x,#REF!,Secret\nc,x,"
                + "Secret".repeat(20));

    assertThat(reading.said())
        .hasSize(5)
        .anyMatch(
            line -> line.matches("index.csv, row 1, titel: .*nearest known name is \"title\"."))
        .anyMatch(line -> line.startsWith("index.csv, row 2: The row has 5 cells"))
        .anyMatch(line -> line.startsWith("index.csv, row 2: Column D has values but no name"))
        .anyMatch(
            line ->
                line.startsWith("index.csv, row 3, title: The cell holds the spreadsheet's error"))
        .anyMatch(
            line ->
                line.startsWith("index.csv, row 4, title: The cell has more than 100 characters"));
    assertThat(reading.findings().toString()).doesNotContain("Secret");
  }

  @Test
  void unclosedQuotationMarkIsNamedByItsRow() {
    assertThat(Reading.of("tale_id,title\na,x\nb,\"Secret\nc,y\n").said())
        .singleElement()
        .asString()
        .startsWith("index.csv, row 3: A quotation mark")
        .doesNotContain("Secret");
  }

  @Test
  void misspeltRequiredColumnIsAnErrorWithTheLikelyFix() {
    Reading reading = Reading.of("tael_id,title,date,place\na,b,c,d\n");

    assertThat(reading.tables()).isEmpty();
    assertThat(reading.said().getFirst()).contains("no column \"tale_id\"", "Rename \"tael_id\"");
  }

  @Test
  void summaryThatSharesAFewColumnsIsOnlySkipped() {
    assertThat(Reading.of("title,date,place,count\na,b,c,1\n").findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.WARNING);
  }

  @Test
  void repeatedColumnIsAnError() {
    assertThat(Reading.of("tale_id,title,Title\na,b,c\n").said().getFirst())
        .contains("\"title\" twice");
  }

  @Test
  void tableOfNoKnownKindIsSkippedWithAWarning() {
    assertThat(Reading.of("Secret,b\n1,2\n").said())
        .singleElement()
        .asString()
        .contains("tale_id for tales")
        .doesNotContain("Secret");
  }

  @Test
  void lettersLostInSavingAreReported() {
    assertThat(Reading.of("tale_id,title\na,?????? ??? ?????\n").said().getFirst())
        .startsWith("index.csv, row 2, title: Question marks");
  }

  @Test
  void limitsOnRowsAndOnOneHugeCellRefuseTheTable() {
    assertThat(Reading.of("tale_id\n" + "a\n".repeat(20)).findings()).isEmpty();
    assertThat(Reading.of("tale_id\n" + "a\n".repeat(21)).said().getFirst())
        .contains("more than 20 rows");
    assertThat(Reading.of("tale_id\n" + "a".repeat(200_000)).said().getFirst())
        .contains("cell-length");
  }

  @Property(tries = 300, seed = "1")
  void whateverASpreadsheetWritesIsReadBack(
      @ForAll @Size(min = 1, max = 5)
          List<
                  @Chars({'a', 'я', ',', ';', '\t', '|', '"', '\n', ' '}) @StringLength(max = 12)
                  String>
              titles,
      @ForAll @IntRange(max = 3) int choice)
      throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out =
        CSVFormat.EXCEL.builder().setDelimiter(",;\t|".charAt(choice)).get().print(text)) {
      out.printRecord("tale_id", "title");
      for (String title : titles) {
        out.printRecord("id", title);
      }
    }

    assertThat(Reading.of(text.toString()).column("title"))
        .isEqualTo(titles.stream().map(String::strip).toList());
  }

  @Property(tries = 500, seed = "1")
  void tidyTextStaysAsItIs(@ForAll @StringLength(max = 20) String text) {
    assertThat(CellText.tidy(CellText.tidy(text))).isEqualTo(CellText.tidy(text));
  }
}
