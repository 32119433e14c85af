package org.talegraph.web.resource;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.system.G;
import org.talegraph.http.Exchange;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.index.RecordIndex;
import org.talegraph.language.Scripts;
import org.talegraph.linkeddata.IriPath;
import org.talegraph.profile.GraphPattern;
import org.talegraph.profile.Profile;
import org.talegraph.record.Labels;
import org.talegraph.search.Indexes;
import org.talegraph.site.Messages;
import org.talegraph.store.OpenRelease;
import org.talegraph.web.page.Link;

/**
 * A release as one request reads it: what its resources are called, and where their pages are. It
 * must be used within a read transaction.
 */
public final class Archive {

  private static final int NAMES_AT_MOST = 10;

  private final Exchange exchange;
  private final OpenRelease release;
  private final Vocabulary vocabulary;
  private final DatasetGraph dataset;
  private final Graph graph;
  private final Labels labels;
  private final Messages messages;

  public Archive(Exchange exchange, OpenRelease release, Vocabulary vocabulary) {
    this(exchange, release, vocabulary, release.dataset());
  }

  private Archive(
      Exchange exchange, OpenRelease release, Vocabulary vocabulary, DatasetGraph dataset) {
    this.exchange = exchange;
    this.release = release;
    this.vocabulary = vocabulary;
    this.dataset = dataset;
    this.graph = dataset.getDefaultGraph();
    this.labels = new Labels(graph, release.profile().language());
    this.messages = exchange.visitor().messages();
  }

  /** The same, but reading {@code other} in place of the release's graph. */
  public Archive over(Graph other) {
    return new Archive(exchange, release, vocabulary, DatasetGraphFactory.wrap(other));
  }

  public Exchange exchange() {
    return exchange;
  }

  /** In the visitor's language. */
  public String say(String english, Object... values) {
    return messages.say(english, values);
  }

  public Messages messages() {
    return messages;
  }

  public OpenRelease release() {
    return release;
  }

  public Profile profile() {
    return release.profile();
  }

  public Graph graph() {
    return graph;
  }

  public RecordIndex index() {
    return Indexes.of(release);
  }

  DatasetGraph dataset() {
    return dataset;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Whether the release says anything of that resource, or refers to it. */
  public boolean mentions(Node node) {
    return graph.contains(node, Node.ANY, Node.ANY) || graph.contains(Node.ANY, Node.ANY, node);
  }

  public List<Node> objects(Node subject, Node property) {
    return G.listSP(graph, subject, property);
  }

  /** The literals of a property, sorted. */
  public List<String> texts(Node subject, Node property) {
    return objects(subject, property).stream()
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm)
        .sorted()
        .toList();
  }

  /** Everything that a resource is called. The best in the visitor's script comes first. */
  public List<String> names(Node node) {
    Stream<String> stated =
        profile().pages().resourceLabel().stream()
            .flatMap(
                pattern ->
                    pattern
                        .solutions(GraphPattern.NODE, List.of(node), graph, NAMES_AT_MOST)
                        .stream())
            .map(row -> row.get(GraphPattern.VALUE))
            .filter(name -> name != null && name.isLiteral())
            .map(Node::getLiteralLexicalForm);
    return Stream.concat(stated, labels.all(node).stream())
        .distinct()
        .sorted(Comparator.comparing(name -> Scripts.of(name) != messages.script()))
        .toList();
  }

  /** The language of a text of a resource, or of a literal; empty if it is not known. */
  public String languageOf(Node node, String text) {
    Stream<Node> texts = node.isLiteral() ? Stream.of(node) : labels.literals(node).stream();
    return texts
        .filter(literal -> literal.getLiteralLexicalForm().equals(text))
        .map(Node::getLiteralLanguage)
        .findFirst()
        .orElse("");
  }

  /** The first text of a property that is not blank. */
  public Optional<Link> text(Node subject, Node property) {
    return objects(subject, property).stream()
        .filter(text -> text.isLiteral() && !text.getLiteralLexicalForm().isBlank())
        .map(this::link)
        .min(Comparator.comparing(Link::label));
  }

  boolean isRecord(Node node) {
    return node.isURI()
        && profile().recordClasses().stream().anyMatch(type -> G.hasType(graph, node, type));
  }

  public Optional<Hit> record(Node node) {
    return isRecord(node) ? index().record(node.getURI()) : Optional.empty();
  }

  public String label(Node node) {
    if (node.isLiteral()) {
      return node.getLiteralLexicalForm();
    }
    return record(node)
        .map(Hit::label)
        .or(() -> names(node).stream().findFirst())
        .or(() -> vocabulary.label(node).map(this::say))
        .or(() -> labelInFacets(node))
        .orElseGet(() -> node.isURI() ? shortName(node.getURI()) : say("Unnamed"));
  }

  /** A field of the profile may name what has no label of its own. */
  private Optional<String> labelInFacets(Node node) {
    return node.isURI()
        ? index().facetValues(node.getURI()).values().stream().map(FieldValue::label).findFirst()
        : Optional.empty();
  }

  /** Leads to a resource's page here; failing that, to its definition or out to the web. */
  public Link link(Node node) {
    String label = label(node);
    return (node.isURI() ? link(label, node) : new Link(label, null)).in(languageOf(node, label));
  }

  public Link link(FieldValue value) {
    String iri = value.iri();
    String label = value.labelIn(messages.script());
    if (iri == null) {
      return new Link(label, null, "");
    }
    Node node = NodeFactory.createURI(iri);
    return link(label, node).in(languageOf(node, label));
  }

  private Link link(String label, Node node) {
    String iri = node.getURI();
    if (vocabulary.defines(node)) {
      return new Link(say(label), definition(node));
    }
    boolean hasPage = isOwn(iri) || graph.contains(node, Node.ANY, Node.ANY);
    return hasPage && isWebOrUrn(iri) ? new Link(label, address(iri)) : Link.outward(label, iri);
  }

  /** The address of a resource's page. */
  public String address(String iri) {
    return here(path(iri));
  }

  /** The address of {@code path}. A reader who asked for a release by its id stays within it. */
  public String here(String path) {
    String address = exchange.link(path);
    return exchange.param("release").isPresent() ? pinned(address) : address;
  }

  /** An address that shows this release even after another has become current. */
  public String pinned(String address) {
    return Link.with(address, "release", release.id());
  }

  /** The path of a resource's page, without a proxy's prefix. */
  public String path(String iri) {
    return IriPath.ofPage(release.info().base(), iri);
  }

  /** Where the ontology's page defines a term. */
  String definition(Node term) {
    return here("/rdf/ontology") + "#" + vocabulary.anchor(term);
  }

  /** Whether {@code /rdf/…} can name it. */
  public boolean isOwn(String iri) {
    return IriPath.isUnder(release.info().base(), iri);
  }

  private static boolean isWebOrUrn(String iri) {
    return iri.startsWith("http") || iri.startsWith("urn:");
  }

  private String shortName(String iri) {
    return isOwn(iri) ? iri.substring(release.info().base().length()) : vocabulary.shorten(iri);
  }
}
