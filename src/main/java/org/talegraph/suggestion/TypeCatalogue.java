package org.talegraph.suggestion;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Token;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** The ATU types of a release. */
public final class TypeCatalogue {
  private static final Pattern CODE_IN_LABEL = Pattern.compile("^ATU[ -]\\d\\S*[\\s:–—-]*");

  private final SortedMap<TypeCode, TaleType> byCode = new TreeMap<>();
  private final Map<Node, TaleType> byNode = new HashMap<>();

  TypeCatalogue(Graph graph) {
    for (Node node : G.listPO(graph, Skos.IN_SCHEME, Rft.ATU_SCHEME)) {
      Optional<TypeCode> code =
          TaleCorpus.text(graph, node, Skos.NOTATION).flatMap(TypeCode::parse);
      if (code.isPresent() && G.hasType(graph, node, Rft.TALE_TYPE)) {
        String title =
            TaleCorpus.text(graph, node, Skos.PREF_LABEL)
                .map(label -> CODE_IN_LABEL.matcher(label).replaceFirst(""))
                .filter(label -> !label.isBlank())
                .orElse(null);
        String definition = TaleCorpus.text(graph, node, Skos.DEFINITION).orElse(null);
        TaleType type = new TaleType(code.get(), node, title, definition);
        byNode.put(node, type);
        byCode.merge(type.code(), type, TypeCatalogue::preferred);
      }
    }
  }

  /** Two concepts have one code where a publisher typed it once with a Cyrillic letter. */
  private static TaleType preferred(TaleType one, TaleType other) {
    return one.node().toString().compareTo(other.node().toString()) <= 0 ? one : other;
  }

  public Optional<TaleType> find(TypeCode code) {
    return Optional.ofNullable(byCode.get(code));
  }

  public Optional<TaleType> find(Node node) {
    return Optional.ofNullable(byNode.get(node));
  }

  /** The types that differ from {@code code} only by having more stars. */
  public List<TypeCode> starredFormsOf(TypeCode code) {
    TypeCode from = code.withStars(code.stars() + 1);
    TypeCode to = code.withStars(Integer.MAX_VALUE);
    return List.copyOf(byCode.subMap(from, to).keySet());
  }

  /** The types whose code starts with the query, then those whose title holds all its words. */
  public Stream<TaleType> search(String query) {
    String start = TypeCode.parse(query).map(TypeCode::notation).orElse(query.strip());
    List<String> words = Token.allIn(query).stream().map(Token::form).toList();
    return Stream.concat(
            all().stream().filter(type -> type.code().notation().startsWith(start)),
            all().stream().filter(type -> titleHolds(type, words)))
        .distinct();
  }

  private static boolean titleHolds(TaleType type, List<String> words) {
    String title = type.title();
    return title != null
        && !words.isEmpty()
        && words.stream().allMatch(title.toLowerCase(Locale.ROOT).replace('ё', 'е')::contains);
  }

  Collection<TaleType> all() {
    return byCode.values();
  }
}
