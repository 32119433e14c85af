package org.talegraph.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.jena.atlas.io.AWriter;
import org.apache.jena.atlas.io.IO;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.out.NodeFormatter;
import org.apache.jena.riot.out.NodeFormatterNT;
import org.apache.jena.riot.out.NodeFormatterTTL;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.vocabulary.RDF;

/**
 * Writes Turtle and N-Triples. Jena spells the terms; its own writers are not used because they
 * would spell an IRI again at each of its many uses.
 */
final class TurtleDump {
  private static final int CHUNK = 1 << 16;
  private static final byte[] SPACE = bytes(" ");
  private static final byte[] TYPE = bytes("a");
  private static final byte[] END_LINE = bytes(" .\n");
  private static final byte[] NEXT_SUBJECT = bytes("\n");
  private static final byte[] FIRST_PREDICATE = bytes("\n    ");
  private static final byte[] NEXT_PREDICATE = bytes(" ;\n    ");
  private static final byte[] NEXT_OBJECT = bytes(" ,\n        ");

  private final SortedGraph graph;
  private final NodeFormatter formatter;
  private final OutputStream out;
  private final byte[][] spelled;
  private final StringBuilder text = new StringBuilder();
  private final AWriter writer = IO.wrap(new StringBuilderWriter(text));

  private TurtleDump(SortedGraph graph, NodeFormatter formatter, OutputStream out) {
    this.graph = graph;
    this.formatter = formatter;
    this.out = new BufferedOutputStream(out, CHUNK);
    this.spelled = new byte[graph.terms().size()][];
  }

  static void writeTriples(SortedGraph graph, OutputStream out) throws IOException {
    new TurtleDump(graph, new NodeFormatterNT(), out).lines();
  }

  static void writeTurtle(SortedGraph graph, Map<String, String> prefixes, OutputStream out)
      throws IOException {
    for (Map.Entry<String, String> prefix : new TreeMap<>(prefixes).entrySet()) {
      Node namespace = NodeFactory.createURI(prefix.getValue());
      out.write(
          bytes("@prefix %s: %s .\n".formatted(prefix.getKey(), NodeFmtLib.strNT(namespace))));
    }
    new TurtleDump(graph, new NodeFormatterTTL(null, PrefixMapFactory.create(prefixes)), out)
        .blocks();
  }

  private void lines() throws IOException {
    TripleTable triples = graph.triples();
    for (int row = 0; row < triples.rows(); row++) {
      for (int column = 0; column < 3; column++) {
        out.write(term(triples.get(row, column)));
        out.write(column < 2 ? SPACE : END_LINE);
      }
    }
    out.flush();
  }

  private void blocks() throws IOException {
    TripleTable triples = graph.triples();
    int type = graph.terms().indexOf(RDF.Nodes.type);
    for (int row = 0; row < triples.rows(); row++) {
      if (triples.continues(row, 2)) {
        out.write(NEXT_OBJECT);
      } else {
        if (triples.continues(row, 1)) {
          out.write(NEXT_PREDICATE);
        } else {
          out.write(NEXT_SUBJECT);
          out.write(term(triples.get(row, 0)));
          out.write(FIRST_PREDICATE);
        }
        out.write(triples.get(row, 1) == type ? TYPE : term(triples.get(row, 1)));
        out.write(SPACE);
      }
      out.write(term(triples.get(row, 2)));
      if (row + 1 == triples.rows() || !triples.continues(row + 1, 1)) {
        out.write(END_LINE);
      }
    }
    out.flush();
  }

  private byte[] term(int number) {
    byte[] bytes = spelled[number];
    if (bytes == null) {
      Node node = graph.terms().get(number);
      text.setLength(0);
      formatter.format(writer, node);
      writer.flush();
      bytes = bytes(text.toString());
      // Literals are long and mostly used once; keeping them would double the graph in memory.
      if (!node.isLiteral()) {
        spelled[number] = bytes;
      }
    }
    return bytes;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
