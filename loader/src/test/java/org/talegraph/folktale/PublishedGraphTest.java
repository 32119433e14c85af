package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.talegraph.RealData;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Compares our graph of the publisher's tables with the publisher's own. See docs/model.md. */
class PublishedGraphTest {
  private static Mapped ours;
  private static Mapped published;

  @BeforeAll
  static void load() {
    ours = Mapped.of(RealData.path("folktales/v1-tables"));
    published = Mapped.of(RealData.path("folktales/v1-published"));
  }

  @Test
  void everyPublishedTripleIsOursOrFallsUnderANamedCorrection() {
    Map<String, Integer> corrections = new TreeMap<>();
    List<Triple> unexplained = new ArrayList<>();
    for (Triple triple : published.graph().find().toList()) {
      if (!ours.graph().contains(triple)) {
        String correction = correctionOf(triple);
        if (correction.isEmpty()) {
          unexplained.add(triple);
        } else {
          corrections.merge(correction, 1, Integer::sum);
        }
      }
    }

    assertThat(published.graph().size()).isEqualTo(4267);
    assertThat(unexplained).isEmpty();
    assertThat(corrections)
        .isEqualTo(
            Map.of(
                "names for labels", 61,
                "shared places", 291,
                "national types", 18,
                "no unknown narrator", 10,
                "dataset from release.yaml", 56));
  }

  @Test
  void everyPartOfAPublishedPlaceLabelNamesOurPlaceOrOneAroundIt() {
    List<Triple> links = published.graph().find(Node.ANY, Dcterms.SPATIAL, Node.ANY).toList();
    links.removeIf(link -> !link.getObject().isBlank());
    assertThat(links).hasSize(97);

    for (Triple link : links) {
      Node place =
          objects(ours.graph(), link.getSubject(), Dcterms.SPATIAL).findAny().orElseThrow();
      List<String> names =
          Stream.concat(Stream.of(place), objects(ours.graph(), place, Crm.FALLS_WITHIN))
              .flatMap(around -> objects(ours.graph(), around, Rdfs.LABEL))
              .map(Node::getLiteralLexicalForm)
              .toList();
      String label =
          objects(published.graph(), link.getObject(), Rdfs.LABEL)
              .findAny()
              .orElseThrow()
              .getLiteralLexicalForm();
      assertThat(place.isURI()).isTrue();
      assertThat(label.split(" / |, ", -1))
          .allSatisfy(part -> assertThat(String.join(", ", names)).contains(part));
    }
  }

  @Test
  void theTablesGiveThePublishedCounts() {
    assertThat(ours.errors()).isEmpty();
    assertThat(ours.values("?r a rft:TaleRecording")).hasSize(97);
    assertThat(ours.values("?v dcterms:isPartOf/a dcmitype:Collection")).hasSize(27);
    assertThat(ours.values("?c a dcmitype:Collection")).hasSize(3);
    assertThat(ours.values("?a a prov:Attribution")).hasSize(223);
    assertThat(ours.values("?c dcterms:subject <taleType/atu/707>")).hasSize(7);
    assertThat(ours.values("?c dcterms:subject <taleType/atu/480>")).hasSize(1);
    assertThat(ours.values("?c dcterms:subject <taleType/sus/480>")).hasSize(5);
  }

  @Test
  void aNarratorHasTheirOwnAgeInEachRecording() {
    assertThat(ours.values("[] prov:agent <person/nar015> ; rft:ageAtRecording ?age"))
        .containsExactlyInAnyOrder("52", "59");
  }

  @Test
  void thePublishedGraphLoadsWithOneWarningAboutAMissingNarrator() {
    assertThat(published.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo("no-narrator");
              assertThat(finding.focus()).endsWith("/tru_vkk_25_120_23");
            });
  }

  private static String correctionOf(Triple triple) {
    Node subject = triple.getSubject();
    Node object = triple.getObject();
    if (object.isLiteral() && object.getLiteralLexicalForm().startsWith("{'person_id'")) {
      boolean named =
          objects(ours.graph(), subject, Rdfs.LABEL)
              .anyMatch(
                  name ->
                      object
                          .getLiteralLexicalForm()
                          .contains("'raw': '" + name.getLiteralLexicalForm() + "'"));
      return named ? "names for labels" : "";
    }
    if (subject.isBlank() || object.isBlank()) {
      return "shared places";
    }
    if (triple.getPredicate().equals(Dcterms.SUBJECT)) {
      return hasNationalTypeInstead(subject, object) ? "national types" : "";
    }
    if (Stream.of(subject, object).anyMatch(node -> node.toString().endsWith("/neizvestno"))) {
      return "no unknown narrator";
    }
    Set<Node> publication = Set.of(iri("dataset/corpus/v1"), iri("person/evgeniia-vdovichenko"));
    boolean aboutPublication =
        publication.contains(subject) || subject.getURI().startsWith(Mapped.BASE + "distribution/");
    return aboutPublication ? "dataset from release.yaml" : "";
  }

  private static boolean hasNationalTypeInstead(Node content, Node type) {
    Node notation = objects(published.graph(), type, Skos.NOTATION).findAny().orElseThrow();
    return objects(ours.graph(), content, Dcterms.SUBJECT)
        .filter(other -> !ours.graph().contains(other, Skos.IN_SCHEME, Rft.ATU_SCHEME))
        .anyMatch(other -> ours.graph().contains(other, Skos.NOTATION, notation));
  }

  private static Node iri(String path) {
    return NodeFactory.createURI(Mapped.BASE + path);
  }

  private static Stream<Node> objects(Graph graph, Node subject, Node property) {
    return graph.stream(subject, property, Node.ANY).map(Triple::getObject);
  }
}
