package org.talegraph.http;

import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.talegraph.access.Passes;
import org.talegraph.site.Messages;

/** What a browser says of its reader: the language, and a curator's pass. Both are cookies. */
public final class Visitor {
  private static final String LANGUAGE = "talegraph-language";
  private static final Duration YEAR = Duration.ofDays(365);

  private final Site site;
  private final Exchange exchange;

  Visitor(Site site, Exchange exchange) {
    this.site = site;
    this.exchange = exchange;
  }

  public Messages messages() {
    exchange.variesBy(List.of("Accept-Language"));
    return site.own()
        .translations()
        .choose(
            cookies(LANGUAGE).findFirst(),
            exchange.header("Accept-Language"),
            site.own().settings().language());
  }

  public void speak(String language) {
    set(LANGUAGE, language, YEAR, "Lax");
  }

  public void givePass(String token) {
    set(Passes.COOKIE, site.passes().issue(token), Passes.LIFETIME, "Strict");
  }

  public void takePass() {
    set(Passes.COOKIE, "", Duration.ZERO, "Strict");
  }

  boolean hasPass() {
    return List.of("GET", "HEAD").contains(exchange.request().getMethod())
        && cookies(Passes.COOKIE).anyMatch(site.passes()::isValid);
  }

  private Stream<String> cookies(String name) {
    exchange.variesBy(List.of("Cookie"));
    return Stream.ofNullable(exchange.request().getCookies())
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(name))
        .map(Cookie::getValue);
  }

  private void set(String name, String value, Duration lifetime, String sameSite) {
    exchange
        .response()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=%s; Max-Age=%d; HttpOnly; SameSite=%s%s"
                .formatted(
                    name,
                    value,
                    exchange.link("/"),
                    lifetime.toSeconds(),
                    sameSite,
                    exchange.url("").startsWith("https:") ? "; Secure" : ""));
  }
}
