package org.talegraph.linkeddata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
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
final class IriPath {
  private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
  private static final Pattern ESCAPED_LETTERS = Pattern.compile("(?:%[89A-F]\\p{XDigit}|%23)++");
  private static final HexFormat ESCAPES = HexFormat.of().withUpperCase().withPrefix("%");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]+");

  private IriPath() {}

  /** The likeliest first; {@code sent} is the path as it was sent, and {@code decoded} as read. */
  static List<String> spellings(String sent, String decoded) {
    String upper = ESCAPE.matcher(sent).replaceAll(e -> e.group().toUpperCase(Locale.ROOT));
    String letters =
        ESCAPED_LETTERS
            .matcher(upper)
            .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    String composed = Normalizer.normalize(letters, Normalizer.Form.NFC);
    String escaped =
        NOT_ASCII
            .matcher(composed)
            .replaceAll(run -> ESCAPES.formatHex(run.group().getBytes(UTF_8)));
    // A proxy that rewrites the path reads its escapes, and writes back only those that it must.
    int folder = decoded.indexOf('/') + 1;
    String rewritten = decoded.substring(0, folder) + Corpus.segment(decoded.substring(folder));
    return Stream.of(sent, upper, letters, composed, escaped, decoded, rewritten)
        .distinct()
        .toList();
  }
}
