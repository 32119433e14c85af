package org.talegraph.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.query.QueryEntry;
import org.talegraph.query.QueryRoutes;
import org.talegraph.store.Store;

/** {@code /openapi.json}. It describes only what this server answers now. */
public final class OpenApiRoutes {
  private final Store store;
  private final QueryRoutes queries;

  public OpenApiRoutes(Store store, QueryRoutes queries) {
    this.store = store;
    this.queries = queries;
  }

  public void addTo(Routes routes) {
    routes.get(
        "/openapi.json",
        exchange -> {
          // A curator who has yet to load the first release needs the contract most.
          if (store.current().isEmpty()) {
            exchange.json(200, finish(ApiParts.merge(feature -> false), routes, exchange));
          } else {
            exchange.cached(
                queries.entriesKey(exchange),
                () -> Answer.json(finish(ofRelease(exchange), routes, exchange)));
          }
        });
  }

  private ObjectNode ofRelease(Exchange exchange) {
    ObjectNode document = ApiParts.merge(exchange.release().profile()::hasFeature);
    for (QueryEntry query : queries.entries(exchange)) {
      document
          .withObjectProperty("paths")
          .putObject(QueryEntry.path(query.name()))
          .set("get", QueryOperation.of(query));
    }
    return document;
  }

  private static ObjectNode finish(ObjectNode document, Routes routes, Exchange exchange) {
    new ActiveRoutes(routes.all()).applyTo(document.withObjectProperty("paths"));
    List<JsonNode> used =
        document.get("paths").findValues("tags").stream().flatMap(JsonNode::valueStream).toList();
    document.withArrayProperty("tags").removeIf(tag -> !used.contains(tag.get("name")));
    document.putArray("servers").addObject().put("url", exchange.url(""));
    return document;
  }
}
