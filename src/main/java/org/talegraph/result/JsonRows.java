package org.talegraph.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.talegraph.json.Json;

/** Rows as JSON. Jena's own writer indents, a character at a time, and is the slower for it. */
final class JsonRows {
  private JsonRows() {}

  /** SPARQL 1.1 Query Results JSON. */
  static void writeStandard(RowSet rows, OutputStream out) throws IOException {
    List<Var> columns = rows.getResultVars();
    try (JsonGenerator json = generator(out)) {
      json.writeStartObject();
      json.writeObjectFieldStart("head");
      json.writeFieldName("vars");
      json.writeArray(Var.varNames(columns).toArray(String[]::new), 0, columns.size());
      json.writeEndObject();
      json.writeObjectFieldStart("results");
      json.writeArrayFieldStart("bindings");
      while (rows.hasNext()) {
        Binding row = rows.next();
        json.writeStartObject();
        for (Var column : columns) {
          Node term = row.get(column);
          if (term != null) {
            writeTerm(column.getVarName(), term, json);
          }
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** An array with one object a row, in which every column is present. */
  static void writeFlat(RowSet rows, OutputStream out) throws IOException {
    List<Var> columns = rows.getResultVars();
    try (JsonGenerator json = generator(out)) {
      json.writeStartArray();
      while (rows.hasNext()) {
        Binding row = rows.next();
        json.writeStartObject();
        for (Var column : columns) {
          json.writeObjectField(column.getVarName(), PlainValue.of(row.get(column)));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeRaw('\n');
    }
  }

  private static void writeTerm(String name, Node term, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(name);
    if (term.isURI()) {
      json.writeStringField("type", "uri");
      json.writeStringField("value", term.getURI());
    } else if (term.isBlank()) {
      json.writeStringField("type", "bnode");
      json.writeStringField("value", term.getBlankNodeLabel());
    } else if (term.isTripleTerm()) {
      json.writeStringField("type", "triple");
      json.writeObjectFieldStart("value");
      writeTerm("subject", term.getTriple().getSubject(), json);
      writeTerm("predicate", term.getTriple().getPredicate(), json);
      writeTerm("object", term.getTriple().getObject(), json);
      json.writeEndObject();
    } else {
      writeLiteral(term, json);
    }
    json.writeEndObject();
  }

  private static void writeLiteral(Node literal, JsonGenerator json) throws IOException {
    json.writeStringField("type", "literal");
    json.writeStringField("value", literal.getLiteralLexicalForm());
    if (!literal.getLiteralLanguage().isEmpty()) {
      json.writeStringField("xml:lang", literal.getLiteralLanguage());
    } else if (!XSDDatatype.XSDstring.equals(literal.getLiteralDatatype())) {
      json.writeStringField("datatype", literal.getLiteralDatatypeURI());
    }
    if (literal.getLiteralBaseDirection() != null) {
      json.writeStringField("its:dir", literal.getLiteralBaseDirection().direction());
    }
  }

  /** It has no mapper, which plain values do not need, and never closes brackets by itself. */
  private static JsonGenerator generator(OutputStream out) throws IOException {
    return Json.MAPPER
        .createGenerator(out)
        .setCodec(null)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
  }
}
