package org.talegraph.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;

/** An error as RFC 9457 describes it. */
public record Problem(
    String type,
    String title,
    int status,
    String detail,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Finding> findings) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static Problem of(int status, String detail) {
    return new Problem("about:blank", HttpStatus.getMessage(status), status, detail, List.of());
  }

  /** The same, but without a folder of the server's, whose place is no client's business. */
  public Problem without(Path folder) {
    String absolute = folder.toAbsolutePath().normalize().toString();
    return new Problem(
        type,
        title,
        status,
        detail.replace(absolute + "/", "").replace(absolute, "the store"),
        findings);
  }

  public static Problem of(TalegraphException failure) {
    int status =
        switch (failure.kind()) {
          case INVALID -> 400;
          case UNAUTHENTICATED -> 401;
          case FORBIDDEN -> 403;
          case NOT_FOUND -> 404;
          case NOT_ALLOWED -> 405;
          case NOT_ACCEPTABLE -> 406;
          case CONFLICT -> 409;
          case GONE -> 410;
          case TOO_LARGE -> 413;
          case UNSUPPORTED -> 415;
          case REFUSED -> 422;
          case FAILED -> 500;
          case UNAVAILABLE -> 503;
          case FULL -> 507;
        };
    return new Problem(
        "about:blank",
        HttpStatus.getMessage(status),
        status,
        failure.getMessage(),
        failure.findings());
  }
}
