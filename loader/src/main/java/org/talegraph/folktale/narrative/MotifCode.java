package org.talegraph.folktale.narrative;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A code of Thompson's index, such as B211.1.8, or the letter of a chapter. */
public record MotifCode(String notation) {
  /** A code, and perhaps its title. */
  static final Pattern WRITTEN =
      Pattern.compile(
          "(?i:(?:TMI|Mot\\.?|Thompson) )?(?<letter>[A-Za-z])"
              + " ?(?<number>[0-9]+(?:\\.[0-9]+){0,12})\\.?(?<star>\\*?)(?:(?::| [-–—])?"
              + " (?<title>.+))?");

  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*)]");

  /** A range, such as B200-B299, is no one motif. */
  private static final Pattern CITED =
      Pattern.compile("(?<![\\w.–-])[A-Z][0-9]+(?:\\.[0-9]+){0,12}+(?![\\w–-])\\*?");

  public static Optional<MotifCode> parse(String written) {
    Matcher code = WRITTEN.matcher(written.strip());
    return code.matches()
        ? Optional.of(
            new MotifCode(
                code.group("letter").toUpperCase(Locale.ROOT)
                    + code.group("number")
                    + code.group("star")))
        : Optional.empty();
  }

  /** Those in the square brackets of a type's definition. */
  static List<MotifCode> citedIn(String definition) {
    return BRACKETS
        .matcher(definition)
        .results()
        .flatMap(brackets -> CITED.matcher(brackets.group(1)).results())
        .map(code -> new MotifCode(code.group()))
        .toList();
  }

  /** B211.1 is above B211.1.8, B above B211, and nothing above B. */
  Optional<MotifCode> broader() {
    int dot = notation.lastIndexOf('.');
    return notation.length() == 1
        ? Optional.empty()
        : Optional.of(new MotifCode(notation.substring(0, Math.max(1, dot))));
  }

  /** The end of its IRI. */
  public String segment() {
    return notation.replace("*", "-star");
  }
}
