package org.talegraph.folktale;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.table.Row;

/** Reads the web addresses of a cell. */
final class WebLinks {
  private static final Pattern BETWEEN_URLS = Pattern.compile("[,;]?\\s+|\\s*\\|\\s*|[,;](?=http)");

  /** The name of a file may have spaces, so the link to one ends only where another begins. */
  private static final Pattern FILE_WITH_SPACES =
      Pattern.compile("https?://(?:(?!https?://)[^;|\\n])+\\.[A-Za-z][A-Za-z0-9]{1,3}");

  private static final int LONGEST_WITH_SPACES = 500;

  private WebLinks() {}

  /** Adds each address, and reports what is none. */
  static void add(
      Corpus corpus,
      Node subject,
      Node property,
      Row row,
      String column,
      Predicate<String> mayShow,
      boolean mayQuote) {
    for (String cell : row.all(column)) {
      boolean one =
          cell.length() <= LONGEST_WITH_SPACES && FILE_WITH_SPACES.matcher(cell).matches();
      for (String url :
          one ? new String[] {cell.replace(" ", "%20")} : BETWEEN_URLS.split(cell, -1)) {
        if (!mayShow.test(url)) {
          String message = "The link is left out, because it holds a protected name.";
          corpus.report(row.at(column, Finding.info("withheld-link", message)));
        } else if (isWebAddress(url)) {
          corpus.add(subject, property, NodeFactory.createURI(url));
        } else if (!url.isEmpty()) {
          String message = "The link is left out. Write a full address, beginning with https://.";
          corpus.report(
              row.at(column, Finding.warning("bad-link", message))
                  .withValue(mayQuote ? url : null));
        }
      }
    }
  }

  private static boolean isWebAddress(String url) {
    try {
      IRIx iri = IRIx.create(url);
      return iri.hasScheme("http") || iri.hasScheme("https");
    } catch (IRIException e) {
      return false;
    }
  }
}
