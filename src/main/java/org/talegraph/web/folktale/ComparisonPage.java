package org.talegraph.web.folktale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.index.RecordIndex;
import org.talegraph.index.Selection;
import org.talegraph.variant.Wording;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.resource.Archive;

/** Two to four recordings side by side. */
public record ComparisonPage(List<Side> sides, List<Aligned> facts) {
  private static final int FEWEST = 2;
  private static final int MOST = 4;

  /** {@code without} leads to the comparison of the others, if they are enough. */
  record Side(
      Link link,
      @Nullable String without,
      String language,
      List<Plot.Piece> pieces,
      Plot plot,
      boolean restricted) {}

  /** One line of the catalogue, with the values of each recording. */
  record Aligned(String name, List<Cell> cells) {}

  record Cell(List<Shown> values) {}

  record Shown(Link link, boolean shared) {}

  public static Page of(Archive archive) {
    List<String> ids = archive.exchange().params("id").stream().distinct().toList();
    if (ids.size() < FEWEST || ids.size() > MOST) {
      throw TalegraphException.invalid(
          "Choose two to four recordings to compare, as in ?id=one&id=other.");
    }
    List<Node> recordings = ids.stream().map(id -> recording(archive, id)).toList();
    List<Link> texts = recordings.stream().map(recording -> text(archive, recording)).toList();
    List<Wording> wordings = texts.stream().map(text -> Wording.of(text.label())).toList();
    List<Side> sides = new ArrayList<>();
    for (int own = 0; own < ids.size(); own++) {
      Node recording = recordings.get(own);
      Plot plot = Plot.of(archive, recording);
      Set<Node> motifs = new HashSet<>();
      others(recordings, own)
          .forEach(
              other ->
                  archive
                      .objects(other, Prov.WAS_DERIVED_FROM)
                      .forEach(content -> motifs.addAll(archive.objects(content, Rft.HAS_MOTIF))));
      Plot sharedMotifs =
          new Plot(
              plot.steps().stream()
                  .filter(step -> archive.text(recording, Rft.TRANSCRIPT).isPresent())
                  .filter(step -> !Collections.disjoint(step.motifs(), motifs))
                  .toList());
      sides.add(
          new Side(
              archive.link(recording),
              ids.size() > FEWEST ? address(archive, others(ids, own)) : null,
              Objects.requireNonNullElse(texts.get(own).language(), ""),
              sharedMotifs.mark(
                  texts.get(own).label(), wordings.get(own).sharedWith(others(wordings, own))),
              plot,
              archive.profile().restricts(archive.graph(), recording)));
    }
    String title = sides.stream().map(side -> side.link.label()).collect(Collectors.joining(" | "));
    return Page.of(title, "compare", new ComparisonPage(sides, facts(archive, recordings)));
  }

  boolean hasPlots() {
    return sides.stream().anyMatch(side -> side.plot.hasSteps());
  }

  private static List<Aligned> facts(Archive archive, List<Node> recordings) {
    List<Map<String, List<Link>>> entries =
        recordings.stream()
            .map(recording -> new CatalogueEntry(archive, recording).compared())
            .toList();
    List<Aligned> facts = new ArrayList<>();
    for (String name : entries.getFirst().keySet()) {
      List<List<Link>> values =
          entries.stream().map(entry -> entry.getOrDefault(name, List.of())).toList();
      Function<Link, Shown> shown =
          link -> new Shown(link, values.stream().filter(own -> own.contains(link)).count() > 1);
      if (values.stream().anyMatch(own -> !own.isEmpty())) {
        facts.add(
            new Aligned(
                name,
                values.stream().map(own -> new Cell(own.stream().map(shown).toList())).toList()));
      }
    }
    return facts;
  }

  /** Its transcript, or else its summary. */
  private static Link text(Archive archive, Node recording) {
    return archive
        .text(recording, Rft.TRANSCRIPT)
        .or(() -> archive.text(recording, Dcterms.DESCRIPTION))
        .orElse(new Link("", null));
  }

  private static Node recording(Archive archive, String id) {
    // RDF may state an id in another way, and the search index knows them all.
    Stream<Node> searched =
        Stream.of(Selection.of('"' + id + '"'))
            .flatMap(
                selection ->
                    archive.index().select(selection).all(RecordIndex.RELEVANCE, List.of()))
            .filter(hit -> hit.id().equals(id) && hit.iri() != null)
            .map(hit -> NodeFactory.createURI(hit.iri()));
    return Stream.concat(
            G.listPO(archive.graph(), Dcterms.IDENTIFIER, NodeFactory.createLiteralString(id))
                .stream(),
            searched)
        .filter(node -> RecordingPage.shows(archive, node))
        .findFirst()
        .orElseThrow(
            () ->
                TalegraphException.notFound(
                    "Release %s has no recording %s.".formatted(archive.release().id(), id)));
  }

  private static String address(Archive archive, List<String> ids) {
    String address = archive.here("/app/compare");
    for (String id : ids) {
      address = Link.with(address, "id", id);
    }
    return address;
  }

  private static <T> List<T> others(List<T> all, int own) {
    return IntStream.range(0, all.size()).filter(index -> index != own).mapToObj(all::get).toList();
  }
}
