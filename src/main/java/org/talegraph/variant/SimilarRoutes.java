package org.talegraph.variant;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.search.Indexes;
import org.talegraph.search.SearchJson;
import org.talegraph.search.Studies;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;
import org.talegraph.suggestion.text.StopWords;

/** {@code /similar}: the records whose texts are nearest to one record's. */
public final class SimilarRoutes {
  private static final int USUAL_SIZE = 10;
  private static final int LARGEST_SIZE = 100;
  private static final int MOST_WAITING = 16;
  private static final int SHARED_WORDS = 8;
  private static final Duration PATIENCE = Duration.ofSeconds(50);

  private final Studies<Neighbours> studies;

  /** Every recording's page asks, and each that waits holds a thread that the other routes need. */
  private final Semaphore waiting = new Semaphore(MOST_WAITING);

  public SimilarRoutes(Store store) {
    studies = new Studies<>(store, "The search for similar texts", SimilarRoutes::study);
  }

  public void addTo(Routes routes) {
    routes.get("/similar", this::answer);
  }

  private static Neighbours study(OpenRelease release) {
    return new Neighbours(Indexes.of(release).size(), texts(release), release::restricts);
  }

  private static IntFunction<Hit> texts(OpenRelease release) {
    return Indexes.of(release).byNumber(release.profile().fields(Field.Use.COMPARED));
  }

  private void answer(Exchange exchange) throws IOException {
    exchange.allowOnly(Set.of("id", "size", "release"));
    OpenRelease release = exchange.requestedRelease();
    String id =
        exchange
            .param("id")
            .filter(given -> !given.isBlank())
            .orElseThrow(() -> TalegraphException.invalid("Name a record with ?id=."));
    int size = exchange.number("size", USUAL_SIZE, 1, LARGEST_SIZE);
    exchange.cached("", () -> similar(release, id, size));
  }

  private Neighbours neighbours(OpenRelease release) {
    if (!waiting.tryAcquire()) {
      return studies.await(release, Duration.ZERO);
    }
    try {
      return studies.await(release, PATIENCE);
    } finally {
      waiting.release();
    }
  }

  private Answer similar(OpenRelease release, String id, int size) {
    Neighbours neighbours = neighbours(release);
    int record =
        neighbours
            .numberOf(id)
            .orElseThrow(
                () ->
                    TalegraphException.notFound(
                        "Release %s has no record %s.".formatted(release.id(), id)));
    IntFunction<Hit> texts = texts(release);
    IntFunction<Hit> shown =
        Indexes.of(release).byNumber(release.profile().fields(Field.Use.SHOWN));
    Wording own = Wording.of(texts.apply(record));
    Map<Integer, Double> weights = neighbours.vector(own);
    Map<Integer, String> forms = new HashMap<>();
    own.words().stream()
        .filter(StopWords.of(own.words()).negate())
        .forEach(word -> forms.putIfAbsent(Wording.stem(word), word.form()));
    List<SearchJson.Annotated> items = new ArrayList<>();
    for (Neighbours.Near near : neighbours.of(record, own, size)) {
      Map<Integer, Double> theirs = neighbours.vector(Wording.of(texts.apply(near.record())));
      List<String> shared =
          forms.keySet().stream()
              .filter(theirs::containsKey)
              .sorted(
                  Comparator.<Integer>comparingDouble(
                          stem -> -theirs.getOrDefault(stem, 0.0) * weights.getOrDefault(stem, 0.0))
                      .thenComparing(stem -> stem))
              .limit(SHARED_WORDS)
              .map(stem -> forms.getOrDefault(stem, ""))
              .toList();
      items.add(
          new SearchJson.Annotated(
              shown.apply(near.record()),
              new Nearness(Math.round(near.score() * 1e4) / 1e4, shared)));
    }
    return Answer.of("application/json", SearchJson.of(release.id(), id, items));
  }

  private record Nearness(double score, List<String> sharedWords) {}
}
