package org.talegraph.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.site.Logo;
import org.talegraph.spreadsheet.Spreadsheet;
import org.talegraph.web.page.PackedText;

/**
 * What the pages link to beside each other: the logo, the switch of language and the template
 * workbook.
 */
final class SiteFiles {
  private static final String TEMPLATE = "template.csv";

  private SiteFiles() {}

  static void addTo(Routes routes) {
    routes.get("/app/logo", SiteFiles::logo);
    routes.get("/app/language/{tag}", SiteFiles::switchLanguage);
    routes.get("/app/template.xlsx", SiteFiles::template);
  }

  private static void logo(Exchange exchange) throws IOException {
    Logo logo = exchange.ownSite().settings().logo();
    if (logo == null) {
      throw TalegraphException.notFound("This site has no logo.");
    }
    exchange.send(200, logo.type(), logo.bytes());
  }

  /** Leads back to the page that the visitor was on, whose address a script may have changed. */
  private static void switchLanguage(Exchange exchange) {
    String tag = exchange.path("tag");
    if (!exchange.ownSite().translations().has(tag)) {
      throw TalegraphException.notFound("This site has no language \"%s\".".formatted(tag));
    }
    exchange.visitor().speak(tag);
    String home = exchange.url("/");
    exchange
        .response()
        .setHeader(
            "Location",
            exchange
                .header("Referer")
                .filter(page -> page.startsWith(home))
                .orElse(exchange.link("/")));
    exchange.response().setHeader("Cache-Control", "no-store");
    exchange.response().setStatus(303);
  }

  private static void template(Exchange exchange) throws IOException {
    List<List<String>> rows =
        CSVFormat.DEFAULT.parse(new StringReader(PackedText.read(TEMPLATE))).stream()
            .map(CSVRecord::toList)
            .toList();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Spreadsheet.XLSX.write(rows.getFirst(), rows.subList(1, rows.size()).iterator(), body);
    exchange.send(
        200,
        Answer.of(Spreadsheet.XLSX.contentType(), body.toByteArray())
            .withHeader("Content-Disposition", Spreadsheet.XLSX.attachment("index")));
  }
}
