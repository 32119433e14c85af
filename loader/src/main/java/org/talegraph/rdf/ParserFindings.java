package org.talegraph.rdf;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandler;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/** Turns what a parser says into findings. */
final class ParserFindings implements ErrorHandler {
  private static final int LONGEST_MESSAGE = 300;

  /** A file that does not parse has had no check of its rights, so its text is not repeated. */
  private static final Pattern QUOTED_TEXT =
      Pattern.compile("(?s)\\[(STRING|LITERAL)\\w*:.*|(?<=Broken (token|long string)).*");

  private static final Pattern DECIMAL_WITH_EXPONENT =
      Pattern.compile("'-?[\\d.]+E-?\\d{1,3}'.*XSD decimal");

  private final String file;
  private final boolean repairsDecimals;
  private final Findings findings;

  /** A doubtful IRI is reported once, however often it is used. */
  private final Set<String> doubtfulIris = new HashSet<>();

  ParserFindings(String file, boolean repairsDecimals, Findings findings) {
    this.file = file;
    this.repairsDecimals = repairsDecimals;
    this.findings = findings;
  }

  @Override
  public void warning(String message, long line, long column) {
    boolean repaired = repairsDecimals && DECIMAL_WITH_EXPONENT.matcher(message).find();
    boolean repeated = message.contains("IRI") && !doubtfulIris.add(message);
    if (!repaired && !repeated) {
      String code = message.startsWith("Lexical form") ? "ill-formed-literal" : "rdf-warning";
      findings.add(Finding.warning(code, sentence(message)).inFile(file).atRow(number(line)));
    }
  }

  @Override
  public void error(String message, long line, long column) {
    fatal(message, line, column);
  }

  @Override
  public void fatal(String message, long line, long column) {
    throw new RiotParseException(String.valueOf(message), line, column);
  }

  /** The error for the exception that ended the parse. */
  Finding failure(String language, RuntimeException thrown) {
    Throwable cause = thrown;
    while (!(cause instanceof RiotParseException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String reason = String.valueOf(cause.getMessage());
    long line = -1;
    String column = "";
    if (cause instanceof RiotParseException syntax) {
      reason = syntax.getOriginalMessage();
      line = syntax.getLine();
      column = syntax.getCol() > 0 ? " at column " + syntax.getCol() : "";
    }
    String told =
        QUOTED_TEXT
            .matcher(reason)
            .replaceFirst(text -> text.group(1) != null ? "a string" : ": a string is not closed");
    return Finding.error(
            "unreadable-file",
            "This is not valid %s%s. %s".formatted(language, column, sentence(told)))
        .inFile(file)
        .atRow(number(line));
  }

  private static @Nullable Integer number(long line) {
    return line > 0 ? Integer.valueOf((int) line) : null;
  }

  private static String sentence(String message) {
    String text = message.strip().replace('\n', ' ');
    if (text.length() > LONGEST_MESSAGE) {
      return text.substring(0, LONGEST_MESSAGE) + "…";
    }
    return text.endsWith(".") ? text : text + ".";
  }
}
