package org.talegraph.query;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.Element;
import org.talegraph.finding.TalegraphException;

/**
 * A variable of a saved query that the caller fills.
 *
 * @param required whether a call must give it: it has one underscore and no default
 * @param allowed the only values that it takes, if there are any
 * @param enumerated whether listings show the values that it has in the data
 * @param sample a pattern whose {@code ?value} is a good example
 * @param like the field of the profile whose ways of writing a value it shares
 */
record Parameter(
    String name,
    Var variable,
    ValueType type,
    boolean required,
    List<String> defaults,
    List<String> allowed,
    boolean enumerated,
    String description,
    Optional<String> example,
    Optional<Element> sample,
    Optional<String> like) {
  private static final int MOST_VALUES = 1000;
  private static final int LONGEST_VALUE = 10_000;

  /** The terms for what was given, or else for the defaults. A blank counts as not given. */
  List<Node> terms(List<String> given) {
    List<String> typed = given.stream().filter(value -> !value.isBlank()).toList();
    if (typed.isEmpty() && required) {
      throw wrong("is required. " + description);
    }
    if (typed.size() > MOST_VALUES) {
      throw wrong("is given more than %d times.".formatted(MOST_VALUES));
    }
    return (typed.isEmpty() ? defaults : typed).stream().map(this::term).distinct().toList();
  }

  Node term(String typed) {
    if (typed.length() > LONGEST_VALUE) {
      throw wrong("is longer than %d characters.".formatted(LONGEST_VALUE));
    }
    if (!allowed.isEmpty() && !allowed.contains(typed)) {
      throw wrong("must be one of %s, not \"%s\".".formatted(String.join(", ", allowed), typed));
    }
    return type.parse(typed)
        .orElseThrow(() -> wrong("must be %s, not \"%s\".".formatted(type.expectation(), typed)));
  }

  private TalegraphException wrong(String problem) {
    return TalegraphException.invalid(("The parameter " + name + " " + problem).strip());
  }
}
