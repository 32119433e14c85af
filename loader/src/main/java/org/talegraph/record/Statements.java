package org.talegraph.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.DCAT;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.VOID;
import org.apache.jena.vocabulary.XSD;
import org.talegraph.profile.Profile;

/**
 * All that a graph says about a resource and its parts, as text that two releases can compare. It
 * holds no blank-node label, no base IRI and no membership of a dataset.
 */
final class Statements {
  /** Joins the properties that lead through a part. No IRI holds a space. */
  static final String STEP = " / ";

  private static final int MAX_PART_DEPTH = 6;
  private static final int EXCERPT_LENGTH = 40;
  private static final Set<Node> MEMBERSHIP =
      Set.of(DCTerms.isPartOf.asNode(), VOID.inDataset.asNode(), RDFS.Nodes.isDefinedBy);

  private final Graph graph;
  private final Profile profile;
  private final String base;
  private final Set<Node> datasets = new HashSet<>();
  private final Set<Node> mentioned = new HashSet<>();
  private final Map<Node, String> vocabularyNames = new HashMap<>();
  private final Map<Node, String> blankNodeTexts = new HashMap<>();

  Statements(Graph graph, Profile profile, String base) {
    this.graph = graph;
    this.profile = profile;
    this.base = base;
    datasets.addAll(G.listPO(graph, RDF.Nodes.type, DCAT.Dataset.asNode()));
    datasets.addAll(G.listPO(graph, RDF.Nodes.type, VOID.Dataset.asNode()));
  }

  /**
   * The sorted objects of each property.
   *
   * @param heldElsewhere texts that the caller keeps in full, of which an excerpt is enough here
   */
  SortedMap<String, List<String>> about(Node subject, Set<String> heldElsewhere) {
    SortedMap<String, List<String>> statements = new TreeMap<>();
    collect(subject, "", new ArrayList<>(), heldElsewhere, statements);
    statements.values().forEach(Collections::sort);
    return statements;
  }

  /** The resources, other than parts, that the statements handed out so far point to. */
  Set<Node> mentioned() {
    return mentioned;
  }

  Labels labels() {
    return new Labels(graph, profile.language());
  }

  private void collect(
      Node subject,
      String path,
      List<Node> owners,
      Set<String> heldElsewhere,
      Map<String, List<String>> statements) {
    owners.add(subject);
    for (Triple triple : graph.find(subject, Node.ANY, Node.ANY).toList()) {
      if (isMembership(triple)) {
        continue;
      }
      Node object = triple.getObject();
      String property = name(triple.getPredicate());
      String name = path.isEmpty() ? property : path + property;
      statements
          .computeIfAbsent(name, absent -> new ArrayList<>(2))
          .add(object.isBlank() ? blankNodeText(object) : text(object, heldElsewhere));
      if (!object.isURI()) {
        continue;
      }
      if (!profile.parts().contains(triple.getPredicate())) {
        mentioned.add(object);
      } else if (owners.size() <= MAX_PART_DEPTH && !owners.contains(object)) {
        collect(object, name + STEP, owners, heldElsewhere, statements);
      }
    }
    owners.removeLast();
  }

  private boolean isMembership(Triple triple) {
    Node object = triple.getObject();
    return MEMBERSHIP.contains(triple.getPredicate())
        && (datasets.contains(object)
            || (object.isURI() && object.getURI().startsWith(base + "dataset/")));
  }

  /** The short name of a property, class or datatype. */
  String name(Node term) {
    return vocabularyNames.computeIfAbsent(term, iri -> shorten(iri.getURI()));
  }

  String shorten(String iri) {
    if (iri.startsWith(base) && iri.indexOf('#', base.length()) < 0) {
      return iri.substring(base.length());
    }
    for (Map.Entry<String, String> prefix : profile.prefixes().entrySet()) {
      if (iri.startsWith(prefix.getValue())) {
        return prefix.getKey() + ":" + iri.substring(prefix.getValue().length());
      }
    }
    return iri.startsWith(base) ? iri.substring(base.length()) : iri;
  }

  private String text(Node node, Set<String> heldElsewhere) {
    if (node.isURI()) {
      return shorten(node.getURI());
    }
    if (node.isTripleTerm()) {
      Triple quoted = node.getTriple();
      return "<<( %s %s %s )>>"
          .formatted(
              text(quoted.getSubject(), Set.of()),
              name(quoted.getPredicate()),
              text(quoted.getObject(), Set.of()));
    }
    if (!node.isLiteral()) {
      return "[]";
    }
    String text = node.getLiteralLexicalForm();
    if (text.length() > EXCERPT_LENGTH && heldElsewhere.contains(text)) {
      text = text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH / 2)) + "…";
    }
    if (!node.getLiteralLanguage().isEmpty()) {
      return '"' + text + "\"@" + node.getLiteralLanguage();
    }
    String datatype = node.getLiteralDatatypeURI();
    return datatype.equals(XSD.xstring.getURI())
        ? '"' + text + '"'
        : '"' + text + "\"^^" + shorten(datatype);
  }

  /**
   * Describes a blank node and then the blank nodes below it, level by level. Going by levels needs
   * no recursion for a long list, ends on a cycle, and does not depend on the order of triples.
   */
  private String blankNodeText(Node root) {
    return blankNodeTexts.computeIfAbsent(
        root,
        absent -> {
          List<String> levels = new ArrayList<>();
          Set<Node> seen = new HashSet<>(List.of(root));
          List<Node> level = List.of(root);
          while (!level.isEmpty()) {
            List<Node> below = new ArrayList<>();
            levels.add(
                level.stream()
                    .map(node -> bracket(node, seen, below))
                    .sorted()
                    .collect(Collectors.joining(" ")));
            level = below;
          }
          return String.join(" → ", levels);
        });
  }

  private String bracket(Node blank, Set<Node> seen, List<Node> below) {
    List<String> statements = new ArrayList<>();
    for (Triple triple : graph.find(blank, Node.ANY, Node.ANY).toList()) {
      Node object = triple.getObject();
      if (!isMembership(triple)) {
        statements.add(name(triple.getPredicate()) + " " + text(object, Set.of()));
        if (object.isBlank() && seen.add(object)) {
          below.add(object);
        }
      }
    }
    Collections.sort(statements);
    return "[" + String.join("; ", statements) + "]";
  }
}
