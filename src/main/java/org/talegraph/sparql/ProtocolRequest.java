package org.talegraph.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.QueryText;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.http.Exchange;
import org.talegraph.http.Parameters;
import org.talegraph.store.OpenRelease;

/**
 * A query operation of the SPARQL 1.1 Protocol, in any of its three forms. Parameters that it does
 * not know are passed over, since clients add those of other servers.
 */
record ProtocolRequest(
    QueryText text,
    List<String> defaultGraphs,
    List<String> namedGraphs,
    List<String> formats,
    Optional<String> release,
    Optional<Duration> timeout) {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String DIRECT = "application/sparql-query";
  private static final String UPDATE = "application/sparql-update";

  /** Percent-encoding triples a query at worst; the rest is for the other parameters. */
  private static final int FORM_GROWTH = 4;

  static ProtocolRequest read(Exchange exchange, QueryLimits limits) throws IOException {
    Map<String, List<String>> parameters = new TreeMap<>();
    addAll(exchange.params(), parameters);
    if (exchange.request().getMethod().equals("POST")) {
      addAll(posted(exchange, limits), parameters);
    }
    if (parameters.containsKey("update")) {
      throw updateRefused();
    }
    List<String> queries = given(parameters, "query");
    if (queries.size() != 1) {
      throw TalegraphException.invalid(
          "Send exactly one query: as the parameter query, or as a body of type " + DIRECT + ".");
    }
    return new ProtocolRequest(
        QueryText.of(queries.getFirst(), limits),
        given(parameters, "default-graph-uri"),
        given(parameters, "named-graph-uri"),
        given(parameters, "format", "output"),
        release(parameters),
        given(parameters, "timeout").stream().findFirst().flatMap(ProtocolRequest::seconds));
  }

  boolean namesGraphs() {
    return text.namesGraphs() || hasDataset();
  }

  /** The query, in which the protocol's dataset takes the place of its own. */
  Query parse(OpenRelease release) {
    Query query = text.parse(release.info().base(), release.profile().prefixes());
    if (hasDataset()) {
      query.getGraphURIs().clear();
      query.getNamedGraphURIs().clear();
      defaultGraphs.stream().distinct().forEach(query::addGraphURI);
      namedGraphs.stream().distinct().forEach(query::addNamedGraphURI);
    }
    return query;
  }

  /** What shapes the answer besides the text; each value is preceded by its length. */
  String options() {
    StringBuilder options = new StringBuilder();
    for (List<String> values : List.of(defaultGraphs, namedGraphs, formats)) {
      values.forEach(value -> options.append(value.length()).append(':').append(value));
      options.append(';');
    }
    return options.toString();
  }

  private static Optional<String> release(Map<String, List<String>> parameters) {
    List<String> ids = given(parameters, "release");
    if (ids.stream().distinct().count() > 1) {
      throw TalegraphException.invalid("Give the parameter release only once.");
    }
    return ids.stream().findFirst();
  }

  private boolean hasDataset() {
    return !defaultGraphs.isEmpty() || !namedGraphs.isEmpty();
  }

  private static Map<String, List<String>> posted(Exchange exchange, QueryLimits limits)
      throws IOException {
    String type = exchange.header("Content-Type").orElse("").toLowerCase(Locale.ROOT);
    String charset = exchange.request().getCharacterEncoding();
    if (charset != null && !charset.equalsIgnoreCase("UTF-8")) {
      throw new TalegraphException(
          Kind.UNSUPPORTED, "Send the query in UTF-8, not " + charset + ".");
    }
    return switch (type.split(";", 2)[0].strip()) {
      case FORM -> Parameters.parse(body(exchange, FORM_GROWTH * limits.querySize(), limits));
      case DIRECT -> Map.of("query", List.of(body(exchange, limits.querySize(), limits)));
      case UPDATE -> throw updateRefused();
      default ->
          throw new TalegraphException(
              Kind.UNSUPPORTED,
              "The Content-Type of a POST must be %s or %s.".formatted(DIRECT, FORM));
    };
  }

  private static String body(Exchange exchange, long most, QueryLimits limits) throws IOException {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(exchange.body(most))).toString();
    } catch (CharacterCodingException e) {
      throw new TalegraphException(Kind.INVALID, "The body is not UTF-8.", e);
    } catch (TalegraphException e) {
      throw e.kind() == Kind.TOO_LARGE ? QueryText.tooLong(limits) : e;
    }
  }

  private static void addAll(Map<String, List<String>> more, Map<String, List<String>> parameters) {
    more.forEach(
        (name, values) ->
            parameters.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values));
  }

  /** HTML forms send their empty fields too. */
  private static List<String> given(Map<String, List<String>> parameters, String... names) {
    return Stream.of(names)
        .flatMap(name -> parameters.getOrDefault(name, List.of()).stream())
        .filter(value -> !value.isBlank())
        .toList();
  }

  private static Optional<Duration> seconds(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d{1,9})?")) {
      throw TalegraphException.invalid(
          "The parameter timeout must be a number of seconds, not \"%s\".".formatted(text));
    }
    long milliseconds = Math.round(Double.parseDouble(text) * 1000);
    return milliseconds == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(milliseconds));
  }

  private static TalegraphException updateRefused() {
    return TalegraphException.invalid(
        "This endpoint is read-only: updates are refused. A release never changes; load a new"
            + " one.");
  }
}
