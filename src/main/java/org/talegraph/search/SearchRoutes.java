package org.talegraph.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Set;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.index.Matches;
import org.talegraph.index.RecordIndex;
import org.talegraph.spreadsheet.Spreadsheet;
import org.talegraph.store.OpenRelease;

/** {@code /search} and {@code /profile}. */
public final class SearchRoutes {
  private static final String SPARQL = "application/sparql-query; charset=utf-8";

  private SearchRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/search", SearchRoutes::search);
    routes.get("/profile", SearchRoutes::profile);
  }

  private static void profile(Exchange exchange) throws IOException {
    exchange.allowOnly(Set.of("release"));
    OpenRelease release = exchange.requestedRelease();
    exchange.cached("", () -> Answer.json(ProfileDescription.of(release)));
  }

  private static void search(Exchange exchange) throws IOException {
    OpenRelease release = exchange.requestedRelease();
    if (exchange.sendCached("")) {
      return;
    }
    RecordIndex index = Indexes.of(release);
    SearchRequest request = SearchRequest.parse(exchange, index);
    Matches matches = index.select(request.selection());
    String format = exchange.param("format").filter(name -> !name.isEmpty()).orElse("json");
    switch (format) {
      case "json" -> exchange.sendAndCache("", json(release, request, matches));
      case "geojson" -> exchange.sendAndCache("", GeoJson.of(release).answer(matches));
      case "years" -> exchange.sendAndCache("", Answer.json(matches.timeline()));
      case "sparql" ->
          exchange.sendAndCache("", Answer.of(SPARQL, matches.toSparql().getBytes(UTF_8)));
      case "csv" -> HitDownload.send(exchange, release, matches, request, Spreadsheet.CSV);
      case "xlsx" -> HitDownload.send(exchange, release, matches, request, Spreadsheet.XLSX);
      default ->
          throw TalegraphException.invalid(
              "The parameter format is json, geojson, years, csv, xlsx or sparql, not \""
                  + format
                  + "\".");
    }
  }

  private static Answer json(OpenRelease release, SearchRequest request, Matches matches) {
    return Answer.of("application/json", SearchJson.of(release.id(), request, matches));
  }
}
