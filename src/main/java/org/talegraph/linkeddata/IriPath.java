package org.talegraph.linkeddata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talegraph.folktale.corpus.Corpus;

/**
 * The paths that a URL's path can stand for. A graph may write a letter such as ä itself or as its
 * escapes, and a client sends escapes either way.
 */
public final class IriPath {
  private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
  private static final Pattern ESCAPED_LETTERS = Pattern.compile("(?:%[89A-F]\\p{XDigit}|%23)++");
  private static final HexFormat ESCAPES = HexFormat.of().withUpperCase().withPrefix("%");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]+");

  /**
   * A path that a browser would alter: a query, a fragment, a backslash, an empty or dot segment.
   */
  private static final Pattern FRAGILE = Pattern.compile("(?i)[?#\\\\]|(^|/)(\\.|%2e){0,2}(/|$)");

  private IriPath() {}

  /** Whether {@code /rdf/…} can name the IRI in a release with that base. */
  public static boolean isUnder(String base, String iri) {
    return iri.startsWith(base) && !FRAGILE.matcher(iri.substring(base.length())).find();
  }

  /** The path of a resource's page, without a proxy's prefix. */
  public static String ofPage(String base, String iri) {
    return isUnder(base, iri)
        ? "/rdf/" + iri.substring(base.length())
        : "/app/resource?iri=" + URLEncoder.encode(iri, UTF_8);
  }

  /** With escapes for all that is not ASCII. */
  public static String ascii(String path) {
    return NOT_ASCII
        .matcher(path)
        .replaceAll(run -> ESCAPES.formatHex(run.group().getBytes(UTF_8)));
  }

  /** The likeliest first; {@code sent} is the path as it was sent, and {@code decoded} as read. */
  static List<String> spellings(String sent, String decoded) {
    String upper = ESCAPE.matcher(sent).replaceAll(e -> e.group().toUpperCase(Locale.ROOT));
    String letters =
        ESCAPED_LETTERS
            .matcher(upper)
            .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    String composed = Normalizer.normalize(letters, Normalizer.Form.NFC);
    String escaped = ascii(composed);
    // A proxy that rewrites the path reads its escapes, and writes back only those that it must.
    int folder = decoded.indexOf('/') + 1;
    String rewritten = decoded.substring(0, folder) + Corpus.segment(decoded.substring(folder));
    return Stream.of(sent, upper, letters, composed, escaped, decoded, rewritten)
        .distinct()
        .toList();
  }
}
