package org.talegraph.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Releases;
import org.talegraph.finding.Finding;
import org.talegraph.table.TableOptions.DateCells;

/** The workbooks are written as XML, since no one library writes all that spreadsheets do. */
class WorkbookTest {
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String MERGED = "<mergeCells><mergeCell ref='C4:C5'/></mergeCells>";
  private static final String STYLES =
      """
      <styleSheet %s><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy;@'/>
      <numFmt numFmtId='165' formatCode='0 "days"'/></numFmts>
      <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='17'/><xf numFmtId='164'/>
      <xf numFmtId='165'/></cellXfs></styleSheet>\
      """
          .formatted(MAIN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "><v>707.0</v>|707",
        "><v>0.30000000000000004</v>|0.3",
        "s='1'><v>11102</v>|1930-05-24",
        "s='3'><v>11102</v>|1930-05-24",
        "s='1'><v>-365</v>|1898-12-30",
        "s='4'><v>11102</v>|11102",
        "s='1'><f>DATE(1930,5,24)</f><v>11102</v>|1930-05-24",
        "t='d'><v>1930-05-24T00:00:00</v>|1930-05-24",
        "><f>700+7</f><v>707</v>|707",
        "t='str'><f>A1</f><v>510A</v>|510A",
        "t='str'><f>A1</f><v></v>|``",
        "t='inlineStr'><is><r><t>bo</t></r><r><rPr><b/></rPr><t>ld</t></r><rPh><t>x</t></rPh></is>|bold",
        "t='e'><f>NA()</f><v>#N/A</v>|``",
        "t='inlineStr'><is><t>one_x000D_two</t></is>|`one\ntwo`",
      })
  void cellIsReadByItsValue(String cell, String text) {
    Reading reading = read(workbook("", sheet(cell)), null);

    assertThat(reading.findings()).isEmpty();
    assertThat(reading.column("date")).containsExactly(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "><f>700+7</f>|uncalculated-formula",
        "><f>700+7</f><v></v>|uncalculated-formula",
        "t='e'><f>1/0</f><v>#DIV/0!</v>|formula-error",
        "s='1'><v>1928</v>|year-in-date-cell",
        "s='2'><v>11079</v>|date-shown-without-day",
      })
  void doubtfulCellIsReportedInItsPlace(String cell, String code) {
    assertThat(read(workbook("", sheet(cell)), null).findings())
        .singleElement()
        .satisfies(found -> assertThat(found.describe()).startsWith("index.xlsx, row 4, date: "))
        .extracting(Finding::code)
        .isEqualTo(code);
  }

  @Test
  void manifestSaysWhetherACellShownAsAMonthIsAMonth() {
    byte[] book = workbook("", sheet("s='2'><v>11079</v>"));

    assertThat(read(book, DateCells.SHOWN).column("date")).containsExactly("1930-05");
    assertThat(read(book, DateCells.STORED).column("date")).containsExactly("1930-05-01");
    assertThat(read(book, DateCells.STORED).findings()).isEmpty();
  }

  @Test
  void datesOfAMacWorkbookCountFrom1904() {
    assertThat(read(workbook("date1904='1'", sheet("s='1'><v>9640</v>")), null).column("date"))
        .containsExactly("1930-05-24");
  }

  @Test
  void cellMergedDownAColumnCountsForEachOfItsRows() {
    String more = "<row><c/><c><v>2</v></c></row><row><c/><c><v>3</v></c></row>";

    assertThat(read(workbook("", sheet("><v>1930</v>") + more), null).column("date"))
        .containsExactly("1930", "1930", "");
  }

  @Test
  void eachVisibleSheetIsATable() {
    String sheet = sheet("><v>1</v>");
    Reading reading = read(workbook("", sheet, sheet, sheet), null);

    assertThat(reading.tables())
        .extracting(Table::file)
        .containsExactly("index.xlsx [S0]", "index.xlsx [S1]");
    assertThat(reading.said()).singleElement().asString().contains("[S2]", "hidden");
  }

  @Test
  void workbookThatUnpacksTooFarIsRefused() {
    assertThat(read(workbook("", sheet("><v>1</v>") + " ".repeat(200_000)), null).said().getFirst())
        .contains("unzipped-size");
  }

  @Test
  void damagedWorkbookIsRefusedWithoutQuotingIt() {
    assertThat(read(workbook("", sheet("><v>Secret</x>")), null).said())
        .singleElement()
        .asString()
        .contains("not a readable workbook")
        .doesNotContain("Secret");
  }

  @Test
  void textUnderAWorkbooksNameIsReadAsText() {
    assertThat(read("tale_id\na\n".getBytes(UTF_8), null).column("tale_id")).containsExactly("a");
  }

  private static Reading read(byte[] workbook, DateCells dateCells) {
    return Reading.of("index.xlsx", workbook, new TableOptions(null, dateCells));
  }

  private static String sheet(String cell) {
    String text = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
    return "<row r='2'>%s%s</row><row r='4'>%s<c r='C4' %s</c></row>"
        .formatted(
            text.formatted("B2", "tale_id"),
            text.formatted("C2", "date"),
            text.formatted("B4", "a"),
            cell);
  }

  /** The third sheet, if there is one, is hidden. */
  private static byte[] workbook(String settings, String... sheets) {
    Map<String, String> parts = new HashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i++) {
      names.append(
          "<sheet name='S%d' sheetId='%d' r:id='r%d' state='%s'/>"
              .formatted(i, i + 1, i, i == 2 ? "hidden" : "visible"));
      links.append(
          "<Relationship Id='r%d' Type='%s/worksheet' Target='s%d.xml'/>"
              .formatted(i, RELATION, i));
      parts.put(
          "xl/s" + i + ".xml",
          ("<worksheet %s><sheetData>%s</sheetData>" + MERGED + "</worksheet>")
              .formatted(MAIN, sheets[i]));
    }
    links.append(
        "<Relationship Id='s' Type='%s/styles' Target='/xl/styles.xml'/>".formatted(RELATION));
    parts.put(
        "_rels/.rels",
        "<Relationships><Relationship Type='%s/officeDocument' Target='xl/workbook.xml'/></Relationships>"
            .formatted(RELATION));
    parts.put(
        "xl/workbook.xml",
        "<workbook %s xmlns:r='%s'><workbookPr %s/><sheets>%s</sheets></workbook>"
            .formatted(MAIN, RELATION, settings, names));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    return Releases.zip(parts);
  }
}
