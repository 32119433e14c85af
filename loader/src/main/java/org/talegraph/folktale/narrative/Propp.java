package org.talegraph.folktale.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Propp's functions, or his roles, as {@code knowledge/narrative/} lists them. */
public final class Propp {
  /** Where the concepts lie under a release's base. */
  public static final String FOLDER = "propp";

  private static final Pattern NUMBER_OR_SYMBOL_FIRST = Pattern.compile("(\\S{1,3}?)[.:)]? (.+)");

  private record Concept(
      String key, int number, String symbol, String name, List<String> also, String description) {}

  private final Node type;
  private final List<Concept> concepts = new ArrayList<>();

  private Propp(Configuration configuration, String file, Node type) {
    this.type = type;
    for (Map<String, String> row : Knowledge.table(configuration, "knowledge/narrative/" + file)) {
      UnaryOperator<String> cell = column -> row.getOrDefault(column, "");
      concepts.add(
          new Concept(
              cell.apply("key"),
              concepts.size() + 1,
              cell.apply("symbol"),
              cell.apply("name"),
              Cells.items(cell.apply("also")),
              cell.apply("description")));
    }
  }

  public static Propp functions(Configuration configuration) {
    return new Propp(configuration, "propp-functions.csv", Rft.PROPP_FUNCTION);
  }

  static Propp roles(Configuration configuration) {
    return new Propp(configuration, "propp-roles.csv", Rft.DRAMATIS_PERSONA);
  }

  /**
   * The key of a concept that is written by its name, its key, its number or its symbol, in which
   * alone case matters; or by one of the last two and its name.
   */
  public Optional<String> find(String written) {
    Matcher both = NUMBER_OR_SYMBOL_FIRST.matcher(written.strip());
    return findOne(written.strip())
        .or(
            () ->
                both.matches()
                    ? findOne(both.group(1))
                        .filter(first -> findOne(both.group(2)).equals(Optional.of(first)))
                    : Optional.empty())
        .map(Concept::key);
  }

  public String keys() {
    return concepts.stream().map(Concept::key).collect(Collectors.joining(", "));
  }

  void describe(Corpus corpus) {
    corpus.addTypes(Rft.PROPP_SCHEME, Skos.CONCEPT_SCHEME);
    corpus.addEnglish(Rft.PROPP_SCHEME, Skos.PREF_LABEL, "Propp's functions and roles");
    for (Concept concept : concepts) {
      Node node = corpus.resource(FOLDER, concept.key);
      corpus.addTypes(node, type, Skos.CONCEPT);
      corpus.add(node, Skos.IN_SCHEME, Rft.PROPP_SCHEME);
      corpus.addText(node, Dcterms.IDENTIFIER, concept.key);
      corpus.addText(node, Skos.NOTATION, concept.symbol);
      corpus.addEnglish(node, Skos.PREF_LABEL, concept.name);
      corpus.addEnglish(node, Skos.DEFINITION, concept.description);
      corpus.addTyped(node, Rft.POSITION, concept.number, XSDDatatype.XSDinteger);
    }
  }

  private Optional<Concept> findOne(String written) {
    String loose = loose(written);
    return concepts.stream()
        .filter(
            concept ->
                (!concept.symbol.isEmpty()
                        && (written.equals(concept.symbol)
                            || written.equals(Integer.toString(concept.number))))
                    || (!loose.isEmpty()
                        && Stream.concat(
                                Stream.of(concept.key, concept.name), concept.also.stream())
                            .map(Propp::loose)
                            .anyMatch(loose::equals)))
        .findFirst();
  }

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("^the ", "")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
