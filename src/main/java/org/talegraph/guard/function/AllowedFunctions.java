package org.talegraph.guard.function;

import java.util.Set;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a query may call by IRI: casts, XPath's and two of Jena's. Each always gives
 * the same answer, so the cache need not know them. ARQ's own registries load any class on demand.
 */
public final class AllowedFunctions extends FunctionRegistry {
  public static final AllowedFunctions INSTANCE = new AllowedFunctions();

  static final String FN = ARQConstants.fnPrefix;
  static final String MATH = ARQConstants.mathPrefix;

  private static final Set<String> FROM_JENA =
      Set.of(
          ARQConstants.ARQFunctionLibraryURI + "localname",
          ARQConstants.ARQFunctionLibraryURI + "namespace");

  /** The first calls any function; the others take a precision that costs unbounded time. */
  private static final Set<String> WITHHELD =
      Set.of(FN + "apply", FN + "round", FN + "round-half-to-even", FN + "format-number");

  private AllowedFunctions() {}

  @Override
  public boolean isRegistered(String iri) {
    if (FROM_JENA.contains(iri)) {
      return true;
    }
    return (iri.startsWith(XSD.NS) || iri.startsWith(FN) || iri.startsWith(MATH))
        && !WITHHELD.contains(iri)
        && standardRegistry().isRegistered(iri);
  }

  @Override
  public @Nullable FunctionFactory getFunctionFactory(String iri) {
    return isRegistered(iri) ? standardRegistry().getFunctionFactory(iri) : null;
  }
}
