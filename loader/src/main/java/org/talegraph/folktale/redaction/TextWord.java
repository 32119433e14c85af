package org.talegraph.folktale.redaction;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word at its place in a text.
 *
 * @param text its letters, without the break that the source may have in them
 * @param inAddress whether it stands in a file name or an address, where capitals and spaces are
 *     not kept
 */
record TextWord(String text, String source, int start, int end, boolean inAddress) {
  private static final String LETTER = "[\\p{Lu}\\p{Ll}\\p{Lt}\\p{M}]";
  private static final Pattern CHUNK = Pattern.compile("(?:[^\\s]|(?<=[-‐‑¬=\\u00AD])\\s)++");
  private static final Pattern ADDRESS =
      Pattern.compile("[/\\\\_@%]|\\p{L}\\.\\p{L}{2}|\\p{L}\\p{N}|\\p{N}\\p{L}");
  private static final Pattern WORD =
      Pattern.compile(LETTER + "++(?:['’]++" + LETTER + "++){0,9}|\\p{Lo}[\\p{Lo}\\p{Lm}\\p{M}]*+");
  private static final Pattern BREAK = Pattern.compile("[-‐‑¬=\\u00AD\\u200B-\\u200D]\\s*+");
  private static final Pattern PART =
      Pattern.compile(
          "\\p{Lu}++(?!\\p{Ll})|\\p{Lu}?[\\p{Ll}\\p{M}]++(?:" + BREAK + "[\\p{Ll}\\p{M}]++){0,9}");
  private static final Pattern WITHIN_A_NAME = Pattern.compile("[\\s._+-]{1,3}|");

  static List<TextWord> wordsOf(String text) {
    return read(WORD, text);
  }

  /**
   * Another reading: a capital begins a word, and a hyphen before a small letter only breaks one.
   */
  static List<TextWord> partsOf(String text) {
    return read(PART, text);
  }

  boolean isCapitalised() {
    return Character.isUpperCase(text.codePointAt(0));
  }

  boolean isCaseless() {
    return Letters.isCaseless(text.codePointAt(0));
  }

  /** Whether it is written as a name would be in its place. */
  boolean looksLikeAName() {
    return inAddress || isCapitalised();
  }

  /** Whether this is an initial, such as {@code М} or {@code Ан.}. */
  boolean isInitial() {
    return !isCaseless() && (text.length() == 1 || (text.length() == 2 && hasFullStop()));
  }

  boolean hasFullStop() {
    return source.startsWith(".", end);
  }

  boolean touches(TextWord next) {
    return WITHIN_A_NAME.matcher(source).region(end, next.start).matches();
  }

  private static List<TextWord> read(Pattern word, String text) {
    List<TextWord> tokens = new ArrayList<>();
    for (Matcher chunk = CHUNK.matcher(text); chunk.find(); ) {
      boolean address = ADDRESS.matcher(chunk.group()).find();
      word.matcher(text)
          .region(chunk.start(), chunk.end())
          .results()
          .forEach(
              found ->
                  tokens.add(
                      new TextWord(
                          BREAK.matcher(found.group()).replaceAll(""),
                          text,
                          found.start(),
                          found.end(),
                          address)));
    }
    return tokens;
  }
}
