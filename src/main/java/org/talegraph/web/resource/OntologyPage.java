package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.page.Page.Download;
import org.talegraph.web.page.Section;

/** The profile's ontology as a glossary: classes, properties and named values. */
public final class OntologyPage {
  private static final List<Node> PROSE =
      List.of(Rdfs.COMMENT, Skos.DEFINITION, Dcterms.DESCRIPTION);
  private static final Set<Node> EVIDENT =
      Set.of(Rdf.TYPE, Rdfs.LABEL, Skos.PREF_LABEL, RDFS.Nodes.isDefinedBy);
  private static final Map<Node, String> HEADINGS =
      Map.of(
          RDFS.Nodes.subClassOf, "A kind of",
          RDFS.Nodes.subPropertyOf, "Refines",
          RDFS.Nodes.domain, "Said of",
          RDFS.Nodes.range, "Its value is");

  private enum Kind {
    CLASSES("Classes"),
    PROPERTIES("Properties"),
    VALUES("Named values");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  private record Term(
      String anchor, String name, String prefixed, List<String> texts, List<Fact> facts) {}

  private record Chapter(String heading, List<Term> terms) {}

  private record Model(
      String name, List<String> texts, List<Chapter> chapters, List<Download> downloads) {}

  private final Archive archive;
  private final Vocabulary vocabulary;
  private final Graph ontology;

  private OntologyPage(Archive archive) {
    this.archive = archive;
    this.vocabulary = archive.vocabulary();
    this.ontology = vocabulary.ontology();
  }

  public static Page of(Archive archive) {
    Model model = new OntologyPage(archive).model();
    return new Page(
        "ontology",
        "Ontology",
        model,
        Section.ONTOLOGY,
        null,
        model.downloads(),
        List.of(),
        null,
        null);
  }

  private Model model() {
    List<Node> headers = G.listPO(ontology, Rdf.TYPE, OWL2.Ontology.asNode());
    Map<Kind, List<Term>> terms =
        ontology.stream()
            .map(Triple::getSubject)
            .filter(subject -> subject.isURI() && !headers.contains(subject))
            .distinct()
            .sorted(Comparator.comparing(vocabulary::heading, String.CASE_INSENSITIVE_ORDER))
            .collect(
                Collectors.groupingBy(
                    this::kind, TreeMap::new, Collectors.mapping(this::term, Collectors.toList())));
    return new Model(
        headers.stream()
            .flatMap(header -> vocabulary.label(header).stream())
            .findFirst()
            .orElse(archive.say("The ontology of {0}", archive.profile().title())),
        headers.stream().flatMap(this::prose).toList(),
        terms.entrySet().stream()
            .map(entry -> new Chapter(archive.say(entry.getKey().heading), entry.getValue()))
            .toList(),
        Download.allOf(archive.here(Section.ONTOLOGY.path())));
  }

  private Kind kind(Node term) {
    List<Node> types = G.listSP(ontology, term, Rdf.TYPE);
    if (types.contains(OWL2.Class.asNode())
        || types.contains(RDFS.Nodes.Class)
        || G.hasProperty(ontology, term, RDFS.Nodes.subClassOf)) {
      return Kind.CLASSES;
    }
    boolean property =
        types.stream().anyMatch(type -> type.isURI() && type.getURI().endsWith("Property"));
    return property ? Kind.PROPERTIES : Kind.VALUES;
  }

  private Term term(Node term) {
    List<Fact> facts = new ArrayList<>();
    ontology.stream(term, Node.ANY, Node.ANY)
        .map(Triple::getPredicate)
        .filter(property -> !EVIDENT.contains(property) && !PROSE.contains(property))
        .distinct()
        .map(property -> fact(heading(property), G.listSP(ontology, term, property)))
        .sorted(Comparator.comparing(Fact::name).reversed())
        .forEach(facts::add);
    if (kind(term) == Kind.VALUES) {
      facts.add(fact("Is a", G.listSP(ontology, term, Rdf.TYPE)));
    }
    facts.add(fact("Properties", G.listPO(ontology, RDFS.Nodes.domain, term)));
    return new Term(
        vocabulary.anchor(term),
        vocabulary.heading(term),
        vocabulary.shorten(term.getURI()),
        prose(term).toList(),
        facts.stream().filter(Fact::isStated).toList());
  }

  private String heading(Node property) {
    return HEADINGS.getOrDefault(property, vocabulary.heading(property));
  }

  private Fact fact(String name, List<Node> values) {
    List<Link> links =
        values.stream()
            .flatMap(this::members)
            .map(archive::link)
            .sorted(Comparator.comparing(Link::label))
            .toList();
    return new Fact(archive.say(name), links);
  }

  /** A union stands for its members. Any other class expression is left to the RDF. */
  private Stream<Node> members(Node value) {
    if (!value.isBlank()) {
      return Stream.of(value);
    }
    return G.listSP(ontology, value, OWL2.unionOf.asNode()).stream()
        .flatMap(list -> G.listMembers(ontology, list).stream())
        .filter(Node::isURI);
  }

  private Stream<String> prose(Node term) {
    return PROSE.stream()
        .flatMap(property -> G.listSP(ontology, term, property).stream())
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm);
  }
}
