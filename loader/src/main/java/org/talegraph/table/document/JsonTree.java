package org.talegraph.table.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.Reader;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talegraph.table.CellText;
import org.talegraph.table.UnreadableTableException;

/**
 * A JSON file, or one of JSON Lines. A path is a JSON Pointer whose first slash may be left out. It
 * goes through every item of a list, and {@code *} goes through every member of an object.
 */
public final class JsonTree implements RecordTree {
  private static final int MOST_DECIMALS = 30;
  private static final String COORDINATES = "coordinates";
  private static final Pattern GEOMETRY = Pattern.compile("(?:Multi)?(?:Point|LineString|Polygon)");
  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MOST_LEVELS).build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();

  private final JsonNode root;

  private JsonTree(JsonNode root) {
    this.root = root;
  }

  public static JsonTree parse(Reader text) throws IOException {
    ArrayNode all = JSON.createArrayNode();
    try (JsonParser parser = JSON.createParser(text)) {
      while (parser.nextToken() != null) {
        all.add(JSON.<JsonNode>readTree(parser));
      }
    } catch (StreamConstraintsException e) {
      throw UnreadableTableException.broken(
          "The JSON is nested more than %d deep, or has a value of millions of characters."
              .formatted(MOST_LEVELS),
          null);
    } catch (JsonProcessingException e) {
      // The parser's own message may quote a private value.
      String fault =
          String.valueOf(e.getOriginalMessage()).startsWith("Duplicate")
              ? "An object has the same key twice"
              : "This is not valid JSON";
      JsonLocation at = e.getLocation();
      throw UnreadableTableException.broken(
          at == null
              ? fault + "."
              : "%s, at line %d, column %d.".formatted(fault, at.getLineNr(), at.getColumnNr()),
          null);
    }
    return new JsonTree(all.size() == 1 ? all.get(0) : all);
  }

  @Override
  public List<Item> recordsAt(String path) {
    return follow(root, path).stream().filter(JsonNode::isObject).<Item>map(JsonItem::new).toList();
  }

  @Override
  public String likelyRecords() {
    String path = "";
    for (JsonNode node = root; node.isObject(); ) {
      long whole = weight(node);
      Map.Entry<String, JsonNode> bulk =
          node.propertyStream()
              .filter(
                  member ->
                      member.getValue().isContainerNode() && weight(member.getValue()) * 2 > whole)
              .findFirst()
              .orElse(null);
      if (bulk == null) {
        return node.size() > 1 && node.valueStream().allMatch(JsonNode::isObject)
            ? path + "/*"
            : "/";
      }
      path += "/" + escaped(bulk.getKey());
      node = bulk.getValue();
    }
    return path.isEmpty() || recordsAt(path).isEmpty() ? "/" : path;
  }

  private static long weight(JsonNode node) {
    return node.isContainerNode() ? node.valueStream().mapToLong(JsonTree::weight).sum() : 1;
  }

  private static List<JsonNode> follow(JsonNode start, String path) {
    List<JsonNode> reached = List.of(start);
    // A key may itself hold a slash, or a dot.
    boolean dotted = !path.contains("/") && !start.has(unescaped(path));
    List<String> steps =
        start.has(path) ? List.of(escaped(path)) : List.of(path.split(dotted ? "\\." : "/", -1));
    for (String step : steps) {
      if (!step.isEmpty()) {
        String key = unescaped(step);
        reached = reached.stream().flatMap(node -> step(node, key)).toList();
      }
    }
    return reached.stream().flatMap(JsonTree::items).toList();
  }

  private static Stream<JsonNode> step(JsonNode node, String key) {
    if (key.equals("*")) {
      return node.valueStream();
    }
    if (node.isArray()) {
      return key.matches("[0-9]{1,9}")
          ? Stream.of(node.path(Integer.parseInt(key)))
          : node.valueStream().flatMap(item -> step(item, key));
    }
    return Stream.of(node.path(key));
  }

  private static Stream<JsonNode> items(JsonNode node) {
    return node.isArray() ? node.valueStream().flatMap(JsonTree::items) : Stream.of(node);
  }

  private static String escaped(String key) {
    return key.replace("~", "~0").replace("/", "~1");
  }

  private static String unescaped(String step) {
    return step.replace("~1", "/").replace("~0", "~");
  }

  private record JsonItem(JsonNode record) implements Item {
    @Override
    public List<String> valuesAt(String path) {
      List<JsonNode> owners =
          path.endsWith(COORDINATES)
              ? follow(record, path.substring(0, path.length() - COORDINATES.length()))
              : List.of();
      return owners.stream().anyMatch(JsonItem::isGeometry)
          ? owners.stream().map(JsonItem::point).toList()
          : follow(record, path).stream().map(JsonItem::text).toList();
    }

    private static boolean isGeometry(JsonNode node) {
      return node.has(COORDINATES) && GEOMETRY.matcher(node.path("type").asText()).matches();
    }

    /** GeoJSON has the longitude first. A line or an area is no point. */
    private static String point(JsonNode geometry) {
      JsonNode pair = geometry.path(COORDINATES);
      return pair.path(0).isValueNode() ? text(pair.path(1)) + ", " + text(pair.path(0)) : "";
    }

    @Override
    public Collection<String> children() {
      return record.propertyStream().map(Map.Entry::getKey).toList();
    }

    @Override
    public Collection<String> leaves() {
      return leaves(record, "").map(path -> path.substring(1)).toList();
    }

    private static Stream<String> leaves(JsonNode node, String path) {
      return items(node)
          .flatMap(
              item ->
                  item.isObject()
                      ? item.propertyStream()
                          .filter(
                              member ->
                                  !member.getKey().equals("type")
                                      || !(isGeometry(item) || item.has("geometry")))
                          .flatMap(
                              member ->
                                  leaves(member.getValue(), path + "/" + escaped(member.getKey())))
                      : Stream.of(path));
    }

    /** An object has no text: joining its members would publish some that nobody mapped. */
    private static String text(JsonNode node) {
      if (node.isBigDecimal() && Math.abs(node.decimalValue().scale()) <= MOST_DECIMALS) {
        return node.decimalValue().stripTrailingZeros().toPlainString();
      }
      return node.isValueNode() && !node.isNull() ? CellText.clean(node.asText()) : "";
    }
  }
}
