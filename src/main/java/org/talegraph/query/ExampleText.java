package org.talegraph.query;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.apache.jena.sparql.util.FmtUtils;

/**
 * A saved query with its example values written in, to open in an editor. The server never runs
 * this text: calls go through {@link Binder}.
 */
final class ExampleText {
  private static final Pattern USE =
      Pattern.compile("(?i)BOUND\\s*\\(\\s*[?$](?<tested>_\\w+)\\s*\\)|[?$](?<name>_\\w+)");

  private ExampleText() {}

  static String of(SavedQuery query, Map<String, String> examples, String base) {
    Map<Var, Node> values = new HashMap<>();
    for (Parameter parameter : query.parameters()) {
      Optional.ofNullable(examples.get(parameter.name()))
          .or(() -> parameter.defaults().stream().findFirst())
          .ifPresent(typed -> values.put(parameter.variable(), parameter.term(typed)));
    }
    return with(query, values, base);
  }

  static String with(SavedQuery query, Map<Var, Node> values, String base) {
    String body =
        query
            .text()
            .text()
            .lines()
            .filter(line -> !line.startsWith("#+"))
            .collect(Collectors.joining("\n"));
    String text =
        USE.matcher(body.strip()).replaceAll(use -> Matcher.quoteReplacement(written(use, values)));
    String limit = query.pageSize().map(size -> "\nLIMIT " + size).orElse("");
    return Stream.of(text + limit, text)
        .filter(candidate -> parses(candidate, base))
        .findFirst()
        .orElseGet(() -> rewritten(query, values, base).orElse(body));
  }

  /** For a place that needs a variable, as in {@code SELECT ?_x}. The author's layout is lost. */
  private static Optional<String> rewritten(SavedQuery query, Map<Var, Node> values, String base) {
    try {
      return Optional.of(QueryTransformOps.replaceVars(query.parse(base), values).toString());
    } catch (JenaException assignsToAParameter) {
      return Optional.empty();
    }
  }

  private static boolean parses(String text, String base) {
    try {
      QueryFactory.create(text, base, Syntax.syntaxSPARQL_11);
      return true;
    } catch (QueryException e) {
      return false;
    }
  }

  private static String written(MatchResult use, Map<Var, Node> values) {
    if (use.group("tested") != null) {
      return values.containsKey(Var.alloc(use.group("tested"))) ? "true" : use.group();
    }
    Node value = values.get(Var.alloc(use.group("name")));
    return value == null
        ? use.group()
        : FmtUtils.stringForNode(value, PrefixMapping.Factory.create());
  }
}
