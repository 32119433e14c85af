package org.talegraph.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.QueryType;
import org.apache.jena.query.Syntax;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.vocabulary.JenaText;

/**
 * The text of a query that is within the limits on size and nesting. It has been read as tokens
 * only, which is enough to look its answer up in a cache.
 *
 * @param form unknown for a text that will not parse
 * @param namesGraphs whether it has {@code GRAPH} or {@code FROM}
 * @param isRepeatable false if it calls {@code NOW}, {@code RAND} or the like
 * @param variables the names of its variables, in the order of first use
 */
public record QueryText(
    String text,
    QueryType form,
    boolean namesGraphs,
    boolean isRepeatable,
    List<String> variables) {

  private static final Pattern TOKEN_AND_KIND =
      Pattern.compile("^Encountered \" \\S+ \"(.*) \"\" at");

  public static QueryText of(String text, QueryLimits limits) {
    if (text.getBytes(UTF_8).length > limits.querySize()) {
      throw tooLong(limits);
    }
    return new QueryScanner(limits).scan(text);
  }

  public static TalegraphException tooLong(QueryLimits limits) {
    return QueryLimits.exceeded(
        Kind.TOO_LARGE,
        "query.size",
        "The query is longer than %s.".formatted(QueryLimits.describe(limits.querySize())));
  }

  /** A fresh syntax tree, since ARQ changes the one that it runs. Only SPARQL 1.1 is accepted. */
  public Query parse(String base) {
    return parse(base, Map.of());
  }

  /** The same for a query that may use these prefixes without declaring them. */
  public Query parse(String base, Map<String, String> prefixes) {
    try {
      Query query = new Query();
      query.setPrefix(JenaText.PREFIX, JenaText.NS);
      prefixes.forEach(query::setPrefix);
      return QueryFactory.parse(query, text, base, Syntax.syntaxSPARQL_11);
    } catch (QueryException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw tooDeep();
      }
      // After its first line, the parser lists every token that could have come next.
      String first = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      String reason = TOKEN_AND_KIND.matcher(first).replaceFirst("\"$1\" is not expected at");
      throw new TalegraphException(
          Kind.INVALID,
          "The query is not SPARQL 1.1: "
              + reason
              + (MagicPredicates.FOREIGN_PREFIX.matcher(reason).find()
                  ? ". " + MagicPredicates.ADVICE
                  : ""),
          e);
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
  }

  static TalegraphException tooManyPatterns(QueryLimits limits) {
    return QueryLimits.exceeded(
        Kind.INVALID,
        "query.patterns",
        "The query has more than %d patterns or variables. VALUES can hold a long list."
            .formatted(limits.patterns()));
  }

  static TalegraphException tooDeep() {
    return QueryLimits.exceeded(
        Kind.INVALID,
        "stack depth",
        "The query needs too much nesting: shorten its chain of operators, its path or its"
            + " regular expression. VALUES can hold a long list.");
  }
}
