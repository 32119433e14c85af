package org.talegraph.guard.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words that a regular expression's matches begin with. Looking for those is far quicker than
 * trying it at each character.
 */
final class RegexOpenings {
  private static final Pattern TOKEN =
      Pattern.compile("\\\\.|\\[\\^?(?:\\\\.|[^\\[\\]\\\\])++]|\\(\\?:|.", Pattern.DOTALL);

  /** Quoting, flags, lookaround and nested classes change what tokens mean. */
  private static final Pattern SUBTLE = Pattern.compile("\\\\[QcG]|\\(\\?[^:]");

  private static final int MOST_WORDS = 8;
  private static final int LONGEST_WORD = 32;

  private final List<String> words;
  private final boolean ignoresCase;

  private RegexOpenings(List<String> words, boolean ignoresCase) {
    this.words = words;
    this.ignoresCase = ignoresCase;
  }

  /** Empty unless every match is sure to begin with one of a few words. */
  static Optional<RegexOpenings> of(Pattern pattern) {
    List<String> tokens =
        TOKEN.matcher(pattern.pattern()).results().map(MatchResult::group).toList();
    if ((pattern.flags() & (Pattern.COMMENTS | Pattern.LITERAL)) != 0
        || SUBTLE.matcher(pattern.pattern()).find()
        || tokens.contains("[")) {
      return Optional.empty();
    }
    boolean ignoresCase = (pattern.flags() & Pattern.CASE_INSENSITIVE) != 0;
    List<String> words =
        openings(tokens).stream()
            .map(word -> ignoresCase ? QuickCase.FOLDED.of(word) : word)
            .toList();
    return words.contains("") || words.size() > MOST_WORDS
        ? Optional.empty()
        : Optional.of(new RegexOpenings(words, ignoresCase));
  }

  /** What {@link Matcher#find} would say. The matcher must have transparent bounds. */
  boolean occursIn(String text, Matcher matcher) {
    String searched = ignoresCase ? QuickCase.FOLDED.of(text) : text;
    matcher.useAnchoringBounds(false);
    for (String word : words) {
      for (int at = searched.indexOf(word); at >= 0; at = searched.indexOf(word, at + 1)) {
        if (matcher.region(at, text.length()).lookingAt()) {
          return true;
        }
      }
    }
    return false;
  }

  /** One for each alternative; it is empty where that may begin in any way. */
  private static List<String> openings(List<String> tokens) {
    List<String> words = new ArrayList<>();
    for (int from = 0; from <= tokens.size(); ) {
      int to = endOfAlternative(tokens, from);
      words.addAll(openingsOfOne(tokens.subList(from, to)));
      from = to + 1;
    }
    return words;
  }

  private static List<String> openingsOfOne(List<String> tokens) {
    if (!tokens.isEmpty() && tokens.getFirst().equals("\\b")) {
      return openingsOfOne(tokens.subList(1, tokens.size()));
    }
    if (!tokens.isEmpty() && opensGroup(tokens.getFirst())) {
      int end = 0;
      do {
        end = endOfAlternative(tokens, end + 1);
      } while (tokens.get(end).equals("|"));
      return mayBeSkipped(tokens, end) ? List.of("") : openings(tokens.subList(1, end));
    }
    StringBuilder word = new StringBuilder();
    for (int i = 0;
        i < Math.min(tokens.size(), LONGEST_WORD)
            && isPlain(tokens.get(i))
            && !mayBeSkipped(tokens, i);
        i++) {
      word.append(tokens.get(i));
    }
    return List.of(word.toString());
  }

  /** The position of the bar or bracket that ends it, or the end of the tokens. */
  private static int endOfAlternative(List<String> tokens, int from) {
    int depth = 0;
    for (int at = from; at < tokens.size(); at++) {
      String token = tokens.get(at);
      if (depth == 0 && (token.equals("|") || token.equals(")"))) {
        return at;
      }
      depth += opensGroup(token) ? 1 : token.equals(")") ? -1 : 0;
    }
    return tokens.size();
  }

  private static boolean opensGroup(String token) {
    return token.startsWith("(");
  }

  /** A plus may be followed by another repeat. */
  private static boolean mayBeSkipped(List<String> tokens, int at) {
    return at + 1 < tokens.size() && "?*+{".contains(tokens.get(at + 1));
  }

  private static boolean isPlain(String token) {
    return token.length() == 1
        && (Character.isLetterOrDigit(token.charAt(0)) || " -,'".contains(token));
  }
}
