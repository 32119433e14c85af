package org.talegraph.admin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.release.Report;
import org.talegraph.spreadsheet.Spreadsheet;

/** A report's findings as a download. */
final class FindingsSheet {
  private static final List<String> HEADER =
      List.of("severity", "file", "row", "column", "value", "what to do", "cause", "resource");

  private FindingsSheet() {}

  /** Whether the request asks for the workbook. */
  static boolean isWanted(Exchange exchange) {
    String format = exchange.param("format").orElse("json");
    if (!List.of("json", "xlsx").contains(format)) {
      throw TalegraphException.invalid(
          "The parameter format is json or xlsx, not \"" + format + "\".");
    }
    return format.equals("xlsx");
  }

  static void send(Exchange exchange, Report report) throws IOException {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    report.findings().forEach(finding -> rows.add(row(finding)));
    for (Findings.Group group : report.groups()) {
      long listed =
          report.findings().stream()
              .filter(
                  finding ->
                      finding.code().equals(group.code()) && finding.severity() == group.severity())
              .count();
      if (listed < group.count()) {
        rows.add(
            row(
                Finding.of(
                    group.severity(),
                    group.code(),
                    "%d more of this cause are not listed.".formatted(group.count() - listed))));
      }
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Spreadsheet.XLSX.write(HEADER, rows.iterator(), body);
    exchange.send(
        200,
        Answer.of(Spreadsheet.XLSX.contentType(), body.toByteArray())
            .withHeader(
                "Content-Disposition",
                Spreadsheet.XLSX.attachment(report.release() + "-findings")));
  }

  private static List<@Nullable Object> row(Finding finding) {
    return Arrays.<@Nullable Object>asList(
        finding.severity().name().toLowerCase(Locale.ROOT),
        finding.file(),
        finding.row(),
        finding.column(),
        finding.value(),
        finding.message(),
        finding.code(),
        finding.focus());
  }
}
