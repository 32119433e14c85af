package org.talegraph.classification.routes;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.talegraph.access.Caller;
import org.talegraph.classification.intake.Draft;
import org.talegraph.classification.intake.Intake;
import org.talegraph.classification.intake.SuggestedRuns;
import org.talegraph.classification.intake.ValueRepair;
import org.talegraph.classification.ledger.Ledger;
import org.talegraph.classification.ledger.QueueFiller;
import org.talegraph.classification.review.RunView;
import org.talegraph.classification.review.RunViews;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.Policy;
import org.talegraph.classification.run.Release;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.search.Studies;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;
import org.talegraph.suggestion.Suggester;
import org.talegraph.suggestion.Suggestion;

/** {@code /suggest} and {@code /admin/classify}. */
public final class SuggestionRoutes {
  private static final Duration AS_LONG_AS_IT_TAKES = Duration.ofDays(1);
  private static final int MOST_WAITING = 32;

  private record Request(
      @Nullable String text,
      @JsonAlias({"id", "tale_id"}) @Nullable String taleId,
      boolean store) {}

  private final Store store;
  private final Ledger ledger;
  private final Policy policy;
  private final Studies<SuggestedRuns.Trained> trainer;
  private final Duration patience;
  private final long textLimit;

  /** Anyone may ask, and a long text takes megabytes while it is judged. */
  private final Semaphore places = new Semaphore(2, true);

  /** Each waiting request holds a thread that the other routes need. */
  private final Semaphore queue = new Semaphore(MOST_WAITING);

  public SuggestionRoutes(Store store, Ledger ledger, Settings settings) {
    this.store = store;
    this.ledger = ledger;
    this.policy = Policy.of(settings);
    double precision = Suggester.targetPrecision(settings);
    this.trainer =
        new Studies<>(
            store,
            "The suggester",
            release ->
                new SuggestedRuns.Trained(
                    Suggester.train(Release.of(release).corpus(), precision), Instant.now()));
    this.patience = settings.duration("suggester.wait");
    this.textLimit = settings.bytes("suggester.text-size");
  }

  public void addTo(Routes routes) {
    routes.post("/suggest", Access.ANYONE, this::suggest);
    routes.post("/admin/classify", Access.CURATOR, this::classify);
  }

  private void suggest(Exchange exchange) throws IOException {
    Release release = Release.of(exchange.release());
    exchange.allowOnly(Set.of("store"));
    Request request = exchange.body(Request.class, textLimit);
    Optional<Caller> keeper =
        request.store() || exchange.flag("store", false)
            ? Optional.of(reviewer(exchange))
            : Optional.empty();
    Optional<String> taleId =
        Optional.ofNullable(request.taleId()).map(String::strip).filter(id -> !id.isEmpty());
    String text = text(request, taleId, release);
    if (!queue.tryAcquire()) {
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "%s texts are already waiting for the suggester. Try again shortly."
              .formatted(MOST_WAITING));
    }
    SuggestedRuns runs;
    Suggestion suggestion;
    try {
      runs = runs(exchange.release(), patience);
      suggestion = judge(runs, taleId, text);
    } finally {
      queue.release();
    }
    if (suggestion.choices().isEmpty()) {
      exchange.json(200, new RunView.Unjudged(suggestion.findings()));
      return;
    }
    Draft draft =
        runs.draft(taleId.orElseGet(() -> Naming.LOOSE_TEXT + Naming.hash(text)), text, suggestion);
    taleId
        .filter(id -> release.corpus().recording(id).isEmpty())
        .ifPresent(id -> draft.findings().add(Intake.noRecording(id)));
    if (keeper.isPresent()) {
      ValueRepair.apply(draft.run().graph(), draft.findings());
      List<Ledger.Entry> entries = ledger.record(List.of(draft), release, keeper.get().name());
      ClassificationRoutes.answer(exchange, entries, false);
    } else {
      exchange.json(200, RunViews.unstored(draft.run(), release, draft.findings().list()));
    }
  }

  private Suggestion judge(SuggestedRuns runs, Optional<String> taleId, String text) {
    places.acquireUninterruptibly();
    try {
      return runs.suggest(taleId, text);
    } finally {
      places.release();
    }
  }

  private Caller reviewer(Exchange exchange) {
    Caller caller =
        exchange
            .caller()
            .orElseThrow(
                () ->
                    new TalegraphException(
                        Kind.UNAUTHENTICATED,
                        "Storing a suggestion needs a reviewer's token, in the header"
                            + " Authorization: Bearer TOKEN."));
    store.requireWritable();
    return caller;
  }

  private static String text(Request request, Optional<String> taleId, Release release) {
    if (request.text() != null) {
      // Text pasted from a PDF has page breaks. A space in their place keeps the offsets.
      return ValueRepair.NOT_TEXT.matcher(request.text()).replaceAll(" ");
    }
    String id =
        taleId.orElseThrow(
            () -> TalegraphException.invalid("Send {\"text\": \"…\"}, or a recording's taleId."));
    return release
        .corpus()
        .recording(id)
        .map(recording -> release.corpus().mainText(recording).orElse(""))
        .orElseThrow(() -> TalegraphException.notFound("There is no recording " + id + "."));
  }

  private void classify(Exchange exchange) throws IOException {
    // This route always waits; the parameter is let through for scripts that send it everywhere.
    exchange.allowOnly(Set.of("wait"));
    exchange.json(200, fillQueue(exchange.release(), exchange.actor()));
  }

  public synchronized QueueFiller.Tally fillQueue(OpenRelease release, String actor) {
    store.requireWritable();
    return new QueueFiller(ledger, runs(release, AS_LONG_AS_IT_TAKES)).fill(actor);
  }

  private SuggestedRuns runs(OpenRelease open, Duration wait) {
    Release release = Release.of(open);
    return new SuggestedRuns(trainer.await(open, wait), release, policy);
  }
}
