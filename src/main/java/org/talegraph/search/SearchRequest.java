package org.talegraph.search;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Exchange;
import org.talegraph.index.Box;
import org.talegraph.index.RecordIndex;
import org.talegraph.index.Selection;
import org.talegraph.profile.Field;

/**
 * The parameters of {@code /search}. An empty one counts as absent, since that is what a form sends
 * for a field left blank.
 *
 * @param facets the facets to count
 */
record SearchRequest(
    Selection selection,
    String sort,
    Paging hits,
    List<String> facets,
    Paging facetValues,
    String facetPrefix,
    boolean withTexts) {

  /** A page of a list; the first is 1. */
  record Paging(int page, int size) {
    long offset() {
      return (page - 1L) * size;
    }
  }

  private static final int DEFAULT_SIZE = 20;
  private static final int MAX_SIZE = 1000;
  private static final int MAX_FACET_SIZE = 10_000;
  private static final int MAX_YEAR = 9999;
  private static final Set<String> GENERAL = Set.copyOf(Field.SEARCH_PARAMETERS);

  // A profile from before these two may have a facet of the same name, which keeps it.
  private static final String BOX = "bbox";
  private static final String TEXTS = "texts";

  static SearchRequest parse(Exchange exchange, RecordIndex index) {
    List<String> facets = index.facets().stream().map(Field::name).toList();
    Set<String> allowed = new HashSet<>(GENERAL);
    allowed.addAll(facets);
    allowed.addAll(List.of(BOX, TEXTS));
    exchange.allowOnly(allowed);

    Map<String, List<String>> values = new LinkedHashMap<>();
    facets.forEach(facet -> values.put(facet, texts(exchange, facet)));
    Integer from = year(exchange, "from");
    Integer to = year(exchange, "to");
    if (from != null && to != null && from > to) {
      throw TalegraphException.invalid(
          "The parameter from (%s) is later than to (%s). Swap them.".formatted(from, to));
    }
    List<String> counted = texts(exchange, "facet").stream().distinct().toList();
    return new SearchRequest(
        new Selection(
            values,
            String.join(" ", texts(exchange, "q")),
            from,
            to,
            facets.contains(BOX) ? null : text(exchange, BOX).map(Box::parse).orElse(null)),
        text(exchange, "sort").orElse(RecordIndex.RELEVANCE),
        paging(exchange, "page", "size", MAX_SIZE),
        counted.isEmpty() ? facets : counted,
        paging(exchange, "facetPage", "facetSize", MAX_FACET_SIZE),
        text(exchange, "facetPrefix").orElse(""),
        !facets.contains(TEXTS)
            && text(exchange, TEXTS).isPresent()
            && exchange.flag(TEXTS, false));
  }

  private static Paging paging(Exchange exchange, String page, String size, int maxSize) {
    return new Paging(
        text(exchange, page).isEmpty() ? 1 : exchange.number(page, 1, 1, Integer.MAX_VALUE),
        text(exchange, size).isEmpty() ? DEFAULT_SIZE : exchange.number(size, 0, 0, maxSize));
  }

  private static @Nullable Integer year(Exchange exchange, String name) {
    return text(exchange, name).isEmpty() ? null : exchange.number(name, 0, 0, MAX_YEAR);
  }

  private static Optional<String> text(Exchange exchange, String name) {
    return exchange.param(name).filter(text -> !text.isBlank());
  }

  private static List<String> texts(Exchange exchange, String name) {
    return exchange.params(name).stream().filter(text -> !text.isBlank()).toList();
  }
}
