package org.talegraph.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.dump.SortedGraph;

class TdbWriterTest {
  @TempDir Path folder;

  /** The sizes straddle one block of records (340) and one node of blocks. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 339, 340, 341, 342, 700, 5_000, 70_000})
  void everyIndexFindsWhatTheGraphHolds(int size) throws IOException {
    Graph graph = randomGraph(size);
    TdbWriter.write(SortedGraph.of(graph), folder);

    try (Tdb tdb = Tdb.open(folder)) {
      Graph stored = tdb.dataset().getDefaultGraph();
      tdb.dataset()
          .executeRead(
              () -> {
                assertThat(stored.find().toSet()).isEqualTo(graph.find().toSet());
                assertThat(graph.stream().allMatch(stored::contains)).isTrue();
                for (Triple probe : graph.stream().limit(200).toList()) {
                  assertSame(stored, graph, Node.ANY, probe.getPredicate(), probe.getObject());
                  assertSame(stored, graph, Node.ANY, Node.ANY, probe.getObject());
                  assertSame(stored, graph, probe.getSubject(), Node.ANY, Node.ANY);
                }
              });
    }
  }

  @Test
  void oddLiteralsAreStoredAsJenaItselfStoresThem() throws IOException {
    Graph graph =
        RDFParser.fromString(
                """
                @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
                <urn:ex:s> <urn:ex:p> 1, 01, -7, 0.5, 0.50, 1e3, true, 123456789012345678901234567890,
                  0.12345678901234567890123, "1930"^^xsd:gYear, "1930-05-24"^^xsd:date,
                  "x"^^xsd:integer, "5"^^xsd:int, "2026-01-26T14:16:19+00:00"^^xsd:dateTime, "" .
                """,
                Lang.TTL)
            .toGraph();
    DatasetGraph inserted = DatabaseMgr.createDatasetGraph();
    inserted.executeWrite(() -> graph.find().forEach(inserted.getDefaultGraph()::add));
    TdbWriter.write(SortedGraph.of(graph), folder);

    try (Tdb tdb = Tdb.open(folder)) {
      DatasetGraph packed = tdb.dataset();
      assertThat(packed.calculateRead(() -> packed.getDefaultGraph().find().toList()))
          .containsExactlyInAnyOrderElementsOf(
              inserted.calculateRead(() -> inserted.getDefaultGraph().find().toList()));
    }
  }

  private static void assertSame(Graph stored, Graph graph, Node s, Node p, Node o) {
    assertThat(stored.find(s, p, o).toSet()).isEqualTo(graph.find(s, p, o).toSet());
  }

  private static Graph randomGraph(int size) {
    Random random = new Random(size);
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    while (graph.size() < size) {
      int n = random.nextInt(size);
      Node object =
          switch (random.nextInt(5)) {
            case 0 -> NodeFactory.createLiteralDT(String.valueOf(n - 9), XSDDatatype.XSDinteger);
            case 1 -> NodeFactory.createLiteralLang("сказка " + n, "ru");
            case 2 -> NodeFactory.createBlankNode("b" + n);
            default -> NodeFactory.createURI("https://example.org/" + n);
          };
      graph.add(
          NodeFactory.createURI("https://example.org/" + random.nextInt(size / 4 + 1)),
          NodeFactory.createURI("https://example.org/p" + random.nextInt(9)),
          object);
    }
    return graph;
  }
}
