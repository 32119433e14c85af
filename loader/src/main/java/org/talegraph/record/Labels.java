package org.talegraph.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.vocabulary.FOAF;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.DC_11;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.SchemaDO;
import org.talegraph.language.Romanisation;

/** What the resources of a graph are called. */
public final class Labels {
  private static final List<Node> PROPERTIES =
      List.of(
          SKOS.prefLabel.asNode(),
          RDFS.Nodes.label,
          DCTerms.title.asNode(),
          DC_11.title.asNode(),
          FOAF.name.asNode(),
          SchemaDO.name.asNode(),
          NodeFactory.createURI("http://schema.org/name"),
          SKOS.altLabel.asNode());

  private final Graph graph;
  private final Comparator<Node> bestFirst;

  /** Labels in {@code language} are preferred, then those in no language. */
  public Labels(Graph graph, String language) {
    this.graph = graph;
    this.bestFirst =
        Comparator.<Node, Boolean>comparing(label -> !isIn(language, label))
            .thenComparing(label -> !label.getLiteralLanguage().isEmpty())
            .thenComparing(label -> label.getLiteralLexicalForm().length())
            .thenComparing(Node::getLiteralLexicalForm);
  }

  /** All labels of a resource, the best first. */
  public List<String> all(Node resource) {
    List<Node> labels = literals(resource);
    // The Latin form of a name that is in Latin letters only drops its accents: Soren for Søren.
    if (labels.size() > 1
        && isStrippedForm(
            labels.get(0).getLiteralLexicalForm(), labels.get(1).getLiteralLexicalForm())) {
      Collections.swap(labels, 0, 1);
    }
    return texts(labels.stream());
  }

  /** The same with their tags, in the order of the properties. */
  public List<Node> literals(Node resource) {
    List<Node> labels = new ArrayList<>();
    for (Node property : PROPERTIES) {
      G.listSP(graph, resource, property).stream()
          .filter(Node::isLiteral)
          .sorted(bestFirst)
          .forEach(labels::add);
    }
    return labels;
  }

  private static boolean isStrippedForm(String plain, String spelt) {
    return !Romanisation.isCyrillic(spelt) && Romanisation.latin(spelt).equals(plain);
  }

  public Optional<String> best(Node resource) {
    return all(resource).stream().findFirst();
  }

  /** The texts of the literals among {@code candidates}, the best first. */
  List<String> rank(Collection<Node> candidates) {
    return texts(candidates.stream().filter(Node::isLiteral).sorted(bestFirst));
  }

  /** The last segment of an IRI, with its percent-escapes read. */
  public static String localName(String iri) {
    int end = iri.length();
    while (end > 0 && (iri.charAt(end - 1) == '/' || iri.charAt(end - 1) == '#')) {
      end--;
    }
    int start = Math.max(iri.lastIndexOf('/', end - 1), iri.lastIndexOf('#', end - 1)) + 1;
    return unescaped(iri.substring(start, end));
  }

  /** The text with its percent-escapes read, if they can be. */
  public static String unescaped(String segment) {
    try {
      return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return segment;
    }
  }

  private static boolean isIn(String language, Node label) {
    String tag = label.getLiteralLanguage();
    return tag.equalsIgnoreCase(language) || tag.startsWith(language + "-");
  }

  private static List<String> texts(Stream<Node> labels) {
    return labels
        .map(Node::getLiteralLexicalForm)
        .filter(text -> !text.isBlank())
        .distinct()
        .toList();
  }
}
