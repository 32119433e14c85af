package org.talegraph.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talegraph.catalog.ReleaseEntry;
import org.talegraph.config.Settings;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.index.Hit;
import org.talegraph.index.RecordIndex;
import org.talegraph.linkeddata.IriPath;
import org.talegraph.search.Indexes;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;
import org.talegraph.web.page.Section;

/** {@code /robots.txt} and {@code /sitemap.xml}. */
public final class CrawlerRoutes {
  private static final String SITEMAP = "/sitemap.xml";
  private static final int MOST_ADDRESSES = 50_000;

  /** What is costly, endless or private. */
  private static final List<String> CLOSED =
      List.of(
          "/admin/",
          "/app/compare",
          "/app/language/",
          "/data",
          "/queries/",
          "/search",
          "/similar",
          "/sparql",
          "/releases/*/diff/",
          "/releases/*/queries/",
          "/releases/*/sparql",
          "/rdf/*release=",
          "/app/records",
          "/app/resource*release=");

  private static final List<Section> SECTIONS =
      List.of(
          Section.EXPLORE,
          Section.TYPES,
          Section.PEOPLE,
          Section.PLACES,
          Section.QUERIES,
          Section.ONTOLOGY,
          Section.RELEASES);

  private final Store store;
  private final int pageSize;

  public CrawlerRoutes(Store store, Settings settings) {
    this.store = store;
    this.pageSize = settings.count("sitemap.page");
    if (pageSize < 1 || pageSize > MOST_ADDRESSES) {
      throw settings.unreadable("sitemap.page", "from 1 to " + MOST_ADDRESSES);
    }
  }

  public void addTo(Routes routes) {
    routes.get("/robots.txt", CrawlerRoutes::robots);
    routes.get(SITEMAP, this::sitemap);
  }

  private static void robots(Exchange exchange) throws IOException {
    StringJoiner lines = new StringJoiner("\n", "User-agent: *\n", "\n");
    CLOSED.forEach(path -> lines.add("Disallow: " + exchange.link(path)));
    lines.add("").add("Sitemap: " + exchange.url(SITEMAP));
    exchange.send(200, "text/plain; charset=utf-8", lines.toString().getBytes(UTF_8));
  }

  /** Where the addresses fill several pages, the plain address is their index. */
  private void sitemap(Exchange exchange) throws IOException {
    OpenRelease release = exchange.release();
    List<String> own = ownPages(release);
    int pages = Math.ceilDiv(own.size() + Indexes.of(release).size(), pageSize);
    int page = exchange.number("page", pages == 1 ? 1 : 0, 1, pages);
    exchange.cached(
        own.toString(),
        () ->
            page == 0
                ? document(
                    "sitemapindex",
                    "sitemap",
                    IntStream.rangeClosed(1, pages).mapToObj(number -> SITEMAP + "?page=" + number),
                    exchange)
                : document("urlset", "url", pathsOn(page, own, release), exchange));
  }

  private List<String> ownPages(OpenRelease release) {
    return Stream.concat(
            SECTIONS.stream()
                .filter(section -> section.isOfferedBy(release.profile()))
                .map(Section::path),
            store.catalog().published().stream().map(listing -> ReleaseEntry.pageOf(listing.id())))
        .toList();
  }

  private Stream<String> pathsOn(int page, List<String> own, OpenRelease release) {
    RecordIndex index = Indexes.of(release);
    IntFunction<Hit> records = index.byNumber(List.of());
    return IntStream.range(
            (page - 1) * pageSize, Math.min(page * pageSize, own.size() + index.size()))
        .boxed()
        .flatMap(
            position ->
                position < own.size()
                    ? Stream.of(own.get(position))
                    : Stream.ofNullable(records.apply(position - own.size()).iri())
                        .map(iri -> IriPath.ascii(IriPath.ofPage(release.info().base(), iri))));
  }

  private static Answer document(
      String root, String entry, Stream<String> paths, Exchange exchange) {
    XmlOut xml = new XmlOut();
    xml.element(
        root,
        () -> paths.forEach(path -> xml.element(entry, () -> xml.text("loc", exchange.url(path)))),
        "xmlns",
        "http://www.sitemaps.org/schemas/sitemap/0.9");
    return Answer.of("application/xml; charset=utf-8", xml.finish());
  }
}
