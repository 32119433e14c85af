package org.talegraph.rdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.update.UpdateFactory;
import org.apache.jena.update.UpdateRequest;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;

/**
 * A query or update of the configuration, with the comment that opens it.
 *
 * @param summary the first paragraph of that comment, without its settings
 * @param settings its lines of the form {@code # key: value}
 */
public record SparqlFile(String path, String text, String summary, Map<String, String> settings) {
  private static final Pattern SETTING = Pattern.compile("([a-z]+):\\s+(.*)");

  public static SparqlFile read(Configuration configuration, String path) {
    String text = configuration.read(path);
    List<String> summary = new ArrayList<>();
    Map<String, String> settings = new HashMap<>();
    boolean firstParagraph = true;
    for (String line : text.strip().lines().takeWhile(line -> line.startsWith("#")).toList()) {
      String comment = line.substring(1).strip();
      Matcher setting = SETTING.matcher(comment);
      if (setting.matches()) {
        settings.put(setting.group(1), setting.group(2));
      } else if (comment.isEmpty()) {
        firstParagraph = summary.isEmpty();
      } else if (firstParagraph) {
        summary.add(comment);
      }
    }
    return new SparqlFile(path, text, String.join(" ", summary), Map.copyOf(settings));
  }

  /** The file's name without its folder, its ending and a number that only sets the order. */
  public String name() {
    return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'))
        .replaceFirst("^\\d+-", "");
  }

  /** The query, with relative IRIs under {@code base}. */
  public Query query(String base) {
    return parsed(() -> QueryFactory.create(text, base, Syntax.syntaxSPARQL_12));
  }

  UpdateRequest update(String base) {
    return parsed(() -> UpdateFactory.create(text, base, Syntax.syntaxSPARQL_12));
  }

  /** The error for a mistake in this file. */
  public TalegraphException wrong(String problem) {
    return TalegraphException.invalid(path + ": " + problem);
  }

  private <T> T parsed(Supplier<T> parser) {
    RdfSafety.install();
    try {
      return parser.get();
    } catch (QueryException e) {
      throw wrong(
          "This is not valid SPARQL. "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }
}
