package org.talegraph.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.VLib;

class ScreenTest {
  private static final String PREFIXES =
      """
      PREFIX : <urn:example:> PREFIX sh: <http://www.w3.org/ns/shacl#>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      """;
  private static final Node SHAPE = NodeFactory.createURI("urn:example:shape");

  @Property(tries = 500, seed = "1")
  void agreesWithJenaOnEveryNode(@ForAll("shapes") String shape, @ForAll("graphs") String data) {
    Shapes shapes =
        Shapes.parse(turtle(":shape a sh:NodeShape ; sh:targetNode :a ; " + shape + " ."));
    Graph graph = turtle(data + ":C rdfs:subClassOf :D .");
    Shape parsed = shapes.getShape(SHAPE);
    Predicate<Node> screen = Screen.of(parsed, graph).orElseThrow();

    graph.stream()
        .flatMap(triple -> List.of(triple.getSubject(), triple.getObject()).stream())
        .distinct()
        .forEach(
            node -> {
              ValidationContext context = ValidationContext.create(shapes, graph);
              VLib.validateShape(context, graph, parsed, node);
              assertThat(screen.test(node))
                  .as("%s", node)
                  .isEqualTo(context.generateReport().getEntries().isEmpty());
            });
  }

  @Example
  void constraintThatItDoesNotKnowIsLeftToJena() {
    Shapes shapes =
        Shapes.parse(
            turtle(":shape sh:targetNode :a ; sh:property [ sh:path :p ; sh:lessThan :q ] ."));

    assertThat(Screen.of(shapes.getShape(SHAPE), Graph.emptyGraph)).isEmpty();
  }

  @Provide
  Arbitrary<String> shapes() {
    Arbitrary<String> simple =
        Arbitraries.of(
            "sh:class :D",
            "sh:class :C",
            "sh:datatype xsd:integer",
            "sh:datatype xsd:gYear",
            "sh:datatype xsd:string",
            "sh:nodeKind sh:IRI",
            "sh:nodeKind sh:BlankNodeOrLiteral",
            "sh:in (:a 1)",
            "sh:hasValue :b",
            "sh:hasValue 1",
            "sh:minInclusive 2",
            "sh:pattern \"^x\" ; sh:severity sh:Warning",
            "sh:class :C ; sh:deactivated true");
    return Arbitraries.recursive(() -> simple, this::nested, 0, 3);
  }

  private Arbitrary<String> nested(Arbitrary<String> inner) {
    Arbitrary<String> paths =
        Arbitraries.of(
            ":p",
            "(:p :q)",
            "[ sh:inversePath :p ]",
            "[ sh:alternativePath (:p :q) ]",
            "[ sh:zeroOrMorePath :q ]",
            "(:p [ sh:inversePath :p ])");
    Arbitrary<String> forms =
        Arbitraries.of(
            "sh:not [ A ]",
            "sh:node [ A ]",
            "sh:or ( [ A ] [ B ] )",
            "sh:and ( [ A ] [ B ] )",
            "sh:property [ sh:path PATH ; A ]",
            "sh:property [ sh:path PATH ; sh:minCount 2 ]",
            "sh:property [ sh:path PATH ; sh:maxCount 1 ], [ sh:path :q ; A ]",
            "sh:property [ sh:path PATH ; sh:qualifiedValueShape [ A ] ; sh:qualifiedMinCount 1 ]",
            "sh:property [ sh:path PATH ; sh:qualifiedValueShape [ A ] ; sh:qualifiedMaxCount 1 ]");
    return Combinators.combine(forms, paths, inner, inner)
        .as(
            (form, path, one, other) ->
                form.replace("PATH", path)
                    .replace(" A ]", " %1$s ]")
                    .replace(" B ]", " %2$s ]")
                    .formatted(one, other));
  }

  @Provide
  Arbitrary<String> graphs() {
    return Combinators.combine(
            Arbitraries.of(":a", ":b", "_:c"),
            Arbitraries.of(":p", ":q", "a"),
            Arbitraries.of(
                ":a",
                ":b",
                "_:c",
                ":C",
                ":D",
                "1",
                "01",
                "3",
                "\"x\"",
                "\"x\"@en",
                "\"1930\"^^xsd:gYear",
                "\"1930.0\"^^xsd:gYear"))
        .as((subject, property, value) -> subject + " " + property + " " + value + " .\n")
        .list()
        .ofMinSize(3)
        .ofMaxSize(12)
        .map(lines -> String.join("", lines));
  }

  private static Graph turtle(String text) {
    return RDFParser.fromString(PREFIXES + text, Lang.TURTLE).checking(false).toGraph();
  }
}
