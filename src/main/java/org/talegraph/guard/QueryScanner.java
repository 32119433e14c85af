package org.talegraph.guard;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.lang.sparql_11.javacc.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11Constants;
import org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.javacc.Token;
import org.apache.jena.sparql.lang.sparql_11.javacc.TokenMgrError;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/**
 * Reads one query with the parser's own tokeniser, so that no string, comment or escape can hide a
 * keyword or a bracket. Parsing and planning cannot be interrupted, so their input is bounded here.
 */
final class QueryScanner implements SPARQLParser11Constants {
  /** ARQ's planning time multiplies with each EXISTS inside another. */
  static final int MAX_NESTED_EXISTS = 4;

  private final QueryLimits limits;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Deque<Integer> existsDepths = new ArrayDeque<>();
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
      }
    } catch (Error e) {
      // JavaCC reports a broken escape as a bare Error.
      if (e instanceof TokenMgrError || e.getClass() == Error.class) {
        throw TalegraphException.invalid("The query is not SPARQL 1.1: " + e.getMessage());
      }
      throw e;
    }
    return new QueryText(text, namesGraphs, isRepeatable, List.copyOf(variables));
  }

  private void read(Token token) {
    switch (token.kind) {
      case VAR1, VAR2 -> variables.add(token.image.substring(1));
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
      throw QueryLimits.exceeded(
          Kind.INVALID,
          "query.patterns",
          "The query has more than %d patterns. VALUES can hold a long list."
              .formatted(limits.patterns()));
    }
  }

  private static String at(Token token) {
    return "At line %d, column %d: ".formatted(token.beginLine, token.beginColumn);
  }
}
