package org.talegraph.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.PageLinks;
import org.talegraph.http.Routes;
import org.talegraph.result.ResultFormat;
import org.talegraph.result.ResultWriter;
import org.talegraph.source.ReleaseId;
import org.talegraph.sparql.QueryRunner;
import org.talegraph.sparql.Responder;
import org.talegraph.sparql.SideGraph;
import org.talegraph.store.OpenRelease;

/** {@code /queries}, and each saved query below it. */
public final class QueryRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(QueryRoutes.class);

  private record Listing(ReleaseId release, List<QueryEntry> queries, List<Finding> findings) {}

  private final Shelf shelf;
  private final QueryRunner runner;
  private final Responder responder;

  /** Logs what is wrong with the user's query files. A broken one leaves the others working. */
  public QueryRoutes(Configuration configuration, QueryRunner runner, Responder responder) {
    this.shelf = new Shelf(configuration);
    this.runner = runner;
    this.responder = responder;
    for (Finding finding : shelf.check()) {
      (finding.severity() == Severity.ERROR ? LOG.atError() : LOG.atWarn()).log(finding.describe());
    }
  }

  public void addTo(Routes routes) {
    routes.get("/queries", exchange -> exchange.cached(entriesKey(exchange), () -> list(exchange)));
    routes.get("/queries/{name}", this::answer);
  }

  /** The queries of the current release. */
  public List<QueryEntry> entries(Exchange exchange) {
    return listing(exchange).queries();
  }

  /** What {@link #entries} depend on besides the release: an example may be from the side graph. */
  public String entriesKey(Exchange exchange) {
    return runner
        .sideGraph(exchange.requestedRelease(), true)
        .map(side -> "side " + side.version())
        .orElse("");
  }

  private Answer list(Exchange exchange) {
    return Answer.json(listing(exchange));
  }

  /** A query whose example cannot be worked out becomes a finding, and spoils no other. */
  private Listing listing(Exchange exchange) {
    OpenRelease release = exchange.requestedRelease();
    DataValues data = DataValues.of(release, runner);
    List<QueryEntry> entries = new ArrayList<>();
    List<Finding> findings = new ArrayList<>(shelf.findings(release.profile()));
    for (SavedQuery query : shelf.all(release.profile())) {
      try {
        entries.add(QueryEntry.of(query, data, exchange));
      } catch (TalegraphException e) {
        // A busy server is not the query's fault, and that answer must not be cached.
        if (e.kind() == TalegraphException.Kind.UNAVAILABLE) {
          throw e;
        }
        findings.add(Finding.error("broken-query", e.getMessage()).inFile(query.name() + ".rq"));
      }
    }
    return new Listing(release.id(), entries, findings);
  }

  /** A parameter of the query itself keeps its name, also if that is release. */
  private OpenRelease releaseFor(Exchange exchange) {
    if (exchange.params("release").isEmpty()) {
      return exchange.release();
    }
    String name = exchange.path("name");
    boolean own =
        shelf.all(exchange.release().profile()).stream()
            .anyMatch(
                query -> query.takes("release") && (name + ".").startsWith(query.name() + "."));
    return own ? exchange.release() : exchange.requestedRelease();
  }

  private void answer(Exchange exchange) throws IOException {
    OpenRelease release = releaseFor(exchange);
    Map<String, List<String>> arguments = new LinkedHashMap<>(exchange.params());

    // As in grlc, /queries/NAME.csv asks for a format.
    String asked = exchange.path("name");
    String stem = asked.contains(".") ? asked.substring(0, asked.lastIndexOf('.')) : asked;
    boolean hasEnding = !shelf.has(release.profile(), asked) && shelf.has(release.profile(), stem);
    SavedQuery query = shelf.get(release.profile(), hasEnding ? stem : asked);
    List<String> formatNames = new ArrayList<>();
    if (!query.takes("format")) {
      arguments.remove("format");
      exchange.param("format").filter(name -> !name.isBlank()).ifPresent(formatNames::add);
    }
    if (hasEnding) {
      formatNames.add(asked.substring(stem.length() + 1));
    }

    if (!query.takes("release")) {
      arguments.remove("release");
    }
    Call call = new Call(query, arguments);
    if (formatNames.equals(List.of("sparql"))) {
      exchange.send(
          200,
          "application/sparql-query; charset=utf-8",
          call.toSparql(release, runner).getBytes(UTF_8));
      return;
    }
    ResultFormat format = Responder.format(exchange, formatNames, query.formats());
    send(exchange, release, query, call, format);
  }

  private void send(
      Exchange exchange, OpenRelease release, SavedQuery query, Call call, ResultFormat format)
      throws IOException {
    Optional<SideGraph> side = runner.sideGraph(release, query.text().namesGraphs());
    String request = format + " " + exchange.request().getQueryString();
    Optional<String> key = Responder.cacheKey(release, query.text(), side, request);
    if (key.isPresent() && exchange.sendShared(key.get())) {
      return;
    }
    ResultWriter writer = new ResultWriter(format, release.profile().prefixes(), query.edges());
    boolean download = format.attachment(query.name()).isPresent();
    responder.send(
        exchange,
        key,
        format,
        query.name(),
        out -> {
          ResultPage page =
              call.run(release, runner, download, result -> writer.write(result, out));
          return query.givesRows() ? pageHeaders(exchange, page) : Map.of();
        });
  }

  private static Map<String, String> pageHeaders(Exchange exchange, ResultPage page) {
    Map<String, String> headers = new HashMap<>();
    headers.put("X-Total-Count", String.valueOf(page.total()));
    if (!page.isWhole()) {
      headers.put("Link", PageLinks.of(page.number(), page.lastNumber(), n -> url(exchange, n)));
    }
    return headers;
  }

  private static String url(Exchange exchange, long page) {
    Map<String, List<String>> arguments = new LinkedHashMap<>(exchange.params());
    arguments.put("page", List.of(String.valueOf(page)));
    return exchange.url(QueryEntry.path(exchange.path("name"))) + QueryEntry.queryString(arguments);
  }
}
