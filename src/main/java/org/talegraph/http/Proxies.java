package org.talegraph.http;

import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.eclipse.jetty.util.InetAddressPattern;
import org.talegraph.config.Settings;

/**
 * Decides at which address a client sees this server: the configured one, or what a trusted proxy
 * says.
 */
final class Proxies {
  private static final String KEY = "proxies.trusted";
  private static final Pattern RANGE =
      Pattern.compile(
          "(?:[0-9]{1,3}(?:\\.[0-9]{1,3}){3}|[\\p{XDigit}.]*:[\\p{XDigit}:.]*)(?:/[0-9]{1,3})?");

  private final Optional<PublicAddress> configured;
  private final boolean trustsAll;
  private final List<InetAddressPattern> trusted = new ArrayList<>();

  Proxies(Settings settings) {
    configured = PublicAddress.configured(settings);
    trustsAll = settings.text(KEY).equals("*");
    for (String range : StringUtils.split(trustsAll ? "" : settings.text(KEY), ", ")) {
      try {
        // A host name would be looked up once, and then be trusted after it had moved.
        Validate.matchesPattern(range, RANGE.pattern());
        trusted.add(InetAddressPattern.from(range));
      } catch (IllegalArgumentException e) {
        throw settings.unreadable(
            KEY, "*, nothing, or addresses such as 127.0.0.1, ::1, 10.0.0.0/8");
      }
    }
  }

  PublicAddress addressOf(HttpServletRequest request) {
    return configured.orElseGet(() -> PublicAddress.of(request, trusts(request)));
  }

  /** The headers by which the links in an answer may differ. */
  List<String> headers() {
    return configured.isEmpty() && (trustsAll || !trusted.isEmpty())
        ? List.of("X-Forwarded-Host", "X-Forwarded-Proto", "X-Forwarded-Prefix")
        : List.of();
  }

  private boolean trusts(HttpServletRequest request) {
    if (trustsAll) {
      return true;
    }
    InetAddress peer = Uncheck.get(() -> InetAddress.getByName(request.getRemoteAddr()));
    return trusted.stream().anyMatch(range -> range.test(peer));
  }
}
