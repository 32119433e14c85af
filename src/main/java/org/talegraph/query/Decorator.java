package org.talegraph.query;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A part of the YAML in a query's {@code #+} comments. Values stay as they were typed, so that
 * {@code 0707} and {@code no} are not taken for a number and a boolean.
 *
 * @param value empty for a name that stands alone in a list
 */
record Decorator(String file, int line, String name, Optional<Node> value) {
  /** The decorators of a file, as the entries of one. */
  static Decorator of(String file, String text) {
    // Other lines stay as blanks, so that YAML's line numbers are the file's.
    String yaml =
        text.lines()
            .map(
                line -> line.startsWith("#+") ? line.substring(line.startsWith("#+ ") ? 3 : 2) : "")
            .collect(Collectors.joining("\n"));
    try {
      Node root = new Yaml().compose(new StringReader(yaml));
      return new Decorator(file, root == null ? 1 : line(root), "#+", Optional.ofNullable(root));
    } catch (MarkedYAMLException e) {
      var place = e.getContextMark() == null ? e.getProblemMark() : e.getContextMark();
      throw broken(file, place.getLine() + 1, "the #+ lines are not YAML: " + e.getProblem() + ".");
    } catch (YAMLException e) {
      throw broken(file, 1, "the #+ lines are not YAML: " + e.getMessage());
    }
  }

  static TalegraphException broken(String file, int line, String message) {
    return TalegraphException.invalid("%s, line %d: %s".formatted(file, line, message));
  }

  /** The parts by name. grlc writes them as a list of one-entry maps; a map is read too. */
  Map<String, Decorator> entries() {
    Map<String, Decorator> entries = new LinkedHashMap<>();
    if (value.isPresent() && !isBlank()) {
      for (Node item : items()) {
        switch (item) {
          case MappingNode map -> map.getValue().forEach(entry -> add(entry, entries));
          case ScalarNode alone when !name.equals("#+") ->
              entries.put(
                  alone.getValue(),
                  new Decorator(file, line(alone), alone.getValue(), Optional.empty()));
          default -> throw wrong("must have the form name: value.");
        }
      }
    }
    return entries;
  }

  Optional<Decorator> get(String entry) {
    return Optional.ofNullable(entries().get(entry));
  }

  String text() {
    return scalar(value.orElseThrow(() -> wrong("needs a value."))).strip();
  }

  /** One value or a list of them. */
  List<String> texts() {
    return isBlank() ? List.of() : items().stream().map(this::scalar).toList();
  }

  boolean flag() {
    if (!text().matches("(?i)true|false")) {
      throw wrong("must be true or false.");
    }
    return Boolean.parseBoolean(text());
  }

  int count() {
    if (!text().matches("[1-9]\\d{0,8}")) {
      throw wrong("must be a whole number above 0.");
    }
    return Integer.parseInt(text());
  }

  /** A warning for each entry that is not among the {@code known}. */
  List<Finding> unsupported(List<String> known) {
    return entries().values().stream()
        .filter(entry -> !known.contains(entry.name))
        .map(
            entry ->
                entry.warning(
                    "is not supported, and has no effect. Supported here: %s."
                        .formatted(String.join(", ", known))))
        .toList();
  }

  Finding warning(String problem) {
    return Finding.warning("saved-query", "The decorator " + name + " " + problem)
        .inFile(file)
        .atRow(line);
  }

  TalegraphException wrong(String problem) {
    return broken(file, line, name + " " + problem);
  }

  private void add(NodeTuple entry, Map<String, Decorator> entries) {
    String key = scalar(entry.getKeyNode());
    var decorator =
        new Decorator(file, line(entry.getKeyNode()), key, Optional.of(entry.getValueNode()));
    if (entries.put(key, decorator) != null) {
      throw decorator.wrong("is given twice. Keep one.");
    }
  }

  private List<Node> items() {
    return value
        .map(node -> node instanceof SequenceNode list ? list.getValue() : List.of(node))
        .orElse(List.of());
  }

  private boolean isBlank() {
    return value.orElse(null) instanceof ScalarNode scalar && scalar.getValue().isEmpty();
  }

  private String scalar(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw wrong("must be text. Put it in quotes if it has a colon or a bracket.");
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
