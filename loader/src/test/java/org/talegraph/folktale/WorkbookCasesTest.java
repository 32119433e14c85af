package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Releases;
import org.talegraph.finding.Finding;
import org.talegraph.mapping.Loaded;

class WorkbookCasesTest {
  private static final String SHEET =
      """
      <o:document-content xmlns:o="urn:office" xmlns:t="urn:table" xmlns:x="urn:text" xmlns:s="urn:style">
        <s:style s:name="gone"><s:table-properties t:display="false"/></s:style>
        <t:table t:name="Drafts" t:style-name="gone"><t:table-row>%1$s</t:table-row><t:table-row>%2$s</t:table-row></t:table>
        <t:table t:name="Tales">
          <t:table-column t:number-columns-repeated="3"/><t:table-column t:visibility="collapse"/>
          <t:table-row>%1$s</t:table-row>
          <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
          <t:table-row t:visibility="filter">
            <t:table-cell o:value-type="float" o:value="7"><x:p>7,00</x:p></t:table-cell>
            <t:table-cell t:number-rows-spanned="2"><x:p>open</x:p></t:table-cell>
            <t:table-cell o:value-type="date" o:date-value="1939-01-01"><x:p>Jan-39</x:p></t:table-cell>
            <t:table-cell><o:annotation><x:p>private</x:p></o:annotation><x:p>one<x:s/><x:span>two</x:span></x:p><x:p>three</x:p></t:table-cell>
          </t:table-row>
          <t:table-row>%2$s<t:covered-table-cell><x:p>stale</x:p></t:covered-table-cell></t:table-row>
          <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
        </t:table>
      </o:document-content>\
      """;

  @TempDir Path temp;

  @Test
  void aHiddenRowIsNamed() {
    assertThat(load("hidden-row.xlsx").found("hidden-row"))
        .extracting(Finding::row)
        .containsExactly(3);
  }

  @Test
  void anInlineStringWithAValueIsReadOnce() {
    Mapped mapped = load("inline-with-v.xlsx");

    assertThat(mapped.at("a", "prov:wasDerivedFrom/dcterms:subject"))
        .containsExactly("taleType/atu/70");
    assertThat(mapped.at("b", "prov:wasDerivedFrom/dcterms:subject"))
        .containsExactly("taleType/atu/707");
  }

  @Test
  void isoDateCellsAreReadAsTheirSerialTwins() {
    Mapped mapped = Mapped.of(Mapped.CASES.resolve("workbooks/iso-date-shown"));

    assertThat(mapped.at("iso", "dcterms:created"))
        .containsExactly("1930-05")
        .isEqualTo(mapped.at("serial", "dcterms:created"));
    assertThat(mapped.found("year-in-date-cell")).extracting(Finding::row).containsExactly(4, 5);
  }

  @Test
  void aYearInADateCellIsNoticedInThe1904Calendar() {
    assertThat(load("year-in-1904-book.xlsx").found("year-in-date-cell"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("1909", "1930"));
  }

  @Test
  void aYearThatIsNotShownAndANumberThatBecameADateAreReported() {
    Mapped mapped = load("other-dates.xlsx");

    assertThat(mapped.found("date-shown-without-day")).extracting(Finding::row).containsExactly(2);
    assertThat(mapped.found("date-shown-without-year")).extracting(Finding::row).contains(3);
    assertThat(mapped.found("date-for-code"))
        .extracting(Finding::row, Finding::column)
        .containsExactly(tuple(5, "volume_no"));
  }

  @Test
  void theNamesOfPartsIgnoreCase() {
    assertThat(load("part-name-case.xlsx").at("a", "dcterms:description")).containsExactly("x");
  }

  @Test
  void anOdsFileIsReadAsAnXlsxOneIs() {
    String content =
        SHEET.formatted(
            cells("tale_id", "rights_status", "recorded_date_start", "transcript"), cells("b"));

    assertReadAlike(
        Mapped.of(
            Loaded.folder(
                temp, Map.of("index.ods", Releases.zip(Map.of("content.xml", content))))));
  }

  @Test
  void anXlsFileIsReadAsAnXlsxOneIs() throws IOException {
    assertReadAlike(Mapped.of(Loaded.folder(temp, Map.of("index.xls", xls()))));
  }

  @Test
  void anOldWorkbookBesideItsConvertedCopyIsSkipped() throws IOException {
    Mapped mapped =
        Mapped.of(
            Loaded.folder(
                temp, Map.of("index.xls", xls(), "index.csv", "tale_id,rights_status\nb,open\n")));

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.found("unread-format"))
        .extracting(Finding::file)
        .containsExactly("index.xls");
  }

  private static void assertReadAlike(Mapped mapped) {
    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("7", "dcterms:created|rft:transcript"))
        .containsExactly("1939-01-01", "one two\nthree");
    assertThat(mapped.at("b", "dcterms:accessRights")).containsExactly("rights_open");
    assertThat(mapped.found("hidden-row")).extracting(Finding::row).containsExactly(4);
    assertThat(mapped.found("hidden-column"))
        .extracting(Finding::column)
        .containsExactly("transcript");
    assertThat(mapped.found("date-shown-without-day")).hasSize(1);
    assertThat(mapped.found("skipped-file"))
        .singleElement()
        .satisfies(note -> assertThat(note.file()).endsWith("[Drafts]"));
  }

  private static byte[] xls() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Tales");
      book.createSheet("Drafts");
      book.setSheetHidden(1, true);
      var header = sheet.createRow(0);
      List<String> names = List.of("tale_id", "rights_status", "recorded_date_start", "transcript");
      names.forEach(name -> header.createCell(names.indexOf(name)).setCellValue(name));
      HSSFCellStyle month = book.createCellStyle();
      month.setDataFormat((short) 17);
      var row = sheet.createRow(3);
      row.setZeroHeight(true);
      row.createCell(0).setCellValue(7);
      row.createCell(1).setCellValue("open");
      row.createCell(2).setCellValue(LocalDate.of(1939, 1, 1));
      row.getCell(2).setCellStyle(month);
      row.createCell(3).setCellValue("one two\nthree");
      sheet.createRow(4).createCell(0).setCellValue("b");
      sheet.addMergedRegion(new CellRangeAddress(3, 4, 1, 1));
      sheet.setColumnHidden(3, true);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static String cells(String... texts) {
    return Stream.of(texts)
        .map("<t:table-cell><x:p>%s</x:p></t:table-cell>"::formatted)
        .collect(Collectors.joining());
  }

  private Mapped load(String file) {
    return Mapped.of(Mapped.CASES.resolve("workbooks/" + file));
  }
}
