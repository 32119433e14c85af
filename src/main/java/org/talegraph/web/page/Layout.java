package org.talegraph.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.OpenRelease;

/** Sets a page between the site's menu and footer, under the Content-Security-Policy. */
public final class Layout {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self'; "
          + "img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; "
          + "style-src 'self'";

  private static final List<String> SHARED_STYLES =
      List.of("css/fonts.css", "css/base.css", "css/parts.css", "css/controls.css");

  /** What every template can use. */
  private record Site(String root, String assets, @Nullable Colophon release) {}

  /** {@code superseded} is true where the reader has asked for a release that is not current. */
  private record Colophon(
      String id,
      String base,
      String name,
      @Nullable String description,
      @Nullable String publisher,
      @Nullable Link license,
      String recordsNoun,
      boolean superseded) {
    static Colophon of(OpenRelease release, Exchange exchange) {
      ReleaseInfo info = release.info();
      return new Colophon(
          info.id().value(),
          info.base(),
          nameOf(release),
          info.description(),
          info.publisher(),
          info.license() == null ? null : Link.outward(info.license(), info.license()),
          release.profile().recordsNoun(),
          !release.id().equals(exchange.release().id()));
    }
  }

  private record MenuEntry(String label, String path, boolean current, boolean pinnable) {}

  private record Frame(Page page, List<String> styles, List<MenuEntry> menu, String body) {}

  private Layout() {}

  /** What a release is called: its own title, or else that of its model. */
  public static String nameOf(OpenRelease release) {
    return Optional.ofNullable(release.info().title()).orElse(release.profile().title());
  }

  public static Answer render(Exchange exchange, OpenRelease release, Page page) {
    return render(exchange, Optional.of(release), page);
  }

  /** Renders a page that can also be shown before there is a release. */
  public static Answer render(Exchange exchange, Optional<OpenRelease> release, Page page) {
    Site site =
        new Site(
            exchange.link(""),
            exchange.link(Assets.folder()),
            release.map(open -> Colophon.of(open, exchange)).orElse(null));
    String body = Templates.render(page.template(), page.model(), site);
    Frame frame = new Frame(page, styles(page), menu(page, release), body);
    byte[] html = Templates.render("layout", frame, site).getBytes(UTF_8);
    return Answer.of("text/html; charset=utf-8", html)
        .withHeader("Content-Security-Policy", policy(page))
        .withHeader("Referrer-Policy", "same-origin");
  }

  /** YASGUI's hint about a syntax error has style attributes. */
  private static String policy(Page page) {
    return page.section() == Section.SPARQL ? POLICY + "; style-src-attr 'unsafe-inline'" : POLICY;
  }

  private static List<String> styles(Page page) {
    List<String> own =
        page.section() == null ? List.of("css/resource.css") : page.section().styles();
    return Stream.concat(SHARED_STYLES.stream(), own.stream()).toList();
  }

  private static List<MenuEntry> menu(Page page, Optional<OpenRelease> release) {
    return Arrays.stream(Section.values())
        .filter(
            section ->
                release
                    .map(open -> section.isOfferedBy(open.profile()))
                    .orElse(!section.needsRelease()))
        .map(
            section ->
                new MenuEntry(
                    section.label(),
                    section.path(),
                    section == page.section(),
                    section.showsAnyRelease()))
        .toList();
  }
}
