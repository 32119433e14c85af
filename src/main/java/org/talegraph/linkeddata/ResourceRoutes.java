package org.talegraph.linkeddata;

import static org.talegraph.linkeddata.RdfFormat.HTML;
import static org.talegraph.linkeddata.RdfFormat.JSON_LD;
import static org.talegraph.linkeddata.RdfFormat.N_TRIPLES;
import static org.talegraph.linkeddata.RdfFormat.RDF_XML;
import static org.talegraph.linkeddata.RdfFormat.TURTLE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.sparql.SideGraph;
import org.talegraph.store.OpenRelease;

/** {@code /rdf/{path}}: the resource {@code {base}{path}}, as a page or as RDF. */
public final class ResourceRoutes {
  private static final String ONTOLOGY = "ontology";

  /** The resources that one path stands for, and what is said about them. */
  private record Found(List<Node> resources, Description description) {}

  private final Configuration configuration;
  private final Function<OpenRelease, Optional<SideGraph>> sideGraphs;
  private final Pages pages;

  public ResourceRoutes(
      Configuration configuration,
      Function<OpenRelease, Optional<SideGraph>> sideGraphs,
      Pages pages) {
    this.configuration = configuration;
    this.sideGraphs = sideGraphs;
    this.pages = pages;
  }

  public void addTo(Routes routes) {
    routes.get("/rdf/{*path}", this::answer);
  }

  private void answer(Exchange exchange) throws IOException {
    OpenRelease release = exchange.requestedRelease();
    Optional<String> citation =
        exchange
            .param("format")
            .map(name -> name.toLowerCase(Locale.ROOT))
            .filter(Pages.CITATIONS::contains);
    if (citation.isPresent()) {
      exchange.send(
          200, pages.citation(exchange, release, named(exchange, release), citation.get()));
      return;
    }
    RdfFormat format = RdfFormat.choose(exchange, TURTLE, JSON_LD, N_TRIPLES, RDF_XML, HTML);
    boolean vocabulary = List.of(ONTOLOGY, ONTOLOGY + "/").contains(exchange.path("path"));
    Answer answer;
    if (format == HTML) {
      answer =
          vocabulary
              ? pages.ontology(exchange, release)
              : pages.resource(exchange, release, named(exchange, release));
    } else {
      answer = vocabulary ? wholeOntology(release, format) : describe(exchange, release, format);
    }
    exchange.send(200, answer);
  }

  private Node named(Exchange exchange, OpenRelease release) {
    return find(exchange, release, 1)
        .map(found -> found.resources().getFirst())
        .orElseGet(() -> candidates(exchange, release).getFirst());
  }

  private Answer describe(Exchange exchange, OpenRelease release, RdfFormat format) {
    int page = exchange.number("page", 1, 1, Integer.MAX_VALUE - 1);
    Description description =
        find(exchange, release, page)
            .orElseThrow(
                () ->
                    TalegraphException.notFound(
                        "Release %s says nothing about <%s%s>."
                            .formatted(release.id(), release.info().base(), exchange.path("path"))))
            .description();
    Answer answer = format.answer(description.triples(), release.profile().prefixes());
    if (!description.hasMore()) {
      return answer;
    }
    String next =
        "%s?release=%s&format=%s&page=%s"
            .formatted(
                exchange.url("/rdf/" + exchange.rawPath("path")),
                release.id(),
                format.shortName(),
                page + 1);
    return answer.withHeader("Link", "<" + next + ">; rel=\"next\"");
  }

  /** Looks in the release, then in its ontology, then in the side graph. */
  private Optional<Found> find(Exchange exchange, OpenRelease release, int page) {
    List<Node> candidates = candidates(exchange, release);
    Function<Graph, Optional<Found>> lookUp = graph -> find(graph, candidates, release, page);
    DatasetGraph dataset = release.dataset();
    return dataset
        .calculateRead(() -> lookUp.apply(dataset.getDefaultGraph()))
        .or(() -> lookUp.apply(ontology(release)))
        .or(
            () ->
                sideGraphs
                    .apply(release)
                    .filter(side -> exchange.param("release").isEmpty())
                    .flatMap(side -> side.read(lookUp)));
  }

  private static Optional<Found> find(
      Graph graph, List<Node> candidates, OpenRelease release, int page) {
    for (Node candidate : candidates) {
      List<Node> resources = new ArrayList<>(List.of(candidate));
      resources.addAll(Fragments.of(release).in(candidate));
      resources.removeIf(
          node ->
              !graph.contains(node, Node.ANY, Node.ANY)
                  && !graph.contains(Node.ANY, Node.ANY, node));
      if (!resources.isEmpty()) {
        return Optional.of(
            new Found(
                resources, Description.of(graph, resources, release.profile().parts(), page)));
      }
    }
    return Optional.empty();
  }

  private static List<Node> candidates(Exchange exchange, OpenRelease release) {
    return IriPath.spellings(exchange.rawPath("path"), exchange.path("path")).stream()
        .map(path -> NodeFactory.createURI(release.info().base() + path))
        .toList();
  }

  private Answer wholeOntology(OpenRelease release, RdfFormat format) {
    Graph ontology = ontology(release);
    if (ontology.isEmpty()) {
      throw TalegraphException.notFound(
          "The profile %s has no ontology.".formatted(release.profile().name()));
    }
    return format.answer(ontology, release.profile().prefixes());
  }

  private Graph ontology(OpenRelease release) {
    return Ontology.of(release, configuration).graph();
  }
}
