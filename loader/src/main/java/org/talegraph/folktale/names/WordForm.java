package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.language.Romanisation;

/**
 * A word, reduced so that its script and its grammatical case do not count.
 *
 * @param possibleStems the stems of all names that the word could be a form of
 */
public record WordForm(String text, String skeleton, List<String> possibleStems) {
  private static final String VOWELS = "aeiou";
  private static final int SHORTEST_STEM = 2;
  private static final int LONGEST_ENDING = 6;

  /** With a capital, a stem so long is hardly anything but the name, whatever follows it. */
  private static final int DISTINCTIVE_STEM = 6;

  /** A shorter stem is a name only with a capital: Вера, but not вера. */
  private static final int SHORTEST_LOWER_CASE_STEM = 4;

  private static final String CASES = "[aeiou]{0,3}|[aeiou]{1,2}(?:m|mi|c|go|mu|v)";
  private static final Pattern RUSSIAN_ENDING = Pattern.compile(CASES);
  private static final Pattern POSSESSIVE = Pattern.compile("[ae]?(?:in|ov|ev)(?:" + CASES + ")");
  private static final Pattern ESTONIAN_ENDING =
      Pattern.compile("[aeiou]{0,2}(?:l|le|lt|s|se|st|ga|ks|ni|na|ta|t|d)");

  /** In a skeleton, the s of Brandt's would fuse with the t before it. */
  private static final Pattern S_ENDING = Pattern.compile("(?i)(?<=.t)['’]?s$");

  /** The vowel that Павел loses in Павла. */
  private static final Pattern FLEETING_VOWEL = Pattern.compile("(?<=[^aeiou])[eo](?=[^aeiou]$)");

  /** Words of every tale, which would pass for forms of Царев and Королев. */
  private static final Pattern ROYAL_CHILD = Pattern.compile("(?:цар|корол)ев(?:ич|н).*");

  static WordForm of(String text) {
    String skeleton = Romanisation.skeleton(text);
    if (ROYAL_CHILD.matcher(text).matches()) {
      return new WordForm(text, skeleton, List.of());
    }
    List<String> stems = new ArrayList<>();
    int shortest = Math.max(SHORTEST_STEM, skeleton.length() - LONGEST_ENDING);
    for (int length = skeleton.length(); length >= shortest; length--) {
      if (isEnding(skeleton.substring(length), length, text)) {
        stems.add(skeleton.substring(0, length));
      }
    }
    Matcher ending = S_ENDING.matcher(text);
    if (ending.find()) {
      stems.add(Romanisation.skeleton(text.substring(0, ending.start())));
    }
    return new WordForm(text, skeleton, List.copyOf(stems));
  }

  public boolean isCapitalised() {
    return isCapitalised(text);
  }

  /** What stays of this word, taken as a name, in all its cases. */
  public List<String> stemsAsName() {
    int length = skeleton.length();
    while (length > SHORTEST_STEM && VOWELS.indexOf(skeleton.charAt(length - 1)) >= 0) {
      length--;
    }
    String stem = skeleton.substring(0, length);
    return length < skeleton.length()
        ? List.of(stem)
        : List.of(stem, FLEETING_VOWEL.matcher(stem).replaceFirst(""));
  }

  /** Whether this word, with no other word of the name beside it, is taken for the stem's name. */
  public boolean standsAloneFor(String stem) {
    return isCapitalised() || stem.length() >= SHORTEST_LOWER_CASE_STEM;
  }

  private static boolean isCapitalised(String text) {
    return Character.isUpperCase(text.codePointAt(0));
  }

  private static boolean isEnding(String ending, int stemLength, String text) {
    return RUSSIAN_ENDING.matcher(ending).matches()
        || (isCapitalised(text) && stemLength >= DISTINCTIVE_STEM)
        || (stemLength >= SHORTEST_LOWER_CASE_STEM && POSSESSIVE.matcher(ending).matches())
        || (!Romanisation.isCyrillic(text) && ESTONIAN_ENDING.matcher(ending).matches());
  }
}
