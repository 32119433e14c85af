package org.talegraph.web;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.catalog.ReleaseEntry;
import org.talegraph.catalog.SchemaDataset;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Problem;
import org.talegraph.http.Routes;
import org.talegraph.linkeddata.Pages;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Listing;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;
import org.talegraph.web.folktale.ComparisonPage;
import org.talegraph.web.folktale.TypeTree;
import org.talegraph.web.page.Assets;
import org.talegraph.web.page.Layout;
import org.talegraph.web.page.Page;
import org.talegraph.web.page.Section;
import org.talegraph.web.resource.Archive;
import org.talegraph.web.resource.NameIndex;
import org.talegraph.web.resource.RecordList;

/** The routes of the web app: {@code /} and all under {@code /app}. */
public final class WebApp {
  private static final String RECORDS = "/app/records";

  private final Store store;
  private final ResourcePages pages;

  public WebApp(Store store, ResourcePages pages) {
    this.store = store;
    this.pages = pages;
  }

  public void addTo(Routes routes) {
    routes.get(Assets.ROUTE, Assets::serve);
    addScripted(routes, Section.EXPLORE, "explore");
    addScripted(routes, Section.CLASSIFY, "classify");
    addScripted(routes, Section.REVIEW, "review");
    addScripted(routes, Section.SPARQL, "sparql");
    addScripted(routes, Section.API, "api");
    addScripted(routes, Section.QUERIES, "queries");
    routes.get(Section.QUERIES.path() + "/{name}", WebApp::sendQuery);
    routes.get(Section.PEOPLE.path(), x -> sendRendered(x, Section.PEOPLE, NameIndex::ofPeople));
    routes.get(Section.PLACES.path(), x -> sendRendered(x, Section.PLACES, NameIndex::ofPlaces));
    routes.get(Section.RELEASES.path(), this::sendReleases);
    addScripted(routes, Section.ABOUT, "about");
    addScripted(routes, Section.SETTINGS, "site");
    SiteFiles.addTo(routes);
    routes.get(Section.TYPES.path(), x -> sendRendered(x, Section.TYPES, TypeTree::of));
    routes.get(RECORDS, x -> sendRendered(x, Section.EXPLORE, WebApp::allRecords));
    routes.get("/app/compare", x -> sendRendered(x, Section.TYPES, ComparisonPage::of));
    routes.get("/app/resource", this::sendResource);
    routes.showProblemsWith(this::problemPage);
  }

  /** A page whose script fetches what it shows. */
  private void addScripted(Routes routes, Section section, String template) {
    routes.get(
        section.path(),
        exchange -> {
          Optional<OpenRelease> release = releaseFor(exchange, section);
          Page page =
              release.isEmpty() && section.needsRelease()
                  ? Page.of(
                      exchange.visitor().messages().say("Nothing is published yet"),
                      "no-release",
                      Map.of())
                  : Page.of(section, template, Map.of());
          exchange.send(200, Layout.render(exchange, release, page));
        });
  }

  /**
   * The script shows the release that is named. Only a public one is described to search engines.
   */
  private void sendReleases(Exchange exchange) throws IOException {
    Page page = Page.of(Section.RELEASES, "releases", Map.of());
    Optional<ReleaseId> named =
        exchange.param("release").filter(ReleaseId::isValid).map(ReleaseId::new);
    Optional<Listing> shown =
        named
            .or(store::current)
            .flatMap(store.catalog()::findPublished)
            .filter(listing -> store.soundness().check(listing, Seal.Depth.SIZES).isEmpty());
    if (shown.isPresent()) {
      page =
          page.describing(
              SchemaDataset.of(exchange.release(shown.get().id()), shown.get(), exchange::url),
              named.map(ReleaseEntry::pageOf).orElse(Section.RELEASES.path()));
    }
    exchange.send(200, renderDespiteDamage(exchange, page));
  }

  private static void sendQuery(Exchange exchange) throws IOException {
    Page page = Page.of(Section.QUERIES, "query", Map.of("name", exchange.path("name")));
    exchange.send(200, Layout.render(exchange, exchange.requestedRelease(), page));
  }

  private void sendRendered(Exchange exchange, Section section, Function<Archive, Page> page)
      throws IOException {
    OpenRelease release = offering(section, exchange.requestedRelease());
    // The page says whether its release is the current one.
    String key =
        "%s %s %s"
            .formatted(
                store.current(), exchange.ownSite().version(), exchange.visitor().messages().tag());
    exchange.cached(key, () -> pages.render(exchange, release, page));
  }

  /** The page of a resource that {@code /rdf/…} cannot name, as it lies outside the base. */
  private void sendResource(Exchange exchange) throws IOException {
    String iri =
        exchange
            .param("iri")
            .orElseThrow(() -> TalegraphException.invalid("Name a resource with ?iri=."));
    OpenRelease release = exchange.requestedRelease();
    Optional<String> format = exchange.param("format").filter(Pages.CITATIONS::contains);
    if (format.isPresent()) {
      exchange.send(
          200, pages.citation(exchange, release, NodeFactory.createURI(iri), format.get()));
      return;
    }
    Optional<Answer> page = pages.find(exchange, release, NodeFactory.createURI(iri));
    exchange.send(
        page.isPresent() ? 200 : 404,
        page.orElseGet(() -> ResourcePages.notDescribed(exchange, release, iri)));
  }

  private Answer problemPage(Exchange exchange, Problem problem) {
    String title = exchange.visitor().messages().say(problem.title());
    Page page =
        Page.of(
            title,
            "problem",
            Map.of("status", problem.status(), "title", title, "detail", problem.detail()));
    return renderDespiteDamage(exchange, page);
  }

  /** For the pages that report a damaged release, and repair it. */
  private Answer renderDespiteDamage(Exchange exchange, Page page) {
    try {
      return Layout.render(exchange, current(exchange), page);
    } catch (TalegraphException unreadableRelease) {
      return Layout.render(exchange, Optional.empty(), page);
    }
  }

  private Optional<OpenRelease> releaseFor(Exchange exchange, Section section) {
    boolean named =
        section.showsAnyRelease()
            && exchange.param("release").filter(id -> !id.isEmpty()).isPresent();
    Optional<OpenRelease> release =
        named ? Optional.of(exchange.requestedRelease()) : current(exchange);
    return release.map(shown -> offering(section, shown));
  }

  private Optional<OpenRelease> current(Exchange exchange) {
    return store.current().map(id -> exchange.release());
  }

  private static OpenRelease offering(Section section, OpenRelease release) {
    if (!section.isOfferedBy(release.profile())) {
      throw TalegraphException.notFound(
          "The page “%s” does not apply to this release, which follows the model “%s”."
              .formatted(section.label(), release.profile().title()));
    }
    return release;
  }

  private static Page allRecords(Archive archive) {
    RecordList list = RecordList.ofAll(archive, archive.here(RECORDS));
    return Page.of(list.heading(), "records", list);
  }
}
