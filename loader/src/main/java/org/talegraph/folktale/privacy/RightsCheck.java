package org.talegraph.folktale.privacy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.names.Relator;
import org.talegraph.folktale.redaction.Redaction;
import org.talegraph.table.Origins;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Schema;

/**
 * Refuses a graph in which a restricted recording has a transcript or a named person. RDF is
 * published as it is, so nothing can be replaced here. The findings never quote the name.
 */
public final class RightsCheck {
  /** The code of the finding after which no other may quote the graph. */
  public static final String NAME = "restricted-name";

  private static final List<Node> CONTENT =
      List.of(Rft.TRANSCRIPT, Rft.TRANSLATION, Schema.ASSOCIATED_MEDIA);

  /** By local name, so that it covers FOAF, Schema.org, SKOS, vCard and the like. */
  private static final Pattern NAMING_PROPERTY =
      Pattern.compile("(?i).*(?:name|label|identifier|title|nick|mbox|email|[/#]fn)");

  private static final Pattern IDENTITY_PROPERTY =
      Pattern.compile(".*(?:sameAs|exactMatch|closeMatch|alternateOf|specializationOf)");
  private static final Pattern PAGE_PROPERTY =
      Pattern.compile("(?i).*(?:seeAlso|page|PrimaryTopicOf)");
  private static final Pattern ATTRIBUTION_IRI = Pattern.compile(".*/(?:nrt|col)/[^/]+");
  private static final Pattern TOKEN = Pattern.compile("anon-[0-9a-f]{12}|[\\p{L}\\p{N}_]+");

  /** The keys are those of the dictionaries that the published graph has for labels. */
  private static final Set<String> HARMLESS_WORDS =
      Set.of(
          "person_id",
          "label_en",
          "raw",
          "name_raw",
          "narrator",
          "collector",
          "anonymous",
          "unknown");

  private final Graph graph;
  private final Origins origins;
  private final Findings findings;
  private final Map<Node, Boolean> named = new HashMap<>();

  public RightsCheck(Graph graph, Origins origins, Findings findings) {
    this.origins = origins;
    this.graph = graph;
    this.findings = findings;
  }

  public void run(Set<Node> restricted) {
    restricted.stream().sorted(Comparator.comparing(Node::toString)).forEach(this::check);
  }

  /**
   * Searches what RDF says of each restricted recording, its parts and its people for the names
   * that the release's tables protect.
   *
   * @param fromRdf the terms that did not come from a table
   */
  public void searchText(
      Set<Node> restricted, List<Node> parts, Set<Node> fromRdf, Protection protection) {
    for (Node recording :
        restricted.stream().sorted(Comparator.comparing(Node::toString)).toList()) {
      List<Node> people = peopleOf(recording).distinct().toList();
      List<String> texts =
          Stream.of(Stream.of(recording), people.stream(), partsOf(recording, parts).stream())
              .flatMap(subjects -> subjects)
              .flatMap(subject -> objects(subject, Node.ANY))
              .flatMap(value -> value.isBlank() ? objects(value, Node.ANY) : Stream.of(value))
              .filter(value -> value.isLiteral() && fromRdf.contains(value))
              .map(Node::getLiteralLexicalForm)
              .toList();
      if (!texts.isEmpty()) {
        Redaction redaction =
            protection.forPeople(
                people.stream()
                    .filter(Node::isURI)
                    .map(person -> lastSegment(person.getURI()))
                    .toList());
        if (texts.stream().anyMatch(redaction::findsName)) {
          refuse(
              recording,
              NAME,
              "The RDF about this restricted recording has a protected name in its text. RDF is"
                  + " published as it is, so replace the name with the pseudonym.");
        }
      }
    }
  }

  /** Also the parts of its parts, such as a passage's character. */
  private Set<Node> partsOf(Node recording, List<Node> properties) {
    Set<Node> parts = new HashSet<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(recording));
    while (!waiting.isEmpty()) {
      Node whole = waiting.remove();
      properties.stream()
          .flatMap(property -> objects(whole, property))
          .filter(parts::add)
          .forEach(waiting::add);
    }
    return parts;
  }

  private void refuse(Node recording, String code, String message) {
    findings.add(
        origins.locate(
            Finding.error(code, message).about(recording.isURI() ? recording.getURI() : null),
            recording));
  }

  private void check(Node recording) {
    if (peopleOf(recording).anyMatch(person -> named.computeIfAbsent(person, this::isNamed))
        || objects(recording, Prov.QUALIFIED_ATTRIBUTION).anyMatch(RightsCheck::spellsAName)) {
      String message =
          "This restricted recording names a person. Use a pseudonym such as nar015 or col034 in"
              + " the person's IRI, labels and attribution, with no link to who they are; or load"
              + " the index as a table, whose names are replaced for you.";
      refuse(recording, NAME, message);
    }
    if (Stream.concat(Stream.of(recording), objects(recording, Prov.WAS_DERIVED_FROM))
        .anyMatch(
            holder ->
                CONTENT.stream()
                    .anyMatch(property -> graph.contains(holder, property, Node.ANY)))) {
      refuse(
          recording,
          "restricted-transcript",
          "This restricted recording has a transcript, a translation or a link to its sound. Remove"
              + " its rft:transcript, rft:translation and schema:associatedMedia.");
    }
    if (partsOf(recording, List.of(Prov.WAS_DERIVED_FROM, Rft.HAS_PASSAGE)).stream()
        .anyMatch(passage -> graph.contains(passage, Rft.QUOTE, Node.ANY))) {
      refuse(
          recording,
          "restricted-transcript",
          "A passage of this restricted recording quotes its text. Remove the rft:quote.");
    }
  }

  private Stream<Node> peopleOf(Node recording) {
    Stream<Node> direct =
        Stream.of(
                Prov.WAS_ATTRIBUTED_TO,
                Dcterms.CREATOR,
                Dcterms.CONTRIBUTOR,
                Relator.NARRATOR.node(),
                Relator.COLLECTOR.node(),
                Rft.NARRATOR,
                Rft.COLLECTOR)
            .flatMap(property -> objects(recording, property));
    Stream<Node> attributed =
        objects(recording, Prov.QUALIFIED_ATTRIBUTION).flatMap(node -> objects(node, Prov.AGENT));
    Stream<Node> creations =
        Stream.of(Prov.GENERATED, Crm.HAS_CREATED)
            .flatMap(property -> graph.stream(Node.ANY, property, recording))
            .map(Triple::getSubject);
    Stream<Node> present =
        Stream.concat(objects(recording, Prov.WAS_GENERATED_BY), creations)
            .flatMap(
                event ->
                    Stream.concat(
                        objects(event, Prov.WAS_ASSOCIATED_WITH),
                        objects(event, Crm.CARRIED_OUT_BY)));
    return Stream.of(direct, attributed, present).flatMap(people -> people);
  }

  private boolean isNamed(Node person) {
    if (isName(person)) {
      return true;
    }
    List<Triple> incoming = graph.find(Node.ANY, Node.ANY, person).toList();
    return graph.stream(person, Node.ANY, Node.ANY).anyMatch(RightsCheck::identifies)
        || incoming.stream()
            .anyMatch(link -> has(link, IDENTITY_PROPERTY) && isName(link.getSubject()));
  }

  private static boolean identifies(Triple fact) {
    return (has(fact, NAMING_PROPERTY) || has(fact, IDENTITY_PROPERTY) || has(fact, PAGE_PROPERTY))
        && (isName(fact.getObject()) || fact.getObject().isBlank());
  }

  private static boolean has(Triple fact, Pattern property) {
    return property.matcher(fact.getPredicate().getURI()).matches();
  }

  private static boolean spellsAName(Node attribution) {
    return attribution.isURI()
        && ATTRIBUTION_IRI.matcher(attribution.getURI()).matches()
        && isName(attribution);
  }

  /** Whether a literal, or the last segment of an IRI, has any word that could be a name. */
  private static boolean isName(Node term) {
    if (!term.isLiteral() && !term.isURI()) {
      return false;
    }
    String text = term.isLiteral() ? term.getLiteralLexicalForm() : lastSegment(term.getURI());
    return TOKEN
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .anyMatch(word -> !HARMLESS_WORDS.contains(word) && !Pseudonyms.isPseudonym(word));
  }

  private static String lastSegment(String iri) {
    String segment = iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
    return segment.isEmpty() ? iri : segment;
  }

  private Stream<Node> objects(Node subject, Node property) {
    return graph.stream(subject, property, Node.ANY).map(Triple::getObject);
  }
}
