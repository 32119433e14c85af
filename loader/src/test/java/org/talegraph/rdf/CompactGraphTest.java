package org.talegraph.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.dump.SortedGraph;

class CompactGraphTest {
  /** With few terms, each comes to have many triples. */
  @ParameterizedTest
  @ValueSource(ints = {3, 12, 40, 3000})
  void findsWhatJenasOwnGraphFindsAfterAnyChanges(int terms) {
    Random random = new Random(terms);
    Graph ours = RdfReader.emptyRelease();
    Graph jenas = RdfReader.emptyGraph();
    Supplier<Node> node =
        () -> NodeFactory.createURI("urn:" + random.nextInt(1 + random.nextInt(terms)));
    Supplier<Node> value =
        () ->
            NodeFactory.createLiteralDT(
                random.nextBoolean() ? "0.5" : "0.50", XSDDatatype.XSDdecimal);
    UnaryOperator<Node> orAny = term -> random.nextBoolean() ? term : Node.ANY;
    for (int change = 0; change < 6000; change++) {
      Triple triple =
          Triple.create(node.get(), node.get(), random.nextInt(5) == 0 ? value.get() : node.get());
      Consumer<Graph> edit =
          random.nextInt(4) == 0 ? graph -> graph.delete(triple) : graph -> graph.add(triple);
      List.of(ours, jenas).forEach(edit);
      if (change % 10 == 0) {
        Triple pattern =
            Triple.create(
                orAny.apply(triple.getSubject()),
                orAny.apply(node.get()),
                orAny.apply(triple.getObject()));
        List<Triple> found = ours.find(pattern).toList();

        assertThat(Set.copyOf(found)).hasSameSizeAs(found).isEqualTo(jenas.find(pattern).toSet());
        assertThat(ours.contains(pattern)).isEqualTo(!found.isEmpty());
      }
      assertThat(ours.size()).isEqualTo(jenas.size());
    }
    assertThat(SortedGraph.of(ours).terms()).isEqualTo(SortedGraph.of(jenas).terms());
  }
}
