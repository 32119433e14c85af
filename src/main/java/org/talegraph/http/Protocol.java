package org.talegraph.http;

import java.util.List;

/** The protocols whose paths the Fuseki assembler file declares. */
public enum Protocol {
  QUERY("/sparql", "GET", "POST"),
  GRAPH_STORE("/data", "GET");

  private final String usualPath;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> methods;

  Protocol(String usualPath, String... methods) {
    this.usualPath = usualPath;
    this.methods = List.of(methods);
  }

  List<Route> usualRoutes(Handler handler) {
    return routesAt(usualPath, handler);
  }

  List<Route> routesAt(String path, Handler handler) {
    return methods.stream().map(method -> new Route(method, path, Access.ANYONE, handler)).toList();
  }
}
