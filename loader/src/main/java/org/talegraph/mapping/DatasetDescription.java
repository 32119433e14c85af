package org.talegraph.mapping;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.DCAT;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rdfs;

/**
 * Describes a release that was made from tables as a DCAT dataset. It states no date of its own.
 */
public final class DatasetDescription {
  private record Dump(String ending, String mediaType, String title) {}

  private static final List<Dump> DUMPS =
      List.of(
          new Dump("ttl", "text/turtle", "The graph as Turtle"),
          new Dump("nt", "application/n-triples", "The graph as N-Triples"),
          new Dump("jsonld", "application/ld+json", "The graph as JSON-LD"));

  private final Graph graph;
  private final String base;
  private final ReleaseId id;
  private final Node dataset;
  private final UnaryOperator<String> language;

  DatasetDescription(Graph graph, String base, ReleaseId id, UnaryOperator<String> language) {
    this.language = language;
    this.graph = graph;
    this.base = base;
    this.id = id;
    this.dataset = NodeFactory.createURI(iriOf(base, id));
  }

  public static String iriOf(String base, ReleaseId id) {
    return base + "dataset/corpus/" + id;
  }

  void add(Manifest manifest, Collection<Node> records) {
    graph.add(dataset, Rdf.TYPE, DCAT.Dataset.asNode());
    graph.add(dataset, Dcterms.IDENTIFIER, NodeFactory.createLiteralString(id.value()));
    graph.add(
        dataset, Dcterms.TITLE, prose(Objects.requireNonNullElse(manifest.title(), id.value())));
    if (manifest.description() != null) {
      graph.add(dataset, Dcterms.DESCRIPTION, prose(manifest.description()));
    }
    Map<String, Node> agents = new HashMap<>();
    if (manifest.creator() != null) {
      graph.add(
          dataset,
          Dcterms.CREATOR,
          agents.computeIfAbsent(manifest.creator(), name -> agent(name, "creator")));
    }
    if (manifest.publisher() != null) {
      graph.add(
          dataset,
          Dcterms.PUBLISHER,
          agents.computeIfAbsent(manifest.publisher(), name -> agent(name, "publisher")));
    }
    if (manifest.license() != null) {
      graph.add(dataset, Dcterms.LICENSE, addressOrText(manifest.license()));
    }
    if (manifest.issued() != null) {
      graph.add(dataset, Dcterms.ISSUED, date(manifest.issued()));
    }
    DUMPS.forEach(this::addDistribution);
    records.forEach(record -> graph.add(record, Dcterms.IS_PART_OF, dataset));
  }

  /** The graph cannot know where it will be served, so the way to a dump is the dataset's page. */
  private void addDistribution(Dump dump) {
    Node distribution = iri("distribution/corpus/" + id + "/corpus-" + dump.ending());
    graph.add(dataset, DCAT.distribution.asNode(), distribution);
    graph.add(distribution, Rdf.TYPE, DCAT.Distribution.asNode());
    graph.add(distribution, Dcterms.TITLE, NodeFactory.createLiteralLang(dump.title(), "en"));
    graph.add(distribution, Dcterms.FORMAT, NodeFactory.createLiteralString(dump.mediaType()));
    graph.add(distribution, DCAT.accessURL.asNode(), dataset);
  }

  /** Someone of the same name in the tables may be another person, and keeps the plain IRI. */
  private Node agent(String name, String role) {
    Node given = addressOrText(name);
    if (given.isURI()) {
      return given;
    }
    String slug = Slug.lowerCase(name, role);
    Node agent = iri("person/" + slug);
    if (graph.contains(agent, Node.ANY, Node.ANY)) {
      slug = slug + "-" + role;
      agent = iri("person/" + slug);
    }
    graph.add(agent, Rdf.TYPE, Prov.AGENT_CLASS);
    graph.add(agent, Rdfs.LABEL, given);
    graph.add(agent, Dcterms.IDENTIFIER, NodeFactory.createLiteralString(slug));
    return agent;
  }

  private Node iri(String path) {
    return NodeFactory.createURI(base + path);
  }

  private Node prose(String text) {
    return NodeFactory.createLiteralLang(text, language.apply(text));
  }

  public static Node addressOrText(String text) {
    try {
      return new URI(text).isAbsolute() && text.contains("://")
          ? NodeFactory.createURI(text)
          : NodeFactory.createLiteralString(text);
    } catch (URISyntaxException e) {
      return NodeFactory.createLiteralString(text);
    }
  }

  /** A year, a month or a day. */
  public static Node date(String iso) {
    XSDDatatype precision =
        switch (iso.length()) {
          case 4 -> XSDDatatype.XSDgYear;
          case 7 -> XSDDatatype.XSDgYearMonth;
          default -> XSDDatatype.XSDdate;
        };
    return NodeFactory.createLiteralDT(iso, precision);
  }
}
