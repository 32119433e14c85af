package org.talegraph.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;

/**
 * The id of a release that states none: its name and a short hash of what it says. The hash ignores
 * the order of triples and the labels of blank nodes, so files that are only saved again keep their
 * id. It is a name, not a proof: the store compares content by a hash of its own.
 */
final class DerivedId {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  /** For each blank node, the hash of what is said of it. */
  private final Map<Node, Long> blanks = new HashMap<>();

  private DerivedId() {}

  static ReleaseId of(String name, Manifest manifest, Graph graph) {
    long hash = new DerivedId().hash(graph) + hash(manifest.identity(manifest.base()).toString());
    String digits = HexFormat.of().toHexDigits((int) (hash >>> Integer.SIZE));
    return new ReleaseId(Slug.of(name, "release") + "-" + digits);
  }

  private long hash(Graph graph) {
    Map<Node, Long> described = new HashMap<>();
    graph.stream()
        .filter(triple -> triple.getSubject().isBlank())
        .forEach(triple -> described.merge(triple.getSubject(), hash(triple), Long::sum));
    blanks.putAll(described);
    return graph.stream().mapToLong(this::hash).sum();
  }

  private long hash(Triple triple) {
    long hash = mix(hash(triple.getSubject()));
    hash = mix(hash + hash(triple.getPredicate()));
    return mix(hash + hash(triple.getObject()));
  }

  private long hash(Node node) {
    if (node.isBlank()) {
      return blanks.getOrDefault(node, 1L);
    }
    if (node.isLiteral()) {
      return mix(hash(node.getLiteralLexicalForm()) + node.getLiteralLanguage().hashCode())
          + node.getLiteralDatatypeURI().hashCode();
    }
    return node.isURI() ? hash(node.getURI()) : hash(node.getTriple());
  }

  private static long hash(String text) {
    return MurmurHash3.hash128x64(text.getBytes(UTF_8))[0];
  }

  private static long mix(long value) {
    long spread = (value ^ (value >>> Integer.SIZE)) * ODD;
    return (spread ^ (spread >>> 29)) * ODD;
  }
}
