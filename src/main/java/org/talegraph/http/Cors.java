package org.talegraph.http;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;

/** Lets pages of other origins call the routes that are not for curators. */
final class Cors {
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  private final List<String> origins;

  /** Takes {@code *}, or origins separated by commas or spaces. */
  Cors(String origins) {
    this.origins = List.of(origins.split("[,\\s]+"));
  }

  void allow(Exchange exchange) {
    HttpServletResponse response = exchange.response();
    if (origins.contains("*")) {
      response.setHeader(ALLOW_ORIGIN, "*");
    } else {
      exchange.variesBy(List.of("Origin"));
      exchange
          .header("Origin")
          .filter(origins::contains)
          .ifPresent(origin -> response.setHeader(ALLOW_ORIGIN, origin));
    }
    response.setHeader(
        "Access-Control-Expose-Headers",
        "Talegraph-Release, ETag, Content-Range, Link, Location, X-Total-Count, Content-Disposition, Retry-After");
  }

  void preflight(Exchange exchange, String methods, boolean shared) {
    HttpServletResponse response = exchange.response();
    response.setStatus(204);
    if (!shared) {
      response.setHeader(ALLOW_ORIGIN, null);
      return;
    }
    response.setHeader("Access-Control-Allow-Methods", methods);
    response.setHeader(
        "Access-Control-Allow-Headers",
        exchange.header("Access-Control-Request-Headers").orElse("Authorization, Content-Type"));
    response.setHeader("Access-Control-Max-Age", "86400");
  }
}
