package org.talegraph.dump;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.vocabulary.RDF;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;

/**
 * Writes flattened JSON-LD, one resource a line, with the prefixes as its context. Jena's writer
 * holds the whole document in memory, several times over.
 */
final class JsonLdDump {
  private final SortedGraph graph;
  private final TripleTable triples;
  private final Map<String, String> context;
  private final Map<String, String> compacted = new HashMap<>();

  JsonLdDump(SortedGraph graph, Map<String, String> prefixes) {
    this.graph = graph;
    this.triples = graph.triples();
    this.context = new TreeMap<>(prefixes);
    context.remove("");
    context.values().removeIf(namespace -> !namespace.endsWith("/") && !namespace.endsWith("#"));
    // A reader would expand the IRI geo:58.4,26.7 if "geo" were a prefix.
    for (Node term : graph.terms()) {
      if (term.isURI() && !term.getURI().startsWith("http")) {
        context.remove(term.getURI().split(":", 2)[0]);
      }
    }
  }

  void write(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
      json.setPrettyPrinter(new ResourcePerLine());
      json.writeStartObject();
      json.writeObjectField("@context", context);
      json.writeArrayFieldStart("@graph");
      for (int row = 0; row < triples.rows(); ) {
        row = resource(json, row);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Writes the resource whose triples start at {@code first}, and returns the row after them. */
  private int resource(JsonGenerator json, int first) throws IOException {
    json.writeStartObject();
    json.writeStringField("@id", id(node(first, 0)));
    int row = first;
    do {
      int end = row + 1;
      while (end < triples.rows() && triples.continues(end, 2)) {
        end++;
      }
      property(json, row, end);
      row = end;
    } while (row < triples.rows() && triples.continues(row, 1));
    json.writeEndObject();
    return row;
  }

  private void property(JsonGenerator json, int start, int end) throws IOException {
    // Terms of one kind sort together, so the two ends speak for all the objects.
    boolean types =
        node(start, 1).equals(RDF.Nodes.type) && node(start, 2).isURI() && node(end - 1, 2).isURI();
    json.writeFieldName(types ? "@type" : compact(node(start, 1).getURI()));
    if (end - start > 1) {
      json.writeStartArray();
    }
    for (int row = start; row < end; row++) {
      if (types) {
        json.writeString(compact(node(row, 2).getURI()));
      } else {
        value(json, node(row, 2));
      }
    }
    if (end - start > 1) {
      json.writeEndArray();
    }
  }

  private void value(JsonGenerator json, Node node) throws IOException {
    if (node.isLiteral() && XSDDatatype.XSDstring.equals(node.getLiteralDatatype())) {
      json.writeString(node.getLiteralLexicalForm());
      return;
    }
    json.writeStartObject();
    if (!node.isLiteral()) {
      json.writeStringField("@id", id(node));
    } else {
      // Numbers too are strings: a JSON number would lose its lexical form.
      json.writeStringField("@value", node.getLiteralLexicalForm());
      if (node.getLiteralLanguage().isEmpty()) {
        json.writeStringField("@type", compact(node.getLiteralDatatypeURI()));
      } else {
        json.writeStringField("@language", node.getLiteralLanguage());
      }
      if (node.getLiteralBaseDirection() != null) {
        json.writeStringField("@direction", node.getLiteralBaseDirection().direction());
      }
    }
    json.writeEndObject();
  }

  private static String id(Node node) {
    if (node.isTripleTerm()) {
      throw new TalegraphException(
          TalegraphException.Kind.REFUSED,
          "JSON-LD cannot hold the triple term %s. Describe that statement with a resource instead."
              .formatted(NodeFmtLib.strNT(node)));
    }
    return node.isURI() ? node.getURI() : NodeFmtLib.strNT(node);
  }

  private String compact(String iri) {
    return compacted.computeIfAbsent(
        iri,
        key ->
            context.entrySet().stream()
                .filter(prefix -> iri.startsWith(prefix.getValue()))
                .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
                .filter(name -> !name.endsWith(":") && !name.contains("/"))
                .findFirst()
                .orElse(iri));
  }

  private Node node(int row, int column) {
    return graph.terms().get(triples.get(row, column));
  }

  private static final class ResourcePerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int GRAPH_DEPTH = 2;

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() == GRAPH_DEPTH) {
        json.writeRaw('\n');
      }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      super.writeArrayValueSeparator(json);
      beforeArrayValues(json);
    }
  }
}
