package org.talegraph.classification.routes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.talegraph.classification.intake.Intake;
import org.talegraph.classification.intake.RunReader;
import org.talegraph.classification.ledger.Erasure;
import org.talegraph.classification.ledger.Ledger;
import org.talegraph.classification.ledger.ResultStore;
import org.talegraph.classification.review.Review;
import org.talegraph.classification.review.ReviewedTypes;
import org.talegraph.classification.review.RunList;
import org.talegraph.classification.review.RunView;
import org.talegraph.classification.review.RunViews;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.Policy;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.RestrictedTexts;
import org.talegraph.classification.run.Run;
import org.talegraph.config.Settings;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.SortedGraph;
import org.talegraph.http.Access;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Handler;
import org.talegraph.http.Routes;
import org.talegraph.spreadsheet.Spreadsheet;
import org.talegraph.store.Store;
import org.talegraph.suggestion.TaleType;

/** Recording, reviewing and reading runs. */
public final class ClassificationRoutes {
  private static final String JSON = "application/json";
  private static final Map<String, String> FORMATS =
      Map.of(
          "json", JSON, "jsonld", DumpFormat.JSONLD.mediaType(), "ttl", DumpFormat.TTL.mediaType());

  private record TypeView(
      String code, String iri, @Nullable String title, @Nullable String definition) {
    static TypeView of(TaleType type) {
      return new TypeView(
          type.code().notation(), type.node().toString(), type.title(), type.definition());
    }
  }

  private final Store store;
  private final ResultStore results;
  private final Ledger ledger;
  private final Policy policy;
  private final long batchSize;
  private final int batchRuns;
  private final long reviewSize;

  public ClassificationRoutes(Store store, ResultStore results, Ledger ledger, Settings settings) {
    this.store = store;
    this.results = results;
    this.ledger = ledger;
    this.policy = Policy.of(settings);
    this.batchSize = settings.bytes("batch.size");
    this.batchRuns = settings.count("batch.runs");
    this.reviewSize = settings.bytes("suggester.text-size");
  }

  public void addTo(Routes routes) {
    routes.get("/classifications", this::list);
    routes.post("/classifications", Access.REVIEWER, this::record);
    routes.get("/classifications/{id}", this::show);
    routes.post("/classifications/{id}/reviews", Access.REVIEWER, this::review);
    Erasure erasure = new Erasure(store, results);
    erase(routes, "/classifications/{id}", x -> erasure.run(x.path("id"), x.actor()));
    erase(routes, "/classifications/{id}/text", x -> erasure.text(x.path("id"), x.actor()));
    erase(
        routes,
        "/classifications/{id}/reviews/{number}/note",
        x -> erasure.note(x.path("id"), x.path("number"), x.actor()));
    routes.get("/reviewed-types", this::download);
    routes.get("/tale-types", ClassificationRoutes::findTypes);
  }

  /** It needs no release, so it works while the current one is damaged or of another profile. */
  private static void erase(Routes routes, String path, Handler eraser) {
    routes.add(
        "DELETE",
        path,
        Access.CURATOR,
        exchange -> {
          exchange.allowOnly(Set.of());
          eraser.handle(exchange);
          exchange.response().setStatus(204);
        });
  }

  private void list(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.release());
    RunList list = RunList.of(exchange);
    exchange.cached(
        "runs " + results.version(),
        () -> Answer.json(results.read(graph -> list.answer(graph, release))));
  }

  private void record(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.release());
    store.requireWritable();
    exchange.allowOnly(Set.of());
    String type = exchange.header("Content-Type").orElse("");
    RunReader.Sent sent = RunReader.read(exchange.body(batchSize), type, release, batchRuns);
    sent.drafts().forEach(draft -> Intake.repair(draft, release, policy));
    answer(exchange, ledger.record(sent.drafts(), release, exchange.actor()), sent.isBatch());
  }

  private void review(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.release());
    store.requireWritable();
    exchange.allowOnly(Set.of());
    Review review = exchange.body(Review.class, reviewSize);
    Ledger.Entry entry = ledger.review(exchange.path("id"), review, release, exchange.actor());
    answer(exchange, List.of(entry), false);
  }

  /** 201 if the write added anything, else 200. */
  static void answer(Exchange exchange, List<Ledger.Entry> entries, boolean asList)
      throws IOException {
    Release release = Release.of(exchange.release());
    int status = entries.stream().anyMatch(Ledger.Entry::isNew) ? 201 : 200;
    List<RunView> views =
        entries.stream().map(it -> RunViews.stored(it.run(), release, it.findings())).toList();
    if (!asList) {
      String id = Naming.segment(entries.getFirst().run().id());
      exchange.response().setHeader("Location", exchange.link("/classifications/" + id));
    }
    exchange.json(status, asList ? views : views.getFirst());
  }

  private void show(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.release());
    exchange.allowOnly(Set.of("format"));
    Run run = ledger.get(exchange.path("id"));
    String type =
        RunList.choice(exchange, "format", "json", "jsonld", "ttl")
            .map(FORMATS::get)
            .orElseGet(
                () ->
                    exchange.negotiate(
                        List.of(JSON, DumpFormat.JSONLD.mediaType(), DumpFormat.TTL.mediaType())));
    if (type.equals(JSON)) {
      exchange.json(200, RunViews.stored(run, release, List.of()));
      return;
    }
    DumpFormat format =
        type.equals(DumpFormat.TTL.mediaType()) ? DumpFormat.TTL : DumpFormat.JSONLD;
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    format.write(
        SortedGraph.of(RestrictedTexts.over(run, release).graph()), Classifier.PREFIXES, body);
    exchange.send(
        200, format == DumpFormat.TTL ? type + "; charset=utf-8" : type, body.toByteArray());
  }

  private void download(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.release());
    exchange.allowOnly(Set.of("format"));
    String format = RunList.choice(exchange, "format", "csv", "xlsx").orElse("csv");
    Spreadsheet sheet = Spreadsheet.valueOf(format.toUpperCase(Locale.ROOT));
    List<List<String>> rows = results.read(graph -> ReviewedTypes.rows(graph, release));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    sheet.write(ReviewedTypes.HEADER, rows.iterator(), body);
    exchange.send(
        200,
        Answer.of(sheet.contentType(), body.toByteArray())
            .withHeader("Content-Disposition", sheet.attachment("reviewed-types")));
  }

  private static void findTypes(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.requestedRelease());
    exchange.allowOnly(Set.of("q", "size", "release"));
    List<TypeView> items =
        release
            .corpus()
            .types()
            .search(exchange.param("q").orElse(""))
            .limit(exchange.number("size", RunList.USUAL_SIZE, 1, RunList.LARGEST_SIZE))
            .map(TypeView::of)
            .toList();
    exchange.json(200, Map.of("items", items));
  }
}
