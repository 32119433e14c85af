package org.talegraph.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One method on one path. In the path, {@code {name}} stands for a segment and a closing {@code
 * {*name}} for all that follow.
 */
public final class Route {
  private final String method;
  private final String path;
  private final List<String> pattern;
  private final Access access;
  private final Handler handler;

  Route(String method, String path, Access access, Handler handler) {
    this.method = method;
    this.path = path;
    this.pattern = List.of(path.substring(1).split("/", -1));
    this.access = access;
    this.handler = handler;
  }

  public String method() {
    return method;
  }

  public String path() {
    return path;
  }

  public Access access() {
    return access;
  }

  Handler handler() {
    return handler;
  }

  /** How many segments are spelled out; of two matching routes, the more exact one answers. */
  long exactness() {
    return pattern.stream().filter(part -> !part.startsWith("{")).count();
  }

  /** The values of the placeholders, still percent-encoded, if the segments match. */
  Optional<Map<String, String>> match(List<String> segments) {
    boolean open = pattern.getLast().startsWith("{*");
    if (open ? segments.size() < pattern.size() : segments.size() != pattern.size()) {
      return Optional.empty();
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < pattern.size(); i++) {
      String part = pattern.get(i);
      if (part.startsWith("{*")) {
        values.put(
            part.substring(2, part.length() - 1),
            String.join("/", segments.subList(i, segments.size())));
      } else if (part.startsWith("{") && !segments.get(i).isEmpty()) {
        values.put(part.substring(1, part.length() - 1), segments.get(i));
      } else if (!part.equals(segments.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }
}
