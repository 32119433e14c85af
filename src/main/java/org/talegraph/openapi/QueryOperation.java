package org.talegraph.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import org.talegraph.json.Json;
import org.talegraph.query.QueryEntry;
import org.talegraph.query.QueryEntry.ParameterEntry;
import org.talegraph.result.ResultFormat;

/** A saved query as an OpenAPI operation. */
final class QueryOperation {
  private static final String SCHEMAS = "#/components/schemas/";

  private QueryOperation() {}

  static ObjectNode of(QueryEntry query) {
    ObjectNode operation = Json.MAPPER.createObjectNode();
    operation.putArray("tags").add("Saved queries");
    operation.put("operationId", "query-" + query.name()).put("summary", query.summary());
    if (!query.description().isEmpty()) {
      operation.put("description", query.description());
    }
    ArrayNode parameters = operation.putArray("parameters");
    query.parameters().forEach(parameter -> describe(parameter, parameters.addObject()));

    boolean rows = query.form().equals("select");
    if (rows) {
      control(query, parameters, "page").put("type", "integer").put("minimum", 1);
      ObjectNode size = control(query, parameters, "size").put("type", "integer").put("minimum", 1);
      if (query.pageSize() != null) {
        size.put("default", query.pageSize());
      }
    }
    control(query, parameters, "release").put("type", "string");
    ObjectNode format = control(query, parameters, "format").put("type", "string");
    query.formats().forEach(format.putArray("enum")::add);

    ObjectNode success = operation.putObject("responses").putObject("200");
    success.put("description", "The result");
    if (rows) {
      ObjectNode headers = success.putObject("headers");
      headers.putObject("Link").put("$ref", "#/components/headers/PageLinks");
      headers.putObject("X-Total-Count").put("$ref", "#/components/headers/RowTotal");
    }
    for (ResultFormat offered : query.offered()) {
      ObjectNode content =
          success.withObjectProperty("content").putObject(offered.mediaTypes().getFirst());
      if (offered == ResultFormat.SPARQL_JSON) {
        content.putObject("schema").put("$ref", SCHEMAS + "SparqlResults");
      } else if (offered == ResultFormat.FLAT_JSON && rows) {
        content.putObject("schema").put("$ref", SCHEMAS + "FlatRows");
      }
    }
    return operation;
  }

  /** Adds a parameter that every query has, and returns its schema, unless the name is taken. */
  private static ObjectNode control(QueryEntry query, ArrayNode parameters, String name) {
    boolean taken = query.parameters().stream().anyMatch(own -> own.name().equals(name));
    ObjectNode parameter = taken ? parameters.objectNode() : parameters.addObject();
    return parameter.put("name", name).put("in", "query").putObject("schema");
  }

  /** Every parameter is an array, since it can be repeated. */
  private static void describe(ParameterEntry parameter, ObjectNode into) {
    into.put("name", parameter.name()).put("in", "query").put("required", parameter.required());
    into.put(
        "description", (parameter.description() + " Repeat it to match any of several.").strip());
    String type = jsonType(parameter.type());
    ObjectNode schema = into.putObject("schema").put("type", "array");
    ObjectNode items = schema.putObject("items").put("type", type);
    if (parameter.type().equals("iri") || parameter.type().equals("date")) {
      items.put("format", parameter.type());
    }
    putValues(items, "enum", parameter.enumeration(), type);
    putValues(schema, "default", parameter.defaults(), type);
    if (parameter.example() != null) {
      putValues(into, "example", List.of(parameter.example()), type);
    }
  }

  private static String jsonType(String type) {
    return switch (type) {
      case "integer", "int", "long", "nonNegativeInteger", "positiveInteger" -> "integer";
      case "number", "decimal", "double", "float" -> "number";
      case "boolean" -> "boolean";
      default -> "string";
    };
  }

  private static void putValues(ObjectNode into, String key, List<String> values, String type) {
    if (!values.isEmpty()) {
      into.putArray(key).addAll(values.stream().map(value -> value(value, type)).toList());
    }
  }

  private static JsonNode value(String text, String type) {
    try {
      return switch (type) {
        case "integer", "number" -> DecimalNode.valueOf(new BigDecimal(text));
        case "boolean" -> BooleanNode.valueOf(text.equals("true") || text.equals("1"));
        default -> TextNode.valueOf(text);
      };
    } catch (NumberFormatException notInJson) {
      return TextNode.valueOf(text);
    }
  }
}
