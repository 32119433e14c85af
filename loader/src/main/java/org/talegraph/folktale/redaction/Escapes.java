package org.talegraph.folktale.redaction;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.record.Labels;

/** The ways in which a program may have written the letters of a name. */
final class Escapes {
  /**
   * A run without spaces that has a percent escape, an HTML entity, or UTF-8 that was read as
   * Latin-1.
   */
  static final Pattern RUN =
      Pattern.compile("(?<!\\S)(?=\\S*(?:%\\p{XDigit}{2}|&#?\\w+;|[ÃÅÐÑ][\\x80-\\xBF]))\\S++");

  private static final Pattern ACCENTED =
      Pattern.compile("&([A-Za-z])(?:uml|acute|grave|circ|tilde|ring|slash|cedil|caron);");
  private static final Pattern NUMBERED = Pattern.compile("&#(x\\p{XDigit}{1,4}|[1-9][0-9]{0,4});");
  private static final Pattern MISREAD = Pattern.compile("[ÃÅÐÑ][\\x80-\\xBF]");

  private Escapes() {}

  /**
   * The text with its letters back, though maybe not their accents. {@link #RUN} finds nothing in
   * it.
   */
  static String undone(String text) {
    String plain =
        NUMBERED
            .matcher(ACCENTED.matcher(Labels.unescaped(text)).replaceAll("$1"))
            .replaceAll(
                number ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.decode(number.group(1).replace("x", "0x")))));
    return MISREAD
        .matcher(plain)
        .replaceAll(pair -> new String(pair.group().getBytes(ISO_8859_1), UTF_8))
        .replaceAll("[%&\\x80-\\xBF]", "/");
  }
}
