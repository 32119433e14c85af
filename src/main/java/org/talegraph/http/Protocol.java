package org.talegraph.http;

import java.util.List;

/** The protocols whose paths the Fuseki assembler file declares. */
public enum Protocol {
  QUERY("GET", "POST"),
  GRAPH_STORE("GET");

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> methods;

  Protocol(String... methods) {
    this.methods = List.of(methods);
  }

  List<Route> routesAt(String path, Handler handler) {
    return methods.stream().map(method -> new Route(method, path, Access.ANYONE, handler)).toList();
  }
}
