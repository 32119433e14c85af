package org.talegraph.rdf;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.talegraph.encoding.Utf8Scan;
import org.talegraph.finding.Finding;

/**
 * Watches Turtle, its relatives and JSON on their way to the parser, which would overflow its stack
 * on deep nesting and read bytes that are not UTF-8 as other letters.
 */
final class SyntaxGuard extends InputStream {
  static final int MAX_DEPTH = 100;

  private enum Within {
    SYNTAX,
    ANGLE,
    IRI,
    COMMENT,
    OPENING_QUOTES,
    STRING,
    LONG_STRING
  }

  private final InputStream in;
  private final boolean watchSyntax;
  private final Utf8Scan utf8 = new Utf8Scan();
  private Within within = Within.SYNTAX;
  private int depth;
  private int quote;
  private int quotes;
  private int previous;
  private boolean escaped;
  private @Nullable Finding fault;
  private @Nullable Exception failure;

  /** XML declares its own encoding and has its own limits, so there only failures are noted. */
  SyntaxGuard(InputStream in, boolean watchSyntax) {
    this.in = in;
    this.watchSyntax = watchSyntax;
  }

  /** Why the guard stopped the parser, if it did. */
  @Nullable Finding fault() {
    return fault;
  }

  /** Throws what the underlying stream threw, which parsers wrap or swallow. */
  void rethrowFailure() throws IOException {
    switch (failure) {
      case IOException e -> throw e;
      case RuntimeException e -> throw e;
      case null, default -> {}
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(buffer, offset, length);
    } catch (IOException | RuntimeException e) {
      failure = e;
      throw e;
    }
    for (int i = 0; watchSyntax && i < count; i++) {
      int value = buffer[offset + i] & 0xFF;
      utf8.accept(value);
      step(value);
      if (!utf8.isValid()) {
        stop("unreadable-file", "This line is not UTF-8, as RDF must be. Save the file as UTF-8.");
      }
      if (depth > MAX_DEPTH) {
        stop("limit", "Brackets are nested more than " + MAX_DEPTH + " deep, which is the limit.");
      }
    }
    return count;
  }

  private void stop(String code, String message) throws IOException {
    fault = Finding.error(code, message).atRow(utf8.line());
    throw new IOException(message);
  }

  private void step(int value) {
    if (escaped) {
      escaped = false;
      return;
    }
    switch (within) {
      case SYNTAX -> inSyntax(value);
      case ANGLE -> {
        depth += value == '<' ? 1 : 0;
        within = value == '<' || value == '>' ? Within.SYNTAX : Within.IRI;
      }
      case IRI -> leaveIf(value == '>' || value == '\n');
      case COMMENT -> leaveIf(value == '\n' || value == '\r');
      case OPENING_QUOTES -> inOpeningQuotes(value);
      case STRING -> {
        escaped = value == '\\';
        leaveIf(value == quote || value == '\n');
      }
      case LONG_STRING -> {
        escaped = value == '\\';
        quotes = value == quote ? quotes + 1 : 0;
        leaveIf(quotes == 3);
      }
    }
  }

  private void inSyntax(int value) {
    boolean closesTriple = value == '>' && previous == '>';
    previous = closesTriple ? 0 : value;
    switch (value) {
      case '[', '(', '{' -> depth++;
      case ']', ')', '}' -> depth--;
      case '>' -> depth -= closesTriple ? 1 : 0;
      case '<' -> within = Within.ANGLE;
      case '#' -> within = Within.COMMENT;
      case '\\' -> escaped = true;
      case '"', '\'' -> {
        quote = value;
        quotes = 1;
        within = Within.OPENING_QUOTES;
      }
      default -> {}
    }
  }

  /** One quote opens a string, two are an empty one, and three open a long one. */
  private void inOpeningQuotes(int value) {
    if (value != quote) {
      within = quotes == 1 ? Within.STRING : Within.SYNTAX;
      step(value);
    } else if (++quotes == 3) {
      quotes = 0;
      within = Within.LONG_STRING;
    }
  }

  private void leaveIf(boolean ended) {
    if (ended) {
      within = Within.SYNTAX;
    }
  }
}
