package org.talegraph.guard.function;

import java.util.List;
import java.util.regex.Matcher;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.limit.Budget;

/** {@code REGEX} and {@code REPLACE}, giving ARQ's answers, but stopping when the query must. */
final class GuardedRegex extends ExprFunctionN {
  private final boolean replaces;
  private final StoppableMatchers matchers;
  private final Budget budget;

  private GuardedRegex(boolean replaces, ExprList args, StoppableMatchers matchers, Budget budget) {
    super(replaces ? "replace" : "regex", args);
    this.replaces = replaces;
    this.matchers = matchers;
    this.budget = budget;
  }

  static Expr regex(ExprList args, Budget budget) {
    return new GuardedRegex(false, args, new StoppableMatchers(budget), budget);
  }

  static Expr replace(ExprList args, Budget budget) {
    return new GuardedRegex(true, args, new StoppableMatchers(budget), budget);
  }

  @Override
  public Expr copy(ExprList newArgs) {
    return new GuardedRegex(replaces, newArgs, matchers, budget);
  }

  @Override
  public NodeValue eval(List<NodeValue> values) {
    try {
      return match(values);
    } catch (StackOverflowError e) {
      budget.stop(
          Kind.INVALID,
          "stack depth",
          "A regular expression repeats a group too often for this text. In place of (.|\\n"
              + ")*, write .* with the flag \"s\".");
      throw new QueryCancelledException();
    }
  }

  private NodeValue match(List<NodeValue> values) {
    int required = replaces ? 3 : 2;
    if (values.size() < required || values.size() > required + 1) {
      throw new ExprEvalException("Wrong number of arguments");
    }
    Node text = literal(values.getFirst());
    String flags = values.size() > required ? string(values.getLast()) : "";
    if (!replaces) {
      return NodeValue.booleanReturn(
          matchers.occurs(string(values.get(1)), flags, text.getLiteralLexicalForm()));
    }
    Matcher matcher = matchers.matcher(string(values.get(1)), flags, text.getLiteralLexicalForm());
    if (!matcher.find()) {
      return values.getFirst();
    }
    String replaced = replaceAll(matcher, string(values.get(2)));
    return NodeValue.makeNode(NodeFactory.createLiteralLang(replaced, text.getLiteralLanguage()));
  }

  /** Starts on the first match. As in ARQ, only that one may be empty. */
  private String replaceAll(Matcher matcher, String replacement) {
    long references = replacement.chars().filter(c -> c == '$').count();
    StringBuilder result = new StringBuilder();
    try {
      do {
        budget.checkValue(result.length() + (references == 0 ? 0 : references * longest(matcher)));
        matcher.appendReplacement(result, replacement);
      } while (findNotEmpty(matcher));
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new ExprEvalException("REPLACE: " + e.getMessage(), e);
    }
    budget.checkValue(matcher.appendTail(result).length());
    return result.toString();
  }

  private static boolean findNotEmpty(Matcher matcher) {
    while (matcher.find()) {
      if (matcher.end() > matcher.start()) {
        return true;
      }
    }
    return false;
  }

  private static int longest(Matcher matcher) {
    int longest = 0;
    for (int group = 0; group <= matcher.groupCount(); group++) {
      longest = Math.max(longest, matcher.end(group) - matcher.start(group));
    }
    return longest;
  }

  private String string(NodeValue value) {
    return literal(value).getLiteralLexicalForm();
  }

  private Node literal(NodeValue value) {
    return NodeValueOps.checkAndGetStringLiteral(getFunctionSymbol().getSymbol(), value);
  }
}
