package org.talegraph.web.folktale;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.Matches;
import org.talegraph.index.RecordIndex;
import org.talegraph.index.Selection;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.page.Section;
import org.talegraph.web.resource.Archive;
import org.talegraph.web.resource.Citation;
import org.talegraph.web.resource.RecordList;

/**
 * The page of one recording of a tale.
 *
 * @param heading its title, or else its shelfmark
 * @param shelfmark null if there is none, or it is the heading
 * @param leading who, where and when
 * @param types the archive's own types, in any index
 * @param results what classifiers and their reviewers say, which is no part of the release
 */
public record RecordingPage(
    Prose heading,
    @Nullable String shelfmark,
    List<Prose> summaries,
    List<Marked> transcripts,
    Plot plot,
    List<Prose> translations,
    List<Prose> notes,
    boolean restricted,
    List<CatalogueEntry.Line> leading,
    List<CatalogueEntry.Line> lines,
    List<Type> types,
    List<ClassifierResult> results,
    Citation citation) {

  private static final int VARIANTS_LISTED = 3;

  /** A text, with its language where it is known. */
  record Prose(String text, String language) {}

  record Marked(List<Plot.Piece> pieces, String language) {}

  record Type(Link link, @Nullable Link definition, List<Variants> variants) {}

  /** Some of the other recordings of one type. */
  record Variants(String count, Link all, List<RecordList.Entry> entries) {}

  public static boolean shows(Archive archive, Node resource) {
    return Section.TYPES.isOfferedBy(archive.profile())
        && G.hasType(archive.graph(), resource, Rft.TALE_RECORDING);
  }

  public static Page of(Archive archive, Node recording, List<ClassifierResult> results) {
    CatalogueEntry entry = new CatalogueEntry(archive, recording);
    String label = archive.label(recording);
    Prose heading =
        prose(archive, recording, Dcterms.TITLE).stream()
            .filter(title -> title.text().equals(label))
            .findFirst()
            .orElse(new Prose(label, ""));
    String shelfmark =
        archive.texts(recording, Dcterms.BIBLIOGRAPHIC_CITATION).stream()
            .filter(text -> !text.equals(label))
            .findFirst()
            .orElse(null);
    List<Node> types = entry.types();
    Plot plot = Plot.of(archive, recording);
    RecordingPage page =
        new RecordingPage(
            heading,
            shelfmark,
            prose(archive, recording, Dcterms.DESCRIPTION),
            transcripts(archive, recording, plot),
            plot,
            prose(archive, recording, Rft.TRANSLATION),
            prose(archive, recording, Skos.NOTE),
            entry.isRestricted(),
            entry.leading(),
            entry.lines(),
            types.stream().map(type -> type(archive, recording, type)).toList(),
            results,
            Citation.of(archive, recording));
    String summary = page.summaries.isEmpty() ? null : page.summaries.getFirst().text();
    return page.citation.page(label, summary, "recording", page);
  }

  boolean hasResults() {
    return !results.isEmpty();
  }

  /** Of several transcripts, the offsets are those of the first in the order of their texts. */
  private static List<Marked> transcripts(Archive archive, Node recording, Plot plot) {
    List<Marked> marked = new ArrayList<>();
    for (Prose text :
        prose(archive, recording, Rft.TRANSCRIPT).stream()
            .sorted(Comparator.comparing(Prose::text))
            .toList()) {
      marked.add(
          new Marked(
              (marked.isEmpty() ? plot : new Plot(List.of())).mark(text.text, new BitSet()),
              text.language));
    }
    return marked;
  }

  private static List<Prose> prose(Archive archive, Node recording, Node property) {
    return archive.objects(recording, property).stream()
        .filter(Node::isLiteral)
        .map(text -> new Prose(text.getLiteralLexicalForm(), text.getLiteralLanguage()))
        .toList();
  }

  private static Type type(Archive archive, Node recording, Node type) {
    return new Type(
        archive.link(type),
        archive.text(type, Skos.DEFINITION).orElse(null),
        variants(archive, recording, type).toList());
  }

  private static Stream<Variants> variants(Archive archive, Node recording, Node type) {
    if (!type.isURI()) {
      return Stream.empty();
    }
    return archive.index().facetValues(type.getURI()).entrySet().stream()
        .limit(1)
        .flatMap(
            facet -> {
              Selection selection =
                  Selection.of(Map.of(facet.getKey(), List.of(facet.getValue().value())));
              return variants(archive, recording, type, archive.index().select(selection));
            });
  }

  private static Stream<Variants> variants(
      Archive archive, Node recording, Node type, Matches matches) {
    List<RecordList.Entry> others =
        matches.hits(RecordIndex.RELEVANCE, 0, VARIANTS_LISTED + 1).stream()
            .filter(hit -> !recording.getURI().equals(hit.iri()))
            .limit(VARIANTS_LISTED)
            .map(hit -> RecordList.Entry.of(archive, hit, type.getURI()))
            .toList();
    Link link = archive.link(type);
    Link all =
        new Link(
            archive.say("All {0} recordings", archive.messages().number(matches.total())),
            link.href());
    return others.isEmpty()
        ? Stream.empty()
        : Stream.of(new Variants(archive.messages().number(matches.total() - 1L), all, others));
  }
}
