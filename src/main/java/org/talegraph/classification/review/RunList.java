package org.talegraph.classification.review;

import static org.talegraph.classification.run.Classifier.CONFIDENCE_BAND;
import static org.talegraph.classification.run.Classifier.DELTA_TOP_12;
import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.FINAL_DECISION_SOURCE;
import static org.talegraph.classification.run.Classifier.RESULT;
import static org.talegraph.classification.run.Classifier.TALE_STATUS;
import static org.talegraph.classification.run.Classifier.USED_MODEL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.talegraph.classification.run.Decision;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Literals;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.classification.run.TypeLinks;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.http.Exchange;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;

/**
 * A request for one page of runs.
 *
 * @param isQueue whether it asks for those that wait for an expert, of any tale
 */
public record RunList(
    Optional<String> tale,
    List<Predicate<Entity>> filters,
    boolean isQueue,
    String sort,
    int page,
    int size) {
  public static final int USUAL_SIZE = 20;
  public static final int LARGEST_SIZE = 200;

  public record Page(int total, int page, int size, List<RunView> items) {}

  private record Sortable(Run run, BigDecimal key) {}

  public static RunList of(Exchange exchange) {
    exchange.allowOnly(
        Set.of("status", "band", "source", "tale", "type", "model", "sort", "page", "size"));
    List<Predicate<Entity>> filters = new ArrayList<>();
    choice(exchange, "status", Decision.ACCEPT, Decision.REVIEW, Decision.BY_EXPERT)
        .ifPresent(status -> filters.add(having(TALE_STATUS, status)));
    choice(exchange, "band", Decision.HIGH, Decision.LOW)
        .ifPresent(band -> filters.add(having(CONFIDENCE_BAND, band)));
    choice(exchange, "source", Decision.MODEL, Decision.EXPERT)
        .ifPresent(source -> filters.add(having(FINAL_DECISION_SOURCE, source)));
    given(exchange, "type")
        .map(RunList::notation)
        .ifPresent(code -> filters.add(it -> Run.code(it, FINAL_ATU).equals(Optional.of(code))));
    given(exchange, "model")
        .map(id -> having(Dcterms.IDENTIFIER, id))
        .ifPresent(
            is -> filters.add(it -> Run.of(it).activity().link(USED_MODEL).filter(is).isPresent()));
    return new RunList(
        given(exchange, "tale"),
        filters,
        given(exchange, "tale").isEmpty()
            && given(exchange, "status")
                .filter(status -> status.equals(Decision.REVIEW))
                .isPresent(),
        choice(exchange, "sort", "newest", "oldest", "closest").orElse("newest"),
        exchange.number("page", 1, 1, Integer.MAX_VALUE),
        exchange.number("size", USUAL_SIZE, 1, LARGEST_SIZE));
  }

  public Page answer(Graph graph, Release release) {
    List<Entity> results =
        tale.map(id -> Run.identifiedBy(graph, id, RESULT))
            .orElseGet(() -> Entity.allOf(graph, RESULT));
    List<Sortable> matches =
        results.stream()
            .filter(result -> filters.stream().allMatch(filter -> filter.test(result)))
            .map(Run::of)
            .filter(run -> !isQueue || !hasLostItsRecording(run, release))
            .map(run -> new Sortable(run, key(run)))
            .sorted(Comparator.comparing(Sortable::key))
            .toList();
    List<RunView> items =
        matches.stream()
            .skip((page - 1L) * size)
            .limit(size)
            .map(match -> RunViews.summary(match.run(), release))
            .toList();
    return new Page(matches.size(), page, size, items);
  }

  /** A tale that never was a recording is described beside its run. */
  private static boolean hasLostItsRecording(Run run, Release release) {
    return run.result()
            .link(Rft.FOR_TALE)
            .filter(tale -> tale.values(Dcterms.IDENTIFIER).isEmpty())
            .isPresent()
        && release.corpus().recording(run.taleId()).isEmpty();
  }

  private BigDecimal key(Run run) {
    if (sort.equals("closest")) {
      return run.result().decimal(DELTA_TOP_12).orElseThrow();
    }
    long time = run.activity().value(Prov.STARTED_AT_TIME).map(Literals::millis).orElseThrow();
    return BigDecimal.valueOf(sort.equals("oldest") ? time : -time);
  }

  private static Predicate<Entity> having(Node property, String text) {
    return entity -> entity.text(property).equals(Optional.of(text));
  }

  private static String notation(String written) {
    return TypeLinks.atuCode(written)
        .map(TypeCode::notation)
        .orElseThrow(() -> TalegraphException.invalid(TypeLinks.notACode(written).message()));
  }

  private static Optional<String> given(Exchange exchange, String name) {
    return exchange.param(name).filter(value -> !value.isEmpty());
  }

  /** A parameter that takes one of a few values. */
  public static Optional<String> choice(Exchange exchange, String name, String... allowed) {
    Optional<String> value = given(exchange, name);
    if (value.isPresent() && !List.of(allowed).contains(value.get())) {
      throw TalegraphException.invalid(
          "The parameter %s is one of: %s. It cannot be \"%s\"."
              .formatted(name, String.join(", ", allowed), value.get()));
    }
    return value;
  }
}
