package org.talegraph.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.TestServer;

/** The facet and the mapping read one table of ATU divisions, and must agree on every type. */
class DivisionFacetTest {
  @Test
  void theProfileAndTheMappingNameTheSameDivisions(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("index.csv"),
        IntStream.iterate(1, number -> number < 2400, number -> number + 10)
            .mapToObj(number -> "t" + number + ",open," + number + "\n")
            .collect(Collectors.joining("", "tale_id,rights_status,type_code_1\n", "")));
    try (TestServer server = TestServer.serving(folder)) {
      JsonNode mapped =
          server
              .sparql(
                  """
                  PREFIX rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#>
                  PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
                  SELECT ?iri ?label { ?iri a rft:TypeDivision ; skos:prefLabel ?label }
                  """)
              .json()
              .at("/results/bindings");
      JsonNode facet = server.get("/search?facetSize=99").json().at("/facets/division");

      assertThat(
              facet
                  .valueStream()
                  .filter(value -> !value.path("value").asText().equals("_none"))
                  .map(value -> value.path("iri").asText() + " " + value.path("label").asText()))
          .hasSizeGreaterThan(40)
          .containsExactlyInAnyOrderElementsOf(
              mapped
                  .valueStream()
                  .map(row -> row.at("/iri/value").asText() + " " + row.at("/label/value").asText())
                  .toList());
    }
  }
}
