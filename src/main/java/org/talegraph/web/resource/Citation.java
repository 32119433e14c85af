package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Cited;
import org.talegraph.profile.PageKeys;
import org.talegraph.record.Labels;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.web.page.Layout;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.page.Page.Download;

/**
 * How to cite a resource as this release has it, and where its RDF is.
 *
 * @param parts what the profile cites of a record, in the order of a citation
 * @param work the title of the release
 * @param url where this server shows the resource as this release has it
 * @param path that of its page, in any release
 * @param files the same for reference managers
 */
public record Citation(
    String label,
    String id,
    PageKeys.Genre genre,
    List<CitedPart> parts,
    String work,
    String releaseId,
    @Nullable String publisher,
    @Nullable String issued,
    String iri,
    String url,
    String path,
    List<Download> files,
    List<Download> downloads) {
  private static final Pattern YEAR = Pattern.compile("[0-9]{4}");

  /** The values of one field; {@code role} is its label. */
  record CitedPart(Cited kind, String role, List<String> values) {
    /** People are cited with their roles. The rest speaks for itself. */
    String text() {
      return (kind == Cited.AUTHOR || kind == Cited.CONTRIBUTOR ? role + ": " : "")
          + StringUtils.stripEnd(String.join("; ", values), ".");
    }
  }

  public static Citation of(Archive archive, Node resource) {
    ReleaseInfo info = archive.release().info();
    String iri = resource.getURI();
    String url = archive.exchange().url(archive.path(iri));
    Graph frozen = archive.release().dataset().getDefaultGraph();
    // A classifier run is shown beside a release, but is no part of it.
    boolean inRelease =
        frozen.contains(resource, Node.ANY, Node.ANY)
            || frozen.contains(Node.ANY, Node.ANY, resource);
    Optional<Hit> record = archive.record(resource);
    String site = archive.exchange().ownSite().settings().name();
    return new Citation(
        StringUtils.stripEnd(archive.label(resource), "."),
        record.map(Hit::id).orElseGet(() -> Labels.localName(iri)),
        record.isPresent() ? archive.profile().pages().genre() : PageKeys.Genre.DOCUMENT,
        record.map(hit -> parts(archive, hit)).orElse(List.of()),
        Layout.nameOf(archive.release()),
        info.id().value(),
        Stream.of(info.publisher(), site, info.creator())
            .filter(StringUtils::isNotEmpty)
            .findFirst()
            .orElse(null),
        info.issued(),
        iri,
        inRelease ? archive.pinned(url) : url,
        archive.path(iri),
        inRelease ? files(archive.address(iri)) : List.of(),
        archive.isOwn(iri) ? Download.allOf(archive.address(iri)) : describe(archive, iri));
  }

  /** The resource's page, with what a search engine and a reference manager read of it. */
  public Page page(String title, @Nullable String description, String template, Object model) {
    return Page.about(
        title,
        description,
        template,
        model,
        Stream.concat(downloads.stream(), files.stream()).toList(),
        ReferenceFiles.metadata(this),
        path);
  }

  /** Without a shelfmark that is the label too. */
  List<String> details() {
    return parts.stream().map(CitedPart::text).filter(text -> !text.equals(label)).toList();
  }

  List<String> all(Cited kind) {
    return parts.stream()
        .filter(part -> part.kind == kind)
        .flatMap(part -> part.values.stream())
        .toList();
  }

  /** That of the record. What is no record has that of the release. */
  List<String> year() {
    Stream<String> dates = parts.isEmpty() ? Stream.ofNullable(issued) : all(Cited.DATE).stream();
    return dates
        .flatMap(date -> YEAR.matcher(date).results())
        .map(MatchResult::group)
        .limit(1)
        .toList();
  }

  private static List<CitedPart> parts(Archive archive, Hit record) {
    List<CitedPart> parts = new ArrayList<>();
    for (Field field : archive.profile().fields()) {
      Fact fact = Fact.of(archive, record, field);
      if (field.cited().isPresent() && fact.isStated()) {
        parts.add(
            new CitedPart(
                field.cited().get(), fact.name(), fact.links().stream().map(Link::label).toList()));
      }
    }
    parts.sort(Comparator.comparing(CitedPart::kind));
    return parts;
  }

  private static List<Download> files(String address) {
    return List.of(
        new Download("RIS", ReferenceFiles.RIS, Link.with(address, "format", "ris")),
        new Download("BibTeX", ReferenceFiles.BIBTEX, Link.with(address, "format", "bibtex")));
  }

  /** {@code /rdf/…} cannot name a resource outside the base, but a query can. */
  private static List<Download> describe(Archive archive, String iri) {
    String query = Queries.DESCRIBE.about(iri).toString();
    String endpoint = archive.exchange().link("/releases/" + archive.release().id() + "/sparql");
    return Download.allOf(Link.with(endpoint, "query", query));
  }
}
