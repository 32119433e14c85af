package org.talegraph.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.talegraph.config.Packed;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;

/** The files of the resource folder {@code openapi/}. */
final class ApiParts {
  /** Marks a fragment whose routes exist only under a profile with that feature. */
  private static final String FEATURE = "x-feature";

  private ApiParts() {}

  static ObjectNode merge(Predicate<String> hasFeature) {
    ObjectNode document = Json.MAPPER.createObjectNode();
    YAMLMapper yaml = new YAMLMapper();
    try (Stream<Path> files = Files.list(Packed.path("openapi").orElseThrow())) {
      for (Path file : files.sorted().toList()) {
        ObjectNode fragment = (ObjectNode) yaml.readTree(Files.readString(file));
        JsonNode feature = fragment.remove(FEATURE);
        if (feature == null || hasFeature.test(feature.asText())) {
          add(fragment, document, String.valueOf(file.getFileName()));
        }
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read the OpenAPI fragments", e);
    }
    return document;
  }

  private static void add(ObjectNode part, ObjectNode whole, String place) {
    for (Map.Entry<String, JsonNode> entry : part.properties()) {
      JsonNode known = whole.putIfAbsent(entry.getKey(), entry.getValue());
      if (known instanceof ObjectNode into && entry.getValue() instanceof ObjectNode more) {
        add(more, into, place + " > " + entry.getKey());
      } else if (known != null) {
        throw new IllegalStateException(place + " defines " + entry.getKey() + " a second time");
      }
    }
  }
}
