package org.talegraph.guard.function;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.limit.Budget;

/**
 * A pattern such as {@code (|)(|)(|)…} backtracks for years without reading one character, so a
 * watched text would never notice. Empty lookaheads between its choices make it look at the text.
 */
final class RegexProbes {
  private static final String PROBE = "(?=)";

  /** So few choices give few enough paths, and ordinary patterns keep their speed. */
  private static final int HARMLESS_CHOICES = 12;

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:Q.*?(?:\\\\E|\\z)|[pPxNb]\\{[^}]*}|c?.)", Pattern.DOTALL);
  private static final Pattern IN_CLASS =
      Pattern.compile(ESCAPE.pattern() + "|\\[\\^?]?|.", Pattern.DOTALL);
  private static final Pattern OUTSIDE_CLASS =
      Pattern.compile(
          "\\(\\?[a-zA-Z-]*\\)|\\(\\?|(?<repeat>(?:[?*+]|\\{[^}]*})[?+]?)|" + IN_CLASS.pattern(),
          Pattern.DOTALL);
  private static final Pattern COMMENTS_ON = Pattern.compile("\\(\\?[a-zA-Z]*x");

  /** A brace before a letter opens the name of a class, as in {@code \p{Lu}}. */
  private static final Pattern COUNTED_REPEAT = Pattern.compile("\\{(?![A-Za-z])");

  private RegexProbes() {}

  /** A pattern that matches what {@code pattern} does, and cannot run long unobserved. */
  static Pattern insertInto(Pattern pattern, Budget budget) {
    String regex = pattern.pattern();
    if (count(regex, "|?*+") <= HARMLESS_CHOICES
        && COUNTED_REPEAT.matcher(regex).results().count() <= 1) {
      return pattern;
    }
    boolean freeSpacing =
        (pattern.flags() & Pattern.COMMENTS) != 0 || COMMENTS_ON.matcher(regex).find();
    if (freeSpacing) {
      // Blanks and comments may stand inside any token, so the choices cannot be found safely.
      budget.stop(
          Kind.REFUSED,
          "choices under the x flag",
          "A regular expression with so many choices cannot have the x flag. Write it without.");
      budget.check();
    }
    return Pattern.compile(probed(regex), pattern.flags());
  }

  static String probed(String regex) {
    StringBuilder probed = new StringBuilder();
    Matcher inside = IN_CLASS.matcher(regex);
    Matcher outside = OUTSIDE_CLASS.matcher(regex);
    int classDepth = 0;
    for (int at = 0; at < regex.length(); ) {
      Matcher matcher = classDepth > 0 ? inside : outside;
      matcher.find(at);
      String token = matcher.group();
      at = matcher.end();
      if (token.startsWith("[")) {
        classDepth++;
      } else if (classDepth > 0) {
        classDepth -= token.equals("]") ? 1 : 0;
      } else if (token.equals("|") || token.equals(")")) {
        token = PROBE + token;
      } else if (matcher.group("repeat") != null) {
        token += PROBE;
      }
      probed.append(token);
    }
    return probed.toString();
  }

  private static long count(String regex, String characters) {
    return regex.chars().filter(c -> characters.indexOf(c) >= 0).count();
  }
}
