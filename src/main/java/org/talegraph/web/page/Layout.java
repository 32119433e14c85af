package org.talegraph.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.json.Json;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.site.MapTiles;
import org.talegraph.site.Messages;
import org.talegraph.site.SiteSettings;
import org.talegraph.site.Translations;
import org.talegraph.store.OpenRelease;

/** Sets a page between the site's menu and footer, under the Content-Security-Policy. */
public final class Layout {
  private static final String PRODUCT = "Talegraph";
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self'; "
          + "img-src 'self' data:%s; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; "
          + "style-src 'self'";

  private static final List<String> SHARED_STYLES =
      List.of("css/fonts.css", "css/base.css", "css/parts.css", "css/controls.css");

  /** What every template can use. */
  private record Site(String root, String assets, @Nullable Colophon release, SiteSettings own) {}

  /** {@code superseded} is true where the reader has asked for a release that is not current. */
  private record Colophon(
      String id,
      String base,
      String name,
      @Nullable String description,
      @Nullable String publisher,
      @Nullable Link license,
      String recordsNoun,
      boolean superseded,
      boolean unpublished) {
    static Colophon of(OpenRelease release, Exchange exchange, Messages messages) {
      ReleaseInfo info = release.info();
      return new Colophon(
          info.id().value(),
          info.base(),
          nameOf(release),
          info.description(),
          info.publisher(),
          info.license() == null ? null : Link.outward(info.license(), info.license()),
          messages.say(release.profile().recordsNoun()),
          !exchange.currentId().equals(Optional.of(release.id())),
          exchange.listing(release.id()).published() == null);
    }
  }

  private record MenuEntry(String label, String path, boolean current, boolean pinnable) {}

  private record Language(String tag, String name, boolean current) {}

  /** The {@code messages} are JSON, for the scripts. */
  private record Frame(
      Page page,
      String title,
      String canonical,
      @Nullable MapTiles tiles,
      String siteName,
      String logo,
      List<String> styles,
      List<MenuEntry> menu,
      String language,
      String script,
      boolean translated,
      List<Language> languages,
      String messages,
      String linkedData,
      String body) {}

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
    Messages messages = exchange.visitor().messages();
    SiteSettings own = exchange.ownSite().settings();
    Site site =
        new Site(
            exchange.link(""),
            exchange.link(Assets.folder()),
            release.map(open -> Colophon.of(open, exchange, messages)).orElse(null),
            own);
    String name = own.name().isEmpty() ? release.map(Layout::nameOf).orElse(PRODUCT) : own.name();
    Frame frame =
        new Frame(
            page,
            (page.section() == null ? page.title() : messages.say(page.title())) + " · " + name,
            canonical(exchange, page, site.release),
            exchange.ownSite().tiles().orElse(null),
            own.name().isEmpty() ? PRODUCT : own.name(),
            exchange.link(own.logo() == null ? Assets.folder() + "/mark.svg" : own.logo().path()),
            styles(page),
            menu(page, release, own, messages),
            messages.tag(),
            StringUtils.capitalize(messages.script().name().toLowerCase(Locale.ROOT)),
            !messages.tag().equals(Translations.ENGLISH),
            exchange.ownSite().translations().all().stream()
                .map(
                    other ->
                        new Language(other.tag(), other.name(), other.tag().equals(messages.tag())))
                .toList(),
            inScript(messages.texts()),
            page.linkedData() == null ? "" : inScript(page.linkedData()),
            Templates.render(page.template(), messages, page.model(), site));
    byte[] html = Templates.render("layout", messages, frame, site).getBytes(UTF_8);
    return Answer.of("text/html; charset=utf-8", html)
        .withHeader("Content-Security-Policy", policy(page, exchange.ownSite().tiles()))
        .withHeader("Content-Language", messages.tag())
        .withHeader("Referrer-Policy", "same-origin");
  }

  /** JSON in which no text can end the element that holds it. */
  private static String inScript(Object value) {
    return Json.MAPPER.valueToTree(value).toString().replace("<", "\\u003c");
  }

  /** YASGUI's hint about a syntax error has style attributes. */
  private static String policy(Page page, Optional<MapTiles> tiles) {
    String policy = POLICY.formatted(tiles.map(server -> " " + server.origin()).orElse(""));
    return page.section() == Section.SPARQL ? policy + "; style-src-attr 'unsafe-inline'" : policy;
  }

  /** A page of the current release is at home where no release is named. */
  private static String canonical(Exchange exchange, Page page, @Nullable Colophon release) {
    String address =
        exchange.url(Objects.requireNonNullElse(page.path(), exchange.request().getRequestURI()));
    if (release != null && release.superseded) {
      address = Link.with(address, "release", release.id);
    }
    for (String name : List.of("id", "list", "page")) {
      for (String value : exchange.params(name)) {
        address = Link.with(address, name, value);
      }
    }
    return address;
  }

  private static List<String> styles(Page page) {
    List<String> own =
        page.section() == null
            ? List.of("css/resource.css", "css/figures.css", "css/reading.css")
            : page.section().styles();
    return Stream.concat(SHARED_STYLES.stream(), own.stream()).toList();
  }

  private static List<MenuEntry> menu(
      Page page, Optional<OpenRelease> release, SiteSettings own, Messages messages) {
    return Arrays.stream(Section.values())
        .filter(
            section ->
                section != Section.SETTINGS && (section != Section.ABOUT || own.hasAboutPage()))
        .filter(
            section ->
                release
                    .map(open -> section.isOfferedBy(open.profile()))
                    .orElse(!section.needsRelease()))
        .map(
            section ->
                new MenuEntry(
                    messages.say(section.label()),
                    section.path(),
                    section == page.section(),
                    section.showsAnyRelease()))
        .toList();
  }
}
