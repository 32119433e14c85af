package org.talegraph.web;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.compose.Union;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.linkeddata.Ontology;
import org.talegraph.linkeddata.Pages;
import org.talegraph.sparql.SideGraph;
import org.talegraph.store.OpenRelease;
import org.talegraph.web.folktale.ClassifierResult;
import org.talegraph.web.folktale.RecordingPage;
import org.talegraph.web.page.Layout;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.resource.Archive;
import org.talegraph.web.resource.Citation;
import org.talegraph.web.resource.OntologyPage;
import org.talegraph.web.resource.ReferenceFiles;
import org.talegraph.web.resource.ResourcePage;
import org.talegraph.web.resource.Vocabulary;

/** Chooses and renders the page for a resource. */
public final class ResourcePages implements Pages {
  private final Configuration configuration;
  private final Function<OpenRelease, Optional<SideGraph>> sideGraphs;

  public ResourcePages(
      Configuration configuration, Function<OpenRelease, Optional<SideGraph>> sideGraphs) {
    this.configuration = configuration;
    this.sideGraphs = sideGraphs;
  }

  @Override
  public Answer resource(Exchange exchange, OpenRelease release, Node resource) {
    return find(exchange, release, resource).orElseThrow(() -> unknown(release, resource));
  }

  @Override
  public Answer citation(Exchange exchange, OpenRelease release, Node resource, String format) {
    return read(
            exchange,
            release,
            archive ->
                Optional.of(resource)
                    .filter(archive::mentions)
                    .map(known -> Citation.of(archive, known)))
        .map(
            citation ->
                format.equals("ris")
                    ? ReferenceFiles.ris(citation)
                    : ReferenceFiles.bibtex(citation))
        .orElseThrow(() -> unknown(release, resource));
  }

  private static TalegraphException unknown(OpenRelease release, Node resource) {
    return TalegraphException.notFound(
        "Release %s says nothing about %s. The address may be mistyped, or belong to another release."
            .formatted(release.id(), resource.getURI()));
  }

  @Override
  public Answer ontology(Exchange exchange, OpenRelease release) {
    return render(exchange, release, OntologyPage::of);
  }

  Optional<Answer> find(Exchange exchange, OpenRelease release, Node resource) {
    return read(exchange, release, archive -> pageOf(archive, resource))
        .map(page -> Layout.render(exchange, release, page));
  }

  Answer render(Exchange exchange, OpenRelease release, Function<Archive, Page> page) {
    return Layout.render(exchange, release, read(exchange, release, page));
  }

  /** Unlike a plain 404, this leads on to the IRI, which may well be another site's. */
  static Answer notDescribed(Exchange exchange, OpenRelease release, String iri) {
    Page page =
        Page.of(
            exchange.visitor().messages().say("Not in this release"),
            "not-described",
            Link.outward(iri, iri));
    return Layout.render(exchange, release, page);
  }

  private Optional<Page> pageOf(Archive archive, Node resource) {
    Optional<SideGraph> results = sideGraphs.apply(archive.release());
    if (RecordingPage.shows(archive, resource)) {
      List<ClassifierResult> runs =
          results.map(side -> ClassifierResult.of(archive, side, resource)).orElse(List.of());
      return Optional.of(RecordingPage.of(archive, resource, runs));
    }
    Vocabulary vocabulary = vocabulary(archive.release());
    Archive source = vocabulary.defines(resource) ? archive.over(vocabulary.ontology()) : archive;
    return genericPage(source, resource)
        .or(() -> results.flatMap(side -> pageOfResult(archive, side, resource)));
  }

  /** A run and its parts point into the release, whose labels their page should show. */
  private static Optional<Page> pageOfResult(Archive archive, SideGraph side, Node resource) {
    return side.read(
        results -> genericPage(archive.over(new Union(results, archive.graph())), resource));
  }

  private static Optional<Page> genericPage(Archive archive, Node resource) {
    return archive.mentions(resource)
        ? Optional.of(ResourcePage.of(archive, resource))
        : Optional.empty();
  }

  private <T> T read(Exchange exchange, OpenRelease release, Function<Archive, T> reader) {
    Vocabulary vocabulary = vocabulary(release);
    return release
        .dataset()
        .calculateRead(() -> reader.apply(new Archive(exchange, release, vocabulary)));
  }

  private Vocabulary vocabulary(OpenRelease release) {
    return release.part(
        Vocabulary.class,
        open -> new Vocabulary(open.profile(), Ontology.of(open, configuration).graph()));
  }
}
