package org.talegraph.admin;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.site.Logo;
import org.talegraph.site.OwnSite;
import org.talegraph.site.SiteSettings;

/** The site's own name, texts and logo. */
public final class SiteRoutes {
  private static final long LARGEST_BODY = 256 << 10;

  /** The logo is an address, or absent. */
  record View(
      String name,
      String about,
      String contact,
      String language,
      @Nullable String logo,
      Map<String, String> languages) {}

  private SiteRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/admin/site", Access.CURATOR, SiteRoutes::show);
    routes.add("PUT", "/admin/site", Access.CURATOR, SiteRoutes::change);
    routes.add(
        "PUT",
        "/admin/site/logo",
        Access.CURATOR,
        x -> changeLogo(x, Logo.of(x.body(Logo.LARGEST))));
    routes.add("DELETE", "/admin/site/logo", Access.CURATOR, x -> changeLogo(x, null));
  }

  private static void change(Exchange exchange) throws IOException {
    SiteSettings.Change change = exchange.body(SiteSettings.Change.class, LARGEST_BODY);
    OwnSite site = exchange.ownSite();
    site.change(settings -> settings.with(change, site.translations()));
    show(exchange);
  }

  private static void changeLogo(Exchange exchange, @Nullable Logo logo) throws IOException {
    exchange.ownSite().change(settings -> settings.with(logo));
    show(exchange);
  }

  private static void show(Exchange exchange) throws IOException {
    SiteSettings settings = exchange.ownSite().settings();
    Map<String, String> languages = new LinkedHashMap<>();
    exchange
        .ownSite()
        .translations()
        .all()
        .forEach(messages -> languages.put(messages.tag(), messages.name()));
    exchange.json(
        200,
        new View(
            settings.name(),
            settings.about(),
            settings.contact(),
            settings.language(),
            settings.logo() == null ? null : exchange.link(settings.logo().path()),
            languages));
  }
}
