package org.talegraph.rdf;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import java.util.Map;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.sys.JenaSystem;

/** Closes the ways by which Jena would reach the network or the disk on behalf of some data. */
public final class RdfSafety {
  /** Set here because the defaults differ by JDK: those of 24 refuse what Protégé writes. */
  private static final Map<String, Integer> XML_LIMITS =
      Map.of(
          "jdk.xml.maxElementDepth",
          SyntaxGuard.MAX_DEPTH,
          "jdk.xml.entityExpansionLimit",
          1_000_000,
          "jdk.xml.maxGeneralEntitySizeLimit",
          50_000_000,
          "jdk.xml.totalEntitySizeLimit",
          50_000_000);

  private static boolean installed;

  private RdfSafety() {}

  /** Starts Jena with {@code SERVICE} and remote JSON-LD contexts off. Later calls do nothing. */
  public static synchronized void install() {
    if (installed) {
      return;
    }
    XML_LIMITS.forEach((name, limit) -> System.getProperties().putIfAbsent(name, limit.toString()));
    JenaSystem.init();
    ARQ.globalServiceAllowed = false;
    ARQ.getContext().set(LangJSONLD11.JSONLD_OPTIONS, offlineJsonLd());
    installed = true;
  }

  static JsonLdOptions offlineJsonLd() {
    return new JsonLdOptions(
        (url, options) -> {
          throw new JsonLdError(
              JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED,
              "The remote context <%s> is not fetched. Put the context into the document itself."
                  .formatted(url));
        });
  }
}
