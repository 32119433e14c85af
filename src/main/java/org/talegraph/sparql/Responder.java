package org.talegraph.sparql;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.QueryText;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.result.ResultFormat;
import org.talegraph.result.Spools;
import org.talegraph.store.OpenRelease;

/** Sends the results of queries, whole or not at all, and caches those that cannot change. */
public final class Responder {
  private final Spools spools;

  public Responder(Spools spools) {
    this.spools = spools;
  }

  /**
   * All that shapes an answer, the URL aside; empty if the answer must not be cached. Take it
   * before the query runs, so that the answer is at least as new as its key.
   */
  public static Optional<String> cacheKey(
      OpenRelease release, QueryText text, Optional<SideGraph> side, String request) {
    if (!text.isRepeatable()) {
      return Optional.empty();
    }
    String version = side.map(graph -> String.valueOf(graph.version())).orElse("");
    return Optional.of(
        String.join(
            " ",
            release.info().hash(),
            version,
            DigestUtils.sha256Hex(text.text()),
            DigestUtils.sha256Hex(request)));
  }

  /** The format that one of {@code names} asks for; with no names, the one that Accept prefers. */
  public static ResultFormat format(
      Exchange exchange, List<String> names, List<ResultFormat> offered) {
    if (!names.isEmpty()) {
      return names.stream()
          .flatMap(name -> ResultFormat.find(name, offered).stream())
          .findFirst()
          .orElseThrow(() -> unknownFormat(names.getFirst(), offered));
    }

    Map<String, ResultFormat> byType = new LinkedHashMap<>();
    offered.forEach(
        format -> format.mediaTypes().forEach(type -> byType.putIfAbsent(type, format)));
    List<String> types = new ArrayList<>(byType.keySet());
    // A browser prefers XML to anything but HTML, though whoever is looking does not.
    boolean browser =
        exchange
            .preferred(Stream.concat(types.stream(), Stream.of("text/html")).toList())
            .equals(Optional.of("text/html"));
    return browser
            && !exchange.refuses(types.getFirst())
            && (exchange.preferred(types).isEmpty()
                || exchange.preferred(types.subList(0, 1)).isPresent())
        ? offered.getFirst()
        : byType.getOrDefault(exchange.negotiate(types), offered.getFirst());
  }

  /**
   * Computes an answer and sends it.
   *
   * @param name the name of the file, if the format is a download
   * @param body writes the result, and returns the headers that describe it
   */
  public void send(
      Exchange exchange,
      Optional<String> key,
      ResultFormat format,
      String name,
      Function<OutputStream, Map<String, String>> body)
      throws IOException {
    try (Spools.Spool spool = spools.open()) {
      Map<String, String> headers = new HashMap<>(body.apply(spool));
      format.attachment(name).ifPresent(value -> headers.put("Content-Disposition", value));
      if (key.isEmpty()) {
        headers.put("Cache-Control", "no-store");
      }
      Optional<byte[]> bytes = spool.bytes();
      if (bytes.isEmpty()) {
        headers.forEach(exchange.response()::setHeader);
        stream(exchange, key, format, spool);
        return;
      }
      Answer answer = Answer.of(format.contentType(), bytes.get());
      for (Map.Entry<String, String> header : headers.entrySet()) {
        answer = answer.withHeader(header.getKey(), header.getValue());
      }
      if (key.isPresent()) {
        exchange.sendAndCache(key.get(), answer);
      } else {
        exchange.send(200, answer);
      }
    }
  }

  private static void stream(
      Exchange exchange, Optional<String> key, ResultFormat format, Spools.Spool spool)
      throws IOException {
    if (key.isPresent() && exchange.isUnchanged(DigestUtils.sha256Hex(key.get()))) {
      return;
    }
    OutputStream out = exchange.stream(format.contentType());
    spool.copyTo(out);
    out.close();
  }

  private static TalegraphException unknownFormat(String name, List<ResultFormat> offered) {
    return TalegraphException.invalid(
        "The parameter format cannot be \"%s\" for this query. It takes: %s."
            .formatted(
                name, String.join(", ", offered.stream().map(ResultFormat::shortName).toList())));
  }
}
