package org.talegraph.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.dump.QuickGzip;

/** Writes bodies: validators, 304 and gzip. */
public final class Reply {
  private static final int WORTH_COMPRESSING = 256;
  private static final Pattern TEXTUAL =
      Pattern.compile("text/.*|[^;]*(json|xml|javascript|n-triples|n-quads|trig|yaml)(;.*)?");

  private final HttpServletRequest request;
  private final HttpServletResponse response;

  Reply(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  void send(int status, Answer answer) throws IOException {
    response.setStatus(status);
    answer.headers().forEach(response::setHeader);
    if (status == 200 && isUnchanged(answer.tag())) {
      return;
    }
    response.setContentType(answer.contentType());
    if (answer.body().length >= WORTH_COMPRESSING && compresses(answer.contentType())) {
      try (OutputStream out = gzip()) {
        out.write(answer.body());
      }
    } else {
      response.setContentLength(answer.body().length);
      response.getOutputStream().write(answer.body());
    }
  }

  /** Sets the validator, and the status 304 if the client already holds these bytes. */
  boolean isUnchanged(String tag) {
    if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
      return false;
    }
    // Weak, because the same answer is sent both plain and compressed.
    String quoted = '"' + tag + '"';
    response.setHeader("ETag", "W/" + quoted);
    String held = request.getHeader("If-None-Match");
    if (held != null && (held.contains(quoted) || held.strip().equals("*"))) {
      response.setStatus(304);
      return true;
    }
    return false;
  }

  /** Tells shared caches of further headers on which the answer depends. */
  void variesBy(List<String> headers) {
    Set<String> all =
        new LinkedHashSet<>(
            List.of(StringUtils.split(Objects.toString(response.getHeader("Vary"), ""), ", ")));
    all.addAll(headers);
    response.setHeader("Vary", String.join(", ", all));
  }

  OutputStream stream(String contentType) throws IOException {
    response.setContentType(contentType);
    return compresses(contentType) ? gzip() : response.getOutputStream();
  }

  boolean acceptsGzip() {
    String header = request.getHeader("Accept-Encoding");
    return header != null
        && !header.isBlank()
        && Negotiation.choose(header, List.of("gzip")).isPresent();
  }

  private boolean compresses(String contentType) {
    return acceptsGzip() && TEXTUAL.matcher(contentType).matches();
  }

  private OutputStream gzip() throws IOException {
    response.setHeader("Content-Encoding", "gzip");
    return new QuickGzip(response.getOutputStream());
  }
}
