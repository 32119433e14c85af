package org.talegraph.guard;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryType;
import org.apache.jena.sparql.lang.sparql_11.javacc.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11Constants;
import org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.javacc.Token;
import org.apache.jena.sparql.lang.sparql_11.javacc.TokenMgrError;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.limit.Durations;
import org.talegraph.guard.limit.QueryLimits;

/**
 * Reads one query with the parser's own tokeniser, so that no string, comment or escape can hide a
 * keyword or a bracket. Parsing and planning cannot be interrupted, so their input is bounded here.
 */
final class QueryScanner implements SPARQLParser11Constants {
  /** ARQ's planning time multiplies with each EXISTS inside another. */
  static final int MAX_NESTED_EXISTS = 4;

  private static final Pattern BLANKS_AND_QUOTES = Pattern.compile("\\\\[tnrf]|['\"]");

  private static final Pattern LAST_LETTERS = Pattern.compile("(?<![A-Za-z])([A-Za-z]++)>?$");

  private final QueryLimits limits;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Deque<Integer> existsDepths = new ArrayDeque<>();
  private QueryType form = QueryType.UNKNOWN;
  private String previous = "";
  private String typed = "";
  private int depth;
  private int patterns;
  private boolean namesGraphs;
  private boolean isRepeatable = true;

  QueryScanner(QueryLimits limits) {
    this.limits = limits;
  }

  QueryText scan(String text) {
    var tokens = new SPARQLParser11TokenManager(new JavaCharStream(new StringReader(text)));
    try {
      for (Token token = tokens.getNextToken(); token.kind != EOF; token = tokens.getNextToken()) {
        read(token);
        previous = token.image;
      }
    } catch (Error e) {
      // JavaCC reports a broken escape as a bare Error.
      if (e instanceof TokenMgrError || e.getClass() == Error.class) {
        throw TalegraphException.invalid("The query is not SPARQL 1.1: " + e.getMessage());
      }
      throw e;
    }
    return new QueryText(text, form, namesGraphs, isRepeatable, List.copyOf(variables));
  }

  private void read(Token token) {
    if (previous.equals("^^")) {
      checkDuration(token);
    }
    switch (token.kind) {
      case SELECT, ASK, CONSTRUCT, DESCRIBE -> readForm(token);
      case VAR1, VAR2 -> readVariable(token);
      case DATATYPE -> {
        checkLength(token, previous);
        typed = previous;
      }
      case INTEGER,
          INTEGER_POSITIVE,
          INTEGER_NEGATIVE,
          DECIMAL,
          DECIMAL_POSITIVE,
          DECIMAL_NEGATIVE ->
          checkLength(token, token.image);
      case GRAPH, FROM -> namesGraphs = true;
      case NOW, RAND, UUID, STRUUID, BNODE -> isRepeatable = false;
      case LPAREN -> open(token);
      case LBRACE, LBRACKET -> {
        open(token);
        countPattern();
      }
      case RPAREN, RBRACE, RBRACKET -> close();
      case DOT, SEMICOLON, SLASH, VBAR, FILTER, BIND, ANON -> countPattern();
      case EXISTS -> openExists(token);
      case SERVICE ->
          throw TalegraphException.invalid(
              at(token) + "SERVICE is not allowed: this server fetches nothing for a query.");
      case INSERT,
          DELETE,
          INSERT_DATA,
          DELETE_DATA,
          DELETE_WHERE,
          LOAD,
          CLEAR,
          CREATE,
          ADD,
          MOVE,
          COPY,
          DROP ->
          throw TalegraphException.invalid(
              at(token) + "updates are refused. A release never changes; load a new one.");
      default -> {}
    }
  }

  private void readForm(Token keyword) {
    if (form == QueryType.UNKNOWN) {
      form = QueryType.valueOf(keyword.image.toUpperCase(Locale.ROOT));
    }
  }

  private void readVariable(Token variable) {
    variables.add(variable.image.substring(1));
    if (variables.size() > limits.patterns()) {
      throw QueryText.tooManyPatterns(limits);
    }
  }

  /** The parser works out the value of each typed literal, for a number in quadratic time. */
  private void checkLength(Token token, String literal) {
    if (literal.length() > limits.operandLength()) {
      throw tooLarge(token);
    }
  }

  /**
   * A prefix, a base or an escape can hide the rest of a datatype's name, so its last letters
   * decide.
   */
  private void checkDuration(Token datatype) {
    String tail =
        LAST_LETTERS
            .matcher(datatype.image)
            .results()
            .findFirst()
            .map(letters -> letters.group(1))
            .orElse("")
            .toLowerCase(Locale.ROOT);
    boolean mayBeDuration =
        datatype.image.contains("\\")
            || "daytimeduration".endsWith(tail)
            || "yearmonthduration".endsWith(tail);
    if (mayBeDuration && Durations.isVast(BLANKS_AND_QUOTES.matcher(typed).replaceAll(""))) {
      throw tooLarge(datatype);
    }
  }

  private static TalegraphException tooLarge(Token token) {
    return QueryLimits.exceeded(
        Kind.REFUSED, "operand.length", at(token) + "this number or typed value is too large.");
  }

  private void open(Token token) {
    if (++depth > limits.nesting()) {
      throw QueryLimits.exceeded(
          Kind.INVALID,
          "query.nesting",
          at(token) + "brackets are nested more than %d deep.".formatted(limits.nesting()));
    }
  }

  private void close() {
    depth--;
    if (!existsDepths.isEmpty() && existsDepths.peek() == depth) {
      existsDepths.pop();
    }
  }

  private void openExists(Token token) {
    existsDepths.push(depth);
    if (existsDepths.size() > MAX_NESTED_EXISTS) {
      throw QueryLimits.exceeded(
          Kind.INVALID,
          "nesting of EXISTS",
          at(token) + "EXISTS is nested more than %d deep.".formatted(MAX_NESTED_EXISTS));
    }
  }

  private void countPattern() {
    if (++patterns > limits.patterns()) {
      throw QueryText.tooManyPatterns(limits);
    }
  }

  private static String at(Token token) {
    return "At line %d, column %d: ".formatted(token.beginLine, token.beginColumn);
  }
}
