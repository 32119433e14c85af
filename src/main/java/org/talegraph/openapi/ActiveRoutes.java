package org.talegraph.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.http.Access;
import org.talegraph.http.Route;

/** Brings a document in line with the table of routes, which knows best who may call what. */
record ActiveRoutes(List<Route> routes) {
  private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");

  /** Removes each operation that has no route, and gives the others their security and errors. */
  void applyTo(ObjectNode paths) {
    for (Map.Entry<String, JsonNode> path : List.copyOf(paths.properties())) {
      ObjectNode operations = (ObjectNode) path.getValue();
      for (String method : METHODS) {
        Optional<Route> route = find(method, path.getKey());
        if (route.isEmpty()) {
          operations.remove(method);
        } else if (operations.get(method) instanceof ObjectNode operation) {
          complete(operation, route.get());
        }
      }
      if (METHODS.stream().noneMatch(operations::has)) {
        paths.remove(path.getKey());
      }
    }
  }

  private Optional<Route> find(String method, String path) {
    return routes.stream()
        .filter(route -> route.method().equalsIgnoreCase(method) && covers(route, path))
        .min(Comparator.comparing(route -> route.path().chars().filter(c -> c == '{').count()));
  }

  static boolean covers(Route route, String path) {
    return path.matches(
        Stream.of(route.path().split("/", -1))
            .map(
                part ->
                    part.startsWith("{*")
                        ? ".*"
                        : part.startsWith("{") ? "[^/]+" : Pattern.quote(part))
            .collect(Collectors.joining("/")));
  }

  private static void complete(ObjectNode operation, Route route) {
    if (route.access() != Access.ANYONE) {
      operation.putArray("security").addObject().putArray("token");
    }
    ObjectNode responses = operation.withObjectProperty("responses");
    if (!responses.has("default")) {
      responses.putObject("default").put("$ref", "#/components/responses/Problem");
    }
  }
}
