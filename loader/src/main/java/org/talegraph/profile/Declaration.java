package org.talegraph.profile;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;

/**
 * The {@code tg:} keys of one node of a profile file.
 *
 * @param place names the node in errors, such as {@code fuseki-config/x.ttl, field "year"}
 */
record Declaration(Configuration configuration, Graph graph, Node node, String place) {

  Declaration of(Node other, String what) {
    return new Declaration(configuration, graph, other, place + ", " + what);
  }

  Optional<String> text(String key) {
    return single(key).map(value -> text(key, value));
  }

  String requiredText(String key) {
    return text(key).orElseThrow(() -> wrong(key, "is missing. Add it."));
  }

  List<String> texts(String key) {
    return values(key).stream().map(value -> text(key, value)).toList();
  }

  /** The texts of a key whose value is a list in round brackets. */
  List<String> textList(String key) {
    return list(key).stream().map(value -> text(key, value)).toList();
  }

  List<Node> iris(String key) {
    List<Node> values = values(key);
    if (!values.stream().allMatch(Node::isURI)) {
      throw wrong(key, "must be an IRI or a prefixed name, without quotes.");
    }
    return values;
  }

  /** A key whose value is the name of a constant, in lower case. */
  <T extends Enum<T>> Optional<T> choice(String key, Class<T> choices) {
    Map<String, T> byName = new TreeMap<>();
    EnumSet.allOf(choices)
        .forEach(choice -> byName.put(choice.name().toLowerCase(Locale.ROOT), choice));
    return text(key)
        .map(
            name ->
                Optional.ofNullable(byName.get(name))
                    .orElseThrow(
                        () ->
                            wrong(
                                key,
                                "must be one of " + String.join(", ", byName.keySet()) + ".")));
  }

  /** A list in which each name is followed by its wording. */
  Map<Node, String> wordings(String key) {
    List<Node> members = list(key);
    if (members.size() % 2 != 0) {
      throw wrong(key, "must list pairs: a name, and then its wording in quotes.");
    }
    Map<Node, String> wordings = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i += 2) {
      wordings.put(members.get(i), text(key, members.get(i + 1)));
    }
    return wordings;
  }

  boolean flag(String key) {
    return switch (text(key).orElse("false")) {
      case "true" -> true;
      case "false" -> false;
      default -> throw wrong(key, "must be true or false.");
    };
  }

  List<Node> list(String key) {
    return RdfLists.members(graph, single(key).orElse(RDF.Nodes.nil))
        .orElseThrow(() -> wrong(key, "must be a list in round brackets."));
  }

  /** Refuses a misspelt key, which would otherwise do nothing. */
  void allowOnly(Set<String> keys) {
    for (Triple triple : graph.find(node, Node.ANY, Node.ANY).toList()) {
      String iri = triple.getPredicate().getURI();
      if (iri.startsWith(Tg.NAMESPACE) && !keys.contains(iri.substring(Tg.NAMESPACE.length()))) {
        throw wrong(
            iri.substring(Tg.NAMESPACE.length()),
            "is not a key here. The keys are " + String.join(", ", new TreeSet<>(keys)) + ".");
      }
    }
  }

  TalegraphException wrong(String key, String problem) {
    return TalegraphException.invalid("%s: tg:%s %s".formatted(place, key, problem));
  }

  private List<Node> values(String key) {
    return G.listSP(graph, node, Tg.term(key)).stream()
        .sorted(Comparator.comparing(Node::toString))
        .toList();
  }

  private Optional<Node> single(String key) {
    List<Node> values = values(key);
    if (values.size() > 1) {
      throw wrong(key, "is given more than once. Keep one.");
    }
    return values.stream().findFirst();
  }

  private String text(String key, Node value) {
    // A text that several keys share stands once, as the rdf:value of a blank node.
    List<Node> shared = value.isBlank() ? G.listSP(graph, value, RDF.Nodes.value) : List.of();
    if (shared.size() == 1 && shared.getFirst().isLiteral()) {
      return shared.getFirst().getLiteralLexicalForm();
    }
    if (value.isBlank() || value.isTripleTerm()) {
      throw wrong(key, "must be a text in quotes.");
    }
    return value.isURI() ? value.getURI() : value.getLiteralLexicalForm();
  }
}
