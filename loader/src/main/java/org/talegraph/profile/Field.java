package org.talegraph.profile;

import static org.talegraph.profile.GraphPattern.NODE;
import static org.talegraph.profile.GraphPattern.RECORD;
import static org.talegraph.profile.GraphPattern.VALUE;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * Something that a record has, in a curator's terms.
 *
 * @param name the parameter of {@code /search} and the key in JSON
 * @param via binds {@code ?record} and {@code ?node}. It lets {@code pattern} run once for each
 *     node that records share, such as a date, instead of once for each record
 * @param pattern binds {@code ?value}, and optionally its {@code ?key} and {@code ?label}, from
 *     {@code ?node} if there is a {@code via} and else from {@code ?record}
 * @param value the variable of the value: {@code ?node} in a pattern that has no {@code ?value}
 * @param covered the properties whose changes a change of this field explains in a diff
 * @param sequence binds the RDF {@code ?list} that gives a {@code ?record}'s values their order
 * @param marks binds each {@code ?quote} of a {@code ?record}'s text, with its {@code ?start} and
 *     the {@code ?value} that it stands for
 */
public record Field(
    String name,
    String label,
    Optional<GraphPattern> via,
    GraphPattern pattern,
    Var value,
    Set<Use> uses,
    Normaliser normaliser,
    Set<Node> covered,
    Optional<GraphPattern> sequence,
    Optional<GraphPattern> marks,
    Optional<Cited> cited,
    Optional<Element> dublinCore) {

  /** What a field is used for. Each is a key of the profile whose value is true or false. */
  public enum Use {
    /** Can be chosen and is counted. */
    FACET("facet"),
    /** Is searched by {@code q}. */
    TEXT("text"),
    /** Is part of each hit. */
    SHOWN("shown"),
    /** Is a column of downloads, as every facet and shown field is. */
    DOWNLOAD("download"),
    /** Is drawn as a chart. */
    CHART("chart"),
    /** Can order the hits. */
    SORTABLE("sortable"),
    /** Lists its values in their own order, not by count. */
    ORDERED("ordered"),
    /** Holds the years that {@code from} and {@code to} limit. */
    YEAR_RANGE("yearRange"),
    /** Holds people, whose protection in a later release reaches back to this record. */
    PERSON("person"),
    /** Holds places. Namesakes among them are told apart. */
    PLACE("place"),
    /**
     * Holds what the map shows. The key of a value is its latitude and longitude, and then its IRI.
     */
    POINT("point"),
    /** Is a text by which records are compared. */
    COMPARED("compared"),
    /** Opens the record's page. */
    LEAD("lead"),
    /** Tells a record from all others even when its id changes. */
    IDENTIFIES("identifies"),
    /** Its values are the sets by which records are harvested. */
    HARVEST_SET("harvestSet"),
    /** Follows from other fields, so a diff leaves it out. */
    DERIVED("derived");

    private final String key;

    Use(String key) {
      this.key = key;
    }

    String key() {
      return key;
    }
  }

  /** What a field is in a citation. */
  public enum Cited {
    AUTHOR(Element.CREATOR),
    CONTRIBUTOR(Element.CONTRIBUTOR),
    JOURNAL(Element.SOURCE),
    PLACE(Element.COVERAGE),
    DATE(Element.DATE),
    SHELFMARK(Element.SOURCE);

    private final Element element;

    Cited(Element element) {
      this.element = element;
    }
  }

  /** The elements of Dublin Core. */
  public enum Element {
    TITLE,
    CREATOR,
    SUBJECT,
    DESCRIPTION,
    PUBLISHER,
    CONTRIBUTOR,
    DATE,
    TYPE,
    FORMAT,
    IDENTIFIER,
    SOURCE,
    LANGUAGE,
    RELATION,
    COVERAGE,
    RIGHTS
  }

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  /** The parameters of a search that are not facets. */
  public static final List<String> SEARCH_PARAMETERS =
      List.of(
          "q",
          "from",
          "to",
          "sort",
          "page",
          "size",
          "facet",
          "facetPage",
          "facetSize",
          "facetPrefix",
          "format",
          "release");

  private static final List<String> RESERVED =
      Stream.concat(
              Stream.of("iri", "id", "label", "snippets", "relevance"), SEARCH_PARAMETERS.stream())
          .toList();

  public boolean is(Use use) {
    return uses.contains(use);
  }

  static Field read(Declaration profile, Node node, int number) {
    String name = profile.of(node, "field " + number).requiredText("name");
    Declaration field = profile.of(node, "field \"" + name + "\"");
    if (!NAME.matcher(name).matches() || RESERVED.contains(name)) {
      throw field.wrong(
          "name", "must be Latin letters and digits, and none of " + String.join(", ", RESERVED));
    }
    Set<String> keys =
        new HashSet<>(
            List.of(
                "name",
                "label",
                "via",
                "pattern",
                "normalise",
                "covers",
                "sequence",
                "marks",
                "cite",
                "dc"));
    Set<Use> uses = EnumSet.noneOf(Use.class);
    for (Use use : Use.values()) {
      keys.add(use.key);
      if (field.flag(use.key)) {
        uses.add(use);
      }
    }
    field.allowOnly(keys);
    if (uses.contains(Use.CHART) && !uses.contains(Use.FACET)) {
      throw field.wrong("chart", "needs tg:facet true as well.");
    }

    Optional<GraphPattern> via = GraphPattern.read(field, "via", RECORD, NODE);
    Var[] needed = via.isPresent() ? new Var[] {NODE} : new Var[] {RECORD, VALUE};
    GraphPattern pattern =
        GraphPattern.read(field, "pattern", needed)
            .orElseThrow(() -> field.wrong("pattern", "is missing. Add it."));
    Set<Node> covered = new HashSet<>(field.iris("covers"));
    covered.addAll(pattern.properties());
    via.ifPresent(first -> covered.addAll(first.properties()));
    Optional<Cited> cited = field.choice("cite", Cited.class);
    return new Field(
        name,
        field.text("label").orElse(name),
        via,
        pattern,
        pattern.uses(VALUE) ? VALUE : NODE,
        Set.copyOf(uses),
        Normaliser.read(field),
        Set.copyOf(covered),
        GraphPattern.read(field, "sequence", RECORD, GraphPattern.LIST),
        GraphPattern.read(field, "marks", RECORD, GraphPattern.QUOTE, GraphPattern.START, VALUE),
        cited,
        field.choice("dc", Element.class).or(() -> cited.map(part -> part.element)));
  }
}
