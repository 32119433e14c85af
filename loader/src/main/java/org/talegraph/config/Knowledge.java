package org.talegraph.config;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.talegraph.finding.TalegraphException;

/** The files of {@code knowledge/}. A user's YAML file adds to the packed one of the same name. */
public final class Knowledge {
  private static final String ENDING = ".yaml";
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS)
          .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .withConfigOverride(
              List.class,
              lists -> lists.setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL)))
          .withConfigOverride(
              Map.class,
              maps -> maps.setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL)))
          .build();

  private Knowledge() {}

  /**
   * Each YAML file of a folder such as {@code languages}, by its name. A list or a map that a file
   * leaves out is empty.
   */
  public static <T> SortedMap<String, T> read(
      Configuration configuration, String folder, Class<T> type) {
    SortedMap<String, T> files = new TreeMap<>();
    for (String path : configuration.list("knowledge/" + folder, ENDING)) {
      try {
        JsonNode merged = YAML.createObjectNode();
        for (String layer : configuration.layers(path)) {
          merged = merge(merged, YAML.readTree(layer));
        }
        String name = path.substring(path.lastIndexOf('/') + 1, path.length() - ENDING.length());
        files.put(name, YAML.treeToValue(merged, type));
      } catch (JsonProcessingException e) {
        throw TalegraphException.invalid(path + ": " + fault(e));
      }
    }
    return files;
  }

  /** The rows of a CSV file, each by the names in its header. */
  public static List<Map<String, String>> table(Configuration configuration, String path) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();
    try (CSVParser parser = CSVParser.parse(configuration.read(path), format)) {
      List<Map<String, String>> rows = new ArrayList<>();
      for (CSVRecord row : parser) {
        if (!row.isConsistent()) {
          throw TalegraphException.invalid(
              "%s, row %d: The row has more or fewer cells than the header."
                  .formatted(path, row.getRecordNumber() + 1));
        }
        rows.add(row.toMap());
      }
      return rows;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw TalegraphException.invalid(path + " is not CSV with a header: " + e.getMessage());
    }
  }

  private static JsonNode merge(JsonNode packed, JsonNode own) {
    if (packed instanceof ObjectNode keys && own.isObject()) {
      own.properties()
          .forEach(key -> keys.set(key.getKey(), merge(keys.path(key.getKey()), key.getValue())));
      return keys;
    }
    if (own.isMissingNode() || own.isNull()) {
      return packed.isMissingNode() ? own : packed;
    }
    if (packed instanceof ArrayNode list) {
      return own instanceof ArrayNode more ? list.addAll(more) : list.add(own);
    }
    return own;
  }

  private static String fault(JsonProcessingException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "There is no key \"%s\". The keys are %s."
          .formatted(unknown.getPropertyName(), unknown.getKnownPropertyIds());
    }
    if (failure instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
      return "What stands under \"%s\" cannot be used. See docs/knowledge.md."
          .formatted(wrong.getPath().getFirst().getFieldName());
    }
    return failure.getCause() instanceof TalegraphException stated
        ? stated.getMessage()
        : "This is not valid YAML. " + failure.getOriginalMessage();
  }
}
