package org.talegraph.http;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of routes. Features fill it before the server starts. */
public final class Routes {
  /** Shows a problem to a browser, in place of the problem document. */
  @FunctionalInterface
  public interface ProblemPage {
    Answer render(Exchange exchange, Problem problem);
  }

  private final List<Route> routes = new ArrayList<>();
  private final Map<Protocol, Handler> protocols = new EnumMap<>(Protocol.class);
  private Optional<ProblemPage> problemPage = Optional.empty();
  private Runnable admission = () -> {};

  /** A public route that answers GET and HEAD. */
  public void get(String path, Handler handler) {
    get(path, Access.ANYONE, handler);
  }

  public void get(String path, Access access, Handler handler) {
    add("GET", path, access, handler);
  }

  public void post(String path, Access access, Handler handler) {
    add("POST", path, access, handler);
  }

  public void add(String method, String path, Access access, Handler handler) {
    routes.add(new Route(method, path, access, handler));
  }

  /** Answers a protocol wherever Fuseki finds one of its endpoints. */
  public void answer(Protocol protocol, Handler handler) {
    protocols.put(protocol, handler);
  }

  /** Answers a protocol under a path that Fuseki cannot have, since it holds a placeholder. */
  public void answer(Protocol protocol, String path, Handler handler) {
    routes.addAll(protocol.routesAt(path, handler));
  }

  /** Used for GET requests that prefer HTML to JSON. */
  public void showProblemsWith(ProblemPage page) {
    problemPage = Optional.of(page);
  }

  /** Names a check that may refuse any public request before its route is called. */
  public void admitBy(Runnable check) {
    admission = check;
  }

  /** With those that Fuseki dispatches, at the paths that the packed assembler file gives them. */
  public List<Route> all() {
    List<Route> all = new ArrayList<>(routes);
    protocols.forEach((protocol, handler) -> all.addAll(protocol.usualRoutes(handler)));
    return all;
  }

  List<Route> own() {
    return List.copyOf(routes);
  }

  Map<Protocol, Handler> protocols() {
    return Map.copyOf(protocols);
  }

  Optional<ProblemPage> problemPage() {
    return problemPage;
  }

  Runnable admission() {
    return admission;
  }
}
