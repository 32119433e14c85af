package org.talegraph.sparql;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.query.Query;
import org.talegraph.guard.Result;
import org.talegraph.http.Exchange;
import org.talegraph.http.Protocol;
import org.talegraph.http.Routes;
import org.talegraph.result.ResultFormat;
import org.talegraph.result.ResultWriter;
import org.talegraph.store.OpenRelease;

/** The SPARQL endpoints: that of the current release, and a frozen one for each release. */
public final class SparqlRoutes {
  private final QueryRunner runner;
  private final Responder responder;

  public SparqlRoutes(QueryRunner runner, Responder responder) {
    this.runner = runner;
    this.responder = responder;
  }

  public void addTo(Routes routes) {
    routes.answer(Protocol.QUERY, exchange -> answer(exchange, Optional.empty()));
    routes.answer(
        Protocol.QUERY,
        "/releases/{id}/sparql",
        exchange -> answer(exchange, Optional.of(exchange.releaseAt("id"))));
  }

  /** A frozen endpoint never sees the side graph, whose changes would change its answers. */
  private void answer(Exchange exchange, Optional<OpenRelease> inPath) throws IOException {
    if (asksForDescription(exchange)) {
      OpenRelease release = inPath.orElseGet(exchange::requestedRelease);
      describe(
          exchange,
          release,
          runner.sideGraph(release, inPath.isEmpty() && exchange.param("release").isEmpty()));
      return;
    }
    ProtocolRequest request = ProtocolRequest.read(exchange, runner.limits());
    Optional<OpenRelease> pinned = inPath.or(() -> request.release().map(exchange::release));
    boolean frozen = pinned.isPresent();
    OpenRelease release = pinned.orElseGet(exchange::release);
    Optional<SideGraph> side = runner.sideGraph(release, !frozen && request.namesGraphs());
    List<String> accept = Collections.list(exchange.request().getHeaders("Accept"));
    Optional<String> key =
        Responder.cacheKey(
            release, request.text(), side, request.options() + request.release() + accept);
    if (key.isPresent() && exchange.sendCached(key.get())) {
      return;
    }
    Supplier<Query> query = () -> request.parse(release);
    ResultFormat format = format(exchange, request);
    ResultWriter writer = new ResultWriter(format, release.profile().prefixes());
    Question question = Question.of(release, query).seeing(side).within(request.timeout());
    responder.send(
        exchange,
        key,
        format,
        "results",
        out ->
            runner.run(
                question,
                result -> {
                  writer.write(result, out);
                  return Map.of();
                }));
  }

  /** To a SPARQL client, "JSON" means the W3C's. */
  private static ResultFormat format(Exchange exchange, ProtocolRequest request) {
    List<ResultFormat> offered = new ArrayList<>(ResultFormat.of(request.text().form()));
    offered.addAll(ResultFormat.binary(request.text().form()));
    if (request.formats().isEmpty() && exchange.refuses(ResultFormat.SPARQL_JSON.contentType())) {
      offered.remove(ResultFormat.FLAT_JSON);
    }
    ResultFormat format = Responder.format(exchange, request.formats(), offered);
    boolean onlyJson =
        format == ResultFormat.FLAT_JSON && !request.formats().contains(format.shortName());
    return onlyJson ? ResultFormat.SPARQL_JSON : format;
  }

  private static boolean asksForDescription(Exchange exchange) {
    return !exchange.request().getMethod().equals("POST")
        && !exchange.params().containsKey("query")
        && !exchange.params().containsKey("update");
  }

  private static void describe(Exchange exchange, OpenRelease release, Optional<SideGraph> side)
      throws IOException {
    ResultFormat format =
        Responder.format(exchange, exchange.params("format"), ResultFormat.OF_GRAPHS);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    var description = ServiceDescription.of(exchange, release, side);
    new ResultWriter(format, description.getPrefixMapping().getNsPrefixMap())
        .write(new Result.Triples(description), body);
    exchange.send(200, format.contentType(), body.toByteArray());
  }
}
