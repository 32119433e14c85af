package org.talegraph.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Progress;
import org.talegraph.table.Origins;

class NestedPropertiesTest {
  private static final String PREFIXES =
      "@prefix : <urn:x:> . @prefix sh: <http://www.w3.org/ns/shacl#> .\n";
  private static final String NAMED_SINGER =
      "sh:path :singer ; sh:property [ sh:path :name ; sh:minCount 1 ]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":s sh:targetNode :song ; " + NAMED_SINGER + " .",
        ":s sh:targetNode :song ; sh:or ([ " + NAMED_SINGER + " ]) ."
      })
  void theInnerShapeIsCheckedOnTheValuesOfTheOuter(String shapes) {
    assertThat(results(shapes, ":song :name 'x' ; :singer :ada .")).hasSize(1);
    assertThat(results(shapes, ":song :singer :ada . :ada :name 'Ada' .")).isEmpty();
  }

  private static List<Finding> results(String shapes, String data) {
    return ShapeCheck.parse(graph(shapes), "shapes")
        .results(graph(data), new Origins(), Progress.NONE);
  }

  private static Graph graph(String turtle) {
    return RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE).toGraph();
  }
}
