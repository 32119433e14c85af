package org.talegraph.search;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.talegraph.http.Exchange;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.index.Matches;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Use;
import org.talegraph.spreadsheet.Spreadsheet;
import org.talegraph.store.OpenRelease;

/**
 * All hits as a table, a row for each, with a column for each facet, shown field and field for
 * downloads.
 */
final class HitDownload {
  private HitDownload() {}

  static void send(
      Exchange exchange,
      OpenRelease release,
      Matches matches,
      SearchRequest request,
      Spreadsheet kind)
      throws IOException {
    Predicate<Field> usual =
        field -> field.is(Use.FACET) || field.is(Use.SHOWN) || field.is(Use.DOWNLOAD);
    List<Field> fields =
        new ArrayList<>(release.profile().fields().stream().filter(usual).toList());
    if (request.withTexts()) {
      release.profile().fields(Use.TEXT).stream()
          .filter(usual.negate())
          .filter(field -> !field.is(Use.DERIVED))
          .forEach(fields::add);
    }
    List<String> header = new ArrayList<>(List.of("id", "label"));
    fields.forEach(field -> header.add(field.name()));
    header.add("iri");
    Iterator<List<String>> rows =
        matches.all(request.sort(), fields).map(HitDownload::row).iterator();

    String name = release.id() + "-" + release.profile().recordsNoun();
    exchange.response().setHeader("Content-Disposition", kind.attachment(name));
    OutputStream out = exchange.stream(kind.contentType());
    kind.write(header, rows, out);
    out.close();
  }

  private static List<String> row(Hit hit) {
    List<String> cells = new ArrayList<>(List.of(hit.id(), hit.label()));
    for (List<FieldValue> values : hit.fields().values()) {
      cells.add(values.stream().map(FieldValue::label).collect(Collectors.joining("; ")));
    }
    cells.add(Objects.requireNonNullElse(hit.iri(), ""));
    return cells;
  }
}
