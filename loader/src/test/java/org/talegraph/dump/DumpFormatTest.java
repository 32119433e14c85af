package org.talegraph.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DumpFormatTest {
  private static final Map<String, String> PREFIXES =
      Map.of(
          "ex", "https://example.org/",
          "geo", "http://www.w3.org/2003/01/geo/wgs84_pos#",
          "xsd", "http://www.w3.org/2001/XMLSchema#");
  private static final Graph AWKWARD =
      RDFParser.fromString(
              """
              @prefix ex: <https://example.org/> .
              @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
              ex:a a ex:Tale, ex:Text ; ex:score 0.50, 01, 1e3 ; ex:at <geo:58.4,26.7> ;
                ex:says "Жил \\"был\\"\\n\\tкот \\\\ \\U0001F408"@ru, "plain", "1930"^^xsd:gYear ;
                ex:with [ a "a literal type", ex:Odd ; ex:list (1 2) ], <https://example.org/x/y.> .
              <https://example.org/> <https://example.org/deep/p> ex:a .
              """,
              Lang.TTL)
          .toGraph();

  @ParameterizedTest
  @EnumSource
  void aDumpParsesBackToTheSameTerms(DumpFormat format) throws IOException {
    Lang lang = RDFLanguages.contentTypeToLang(format.mediaType());
    Graph parsed = RDFParser.fromString(dump(format, AWKWARD), lang).toGraph();
    assertThat(parsed.isIsomorphicWith(AWKWARD)).as(dump(format, AWKWARD)).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void theOrderOfInsertionDoesNotChangeTheBytes(DumpFormat format) throws IOException {
    List<Triple> triples = new ArrayList<>(AWKWARD.find().toList());
    Collections.shuffle(triples, new Random(1));
    Graph shuffled = GraphMemFactory.createDefaultGraphSameTerm();
    triples.forEach(shuffled::add);
    assertThat(dump(format, shuffled)).isEqualTo(dump(format, AWKWARD));
  }

  private static String dump(DumpFormat format, Graph graph) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(SortedGraph.of(graph), PREFIXES, out);
    return out.toString(UTF_8);
  }
}
