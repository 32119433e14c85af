package org.talegraph.language;

/** Tells what a text is written in. */
public final class Scripts {
  private Scripts() {}

  /**
   * The script of the last letter, since a code or an abbreviation may stand in front. A closing
   * remark in brackets does not count.
   */
  public static Character.UnicodeScript of(String text) {
    int remark = text.endsWith(")") ? text.indexOf(" (") : -1;
    for (int end = remark > 0 ? remark : text.length();
        end > 0;
        end -= Character.charCount(text.codePointBefore(end))) {
      if (Character.isLetter(text.codePointBefore(end))) {
        return Character.UnicodeScript.of(text.codePointBefore(end));
      }
    }
    return Character.UnicodeScript.COMMON;
  }
}
