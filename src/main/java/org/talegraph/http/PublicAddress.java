package org.talegraph.http;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URL;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.config.Settings;

/**
 * Where a client sees this server, which behind a proxy is not where it listens.
 *
 * @param origin such as {@code https://archive.example}
 * @param prefix empty, or a path such as {@code /tales}
 */
record PublicAddress(String origin, String prefix) {
  private static final String HOST_FORM = "[A-Za-z0-9._:\\[\\]-]{1,255}";
  private static final String PREFIX_FORM = "(?:/[A-Za-z0-9._~%-]{1,100}){0,16}";
  private static final Pattern SCHEME = Pattern.compile("https?");
  private static final Pattern HOST = Pattern.compile(HOST_FORM);
  private static final Pattern PREFIX = Pattern.compile(PREFIX_FORM + "/?");
  private static final Pattern URL =
      Pattern.compile("(https?://" + HOST_FORM + ")(" + PREFIX_FORM + ")/?");

  static Optional<PublicAddress> configured(Settings settings) {
    String url = settings.text("public.url");
    if (url.isEmpty()) {
      return Optional.empty();
    }
    Matcher matcher = URL.matcher(url);
    if (!matcher.matches()) {
      throw settings.unreadable("public.url", "an address such as https://archive.example/tales");
    }
    return Optional.of(new PublicAddress(matcher.group(1), matcher.group(2)));
  }

  /** {@code forwarded} says whether the headers of a proxy count. */
  static PublicAddress of(HttpServletRequest request, boolean forwarded) {
    String scheme =
        header(request, "X-Forwarded-Proto", SCHEME).filter(any -> forwarded).orElse("http");
    String host =
        header(request, "X-Forwarded-Host", HOST)
            .filter(any -> forwarded)
            .or(() -> header(request, "Host", HOST))
            .orElseGet(() -> "localhost:" + request.getLocalPort());
    String prefix =
        header(request, "X-Forwarded-Prefix", PREFIX).filter(any -> forwarded).orElse("");
    return new PublicAddress(
        scheme + "://" + host,
        prefix.endsWith("/") ? prefix.substring(0, prefix.length() - 1) : prefix);
  }

  /** The first value of a header, which the outermost proxy wrote, if it has the right form. */
  private static Optional<String> header(HttpServletRequest request, String name, Pattern form) {
    return Optional.ofNullable(request.getHeader(name))
        .map(value -> value.split(",", 2)[0].strip())
        .filter(value -> form.matcher(value).matches());
  }
}
