package org.talegraph.suggestion.text;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * One word of a text.
 *
 * @param form the spelling that is compared: lower case, with no stress mark or line break
 * @param start where it stands, as an index into the Java string
 */
public record Token(String form, int start, int end) {
  private static final String LETTERS = "[\\p{L}\\p{M}&&\\P{IsIdeographic}]++";

  // Transcripts keep the manuscript's lines, so a word may be hyphenated across two of them.
  private static final Pattern WORD =
      Pattern.compile("\\p{IsIdeographic}|" + LETTERS + "(?:-\\h*+\\R\\h*+" + LETTERS + ")?");
  private static final Pattern IGNORED = Pattern.compile("[-\\h\\v\\u0300\\u0301]");

  public static List<Token> allIn(String text) {
    return WORD.matcher(text)
        .results()
        .map(match -> new Token(fold(match.group()), match.start(), match.end()))
        .filter(word -> !word.form().isEmpty())
        .toList();
  }

  static String fold(String written) {
    String lower = Normalizer.normalize(written, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return (StringUtils.isAlpha(lower) ? lower : IGNORED.matcher(lower).replaceAll(""))
        .replace('ё', 'е');
  }

  UnicodeScript script() {
    return UnicodeScript.of(form.codePointAt(0));
  }
}
