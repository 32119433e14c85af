package org.talegraph.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Collectors;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;

/** Reads a request's JSON, and words its faults for whoever sent it. */
public final class JsonBody {
  private static final ObjectReader READER =
      Json.MAPPER
          .reader()
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT);

  private JsonBody() {}

  public static JsonNode tree(byte[] body) {
    try {
      JsonNode tree = READER.readTree(body);
      if (tree.isMissingNode()) {
        throw TalegraphException.invalid("The body is empty. Send JSON.");
      }
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
      String reason = e.getOriginalMessage().replaceFirst("(?s) \\((for|start marker|bound).*", "");
      throw TalegraphException.invalid("The body is not valid JSON%s: %s".formatted(place, reason));
    } catch (IOException | NumberFormatException e) {
      throw TalegraphException.invalid("The body is not valid JSON: " + e.getMessage());
    }
  }

  /** A body of our own design, in which a misspelt field must not be passed over. */
  static <T> T strict(byte[] body, Class<T> type) {
    return bind(READER.with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES), tree(body), type);
  }

  /** Another program's output, which may have fields of its own. */
  public static <T> T lenient(JsonNode tree, Class<T> type) {
    return bind(READER, tree, type);
  }

  private static <T> T bind(ObjectReader reader, JsonNode tree, Class<T> type) {
    if (!tree.isObject()) {
      throw TalegraphException.invalid("A JSON object is expected, in { and }.");
    }
    try {
      return reader.treeToValue(tree, type);
    } catch (UnrecognizedPropertyException e) {
      String known =
          e.getKnownPropertyIds().stream()
              .map(String::valueOf)
              .sorted()
              .collect(Collectors.joining(", "));
      throw TalegraphException.invalid(
          "There is no field %s. The fields are: %s.".formatted(path(e), known));
    } catch (JsonMappingException e) {
      Class<?> wanted = e instanceof MismatchedInputException m ? m.getTargetType() : null;
      throw TalegraphException.invalid(
          "The field %s must be %s.".formatted(path(e), wanted == null ? "valid" : name(wanted)));
    } catch (JsonProcessingException e) {
      throw TalegraphException.invalid("The body cannot be read: " + e.getOriginalMessage());
    }
  }

  private static String path(JsonMappingException failure) {
    return failure.getPath().stream()
        .map(
            step ->
                step.getFieldName() == null
                    ? "[" + step.getIndex() + "]"
                    : "." + step.getFieldName())
        .collect(Collectors.joining())
        .replaceFirst("^\\.", "");
  }

  private static String name(Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    if (Number.class.isAssignableFrom(type)) {
      return type == Integer.class ? "a whole number" : "a number";
    }
    if (type == boolean.class) {
      return "true or false";
    }
    return type == String.class ? "a string" : "an object";
  }
}
