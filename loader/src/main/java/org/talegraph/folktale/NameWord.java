package org.talegraph.folktale;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word of a name or of a text, reduced so that its script and grammatical case do not count. */
record NameWord(String text, int start, int end, String skeleton) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++(?:['’]\\p{L}++){0,3}");
  private static final String VOWELS = "aeiou";
  private static final int SHORTEST_STEM = 2;
  private static final int LONGEST_ENDING = 6;

  /** A stem so long is hardly anything but the name, whatever follows it. */
  private static final int DISTINCTIVE_STEM = 6;

  /** A shorter stem is a name only with a capital: Вера, but not вера. */
  private static final int SHORTEST_LOWER_CASE_STEM = 4;

  private static final String CASES = "[aeiou]{0,3}|[aeiou]{1,2}(?:m|mi|c|go|mu|v)";
  private static final Pattern RUSSIAN_ENDING = Pattern.compile(CASES);
  private static final Pattern POSSESSIVE = Pattern.compile("(?:in|ov|ev)(?:" + CASES + ")");
  private static final Pattern ESTONIAN_ENDING =
      Pattern.compile("[aeiou]{0,2}(?:l|le|lt|s|se|st|ga|ks|ni|na|ta|t|d)");

  /** The vowel that Павел loses in Павла. */
  private static final Pattern FLEETING_VOWEL = Pattern.compile("(?<=[^aeiou])[eo](?=[^aeiou]$)");

  static List<NameWord> allIn(String text) {
    List<NameWord> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(
          new NameWord(
              word.group(), word.start(), word.end(), Romanisation.skeleton(word.group())));
    }
    return words;
  }

  boolean isCapitalised() {
    return Character.isUpperCase(text.codePointAt(0));
  }

  /** Whether, in the text it came from, this is an initial such as {@code М.} or {@code Ан.}. */
  boolean isInitialIn(String source) {
    return text.length() == 1 || (text.length() == 2 && source.startsWith(".", end));
  }

  /** What stays of this word of a name in all its cases. */
  List<String> stemsAsName() {
    int length = skeleton.length();
    while (length > SHORTEST_STEM && VOWELS.indexOf(skeleton.charAt(length - 1)) >= 0) {
      length--;
    }
    String stem = skeleton.substring(0, length);
    return length < skeleton.length()
        ? List.of(stem)
        : List.of(stem, FLEETING_VOWEL.matcher(stem).replaceFirst(""));
  }

  /** The stems of all names that this word of a text could be a form of. */
  List<String> possibleStems() {
    List<String> stems = new ArrayList<>();
    int shortest = Math.max(SHORTEST_STEM, skeleton.length() - LONGEST_ENDING);
    for (int length = skeleton.length(); length >= shortest; length--) {
      if (isEnding(skeleton.substring(length), length)) {
        stems.add(skeleton.substring(0, length));
      }
    }
    return stems;
  }

  /** Whether this word, with no other word of the name beside it, is taken for the stem's name. */
  boolean standsAloneFor(String stem) {
    return isCapitalised() || stem.length() >= SHORTEST_LOWER_CASE_STEM;
  }

  private boolean isEnding(String ending, int stemLength) {
    return RUSSIAN_ENDING.matcher(ending).matches()
        || (isCapitalised() && stemLength >= DISTINCTIVE_STEM)
        || (stemLength >= SHORTEST_LOWER_CASE_STEM && POSSESSIVE.matcher(ending).matches())
        || (!Romanisation.isCyrillic(text) && ESTONIAN_ENDING.matcher(ending).matches());
  }
}
