package org.talegraph.guard;

import java.util.regex.Pattern;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.vocabulary.JenaText;

/**
 * The one predicate that is computed, {@code text:query}. Those of other engines are refused, since
 * they would only find nothing.
 */
public final class MagicPredicates extends PropertyFunctionRegistry {
  /** For a query that has no search index to ask. */
  public static final MagicPredicates WITHOUT_INDEX =
      new MagicPredicates(
          iri -> {
            throw TalegraphException.invalid("text:query needs a stored release.");
          });

  static final String ADVICE = "To search for words, write ?record text:query \"word\".";

  /** The prefixes that those engines need no declaration of. */
  static final Pattern FOREIGN_PREFIX =
      Pattern.compile("Unresolved prefixed name: (?:bif|bds|bd|fts|luc|ql|search|apf|pf):");

  private static final Pattern FOREIGN =
      Pattern.compile(
          "bif:.*|tag:stardog:api:.*|https?://(?:www\\.)?(?:openlinksw\\.com/schemas/bif#|bigdata\\.com/rdf/(?:search|fts)#|ontotext\\.com/(?:owlim/lucene|fts|connectors/)"
              + "|qlever\\.cs\\.uni-freiburg\\.de/(?:builtin-functions|textSearch)/|franz\\.com/ns/allegrograph/2\\.2/textindex/|openrdf\\.org/contrib/lucenesail#"
              + "|jena\\.(?:apache\\.org|hpl\\.hp\\.com)/(?:ARQ/(?:property|list)|text)#).*");

  private final PropertyFunctionFactory search;

  public MagicPredicates(PropertyFunctionFactory search) {
    this.search = search;
  }

  @Override
  public boolean manages(String iri) {
    if (!iri.equals(JenaText.QUERY.getURI()) && FOREIGN.matcher(iri).matches()) {
      throw TalegraphException.invalid(
          "<%s> is computed by another engine, and is no predicate here. %s"
              .formatted(iri, ADVICE));
    }
    return iri.equals(JenaText.QUERY.getURI());
  }

  @Override
  public @Nullable PropertyFunctionFactory get(String iri) {
    return iri.equals(JenaText.QUERY.getURI()) ? search : null;
  }
}
