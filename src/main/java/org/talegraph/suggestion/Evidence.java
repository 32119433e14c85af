package org.talegraph.suggestion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.talegraph.suggestion.text.Span;
import org.talegraph.suggestion.text.SparseVector;
import org.talegraph.suggestion.text.Terms;
import org.talegraph.suggestion.text.Token;

/** The words and passages of a text that add most to one type's score. */
final class Evidence {
  private static final int WORDS = 8;
  private static final int PASSAGES = 2;
  private static final int SHORTEST_PASSAGE = 6;
  private static final int LONGEST_PASSAGE = 40;
  private static final Pattern SENTENCE_END = Pattern.compile("[.!?…。]");

  /** Evidence this much weaker than the strongest is left out. */
  private static final double WEAKEST_SHARE = 0.2;

  private record Stretch(int start, int end, double strength) {}

  private final String text;
  private final List<Token> words;
  private final double[] strengths;

  /**
   * Shares each term's contribution equally among the places where it occurs. A word that {@code
   * isEmpty} has none.
   */
  Evidence(
      String text,
      List<Token> words,
      Terms terms,
      SparseVector contributions,
      Predicate<Token> isEmpty) {
    this.text = text;
    this.words = words;
    this.strengths = new double[words.size()];
    for (int i = 0; i < strengths.length; i++) {
      if (isEmpty.test(words.get(i))) {
        continue;
      }
      int place = i;
      Terms.forEachIn(
          words.get(i),
          term -> {
            int position = contributions.positionOf(term);
            strengths[place] += contributions.value(position) / terms.counts().value(position);
          });
    }
  }

  /** The strongest words, each at the place where it first occurs. */
  List<Span> words() {
    Map<String, Stretch> byForm = new LinkedHashMap<>();
    for (int i = 0; i < strengths.length; i++) {
      Token word = words.get(i);
      byForm.merge(
          word.form(),
          new Stretch(word.start(), word.end(), strengths[i]),
          (first, next) ->
              new Stretch(first.start(), first.end(), first.strength() + next.strength()));
    }
    return strongest(byForm.values(), WORDS);
  }

  /** The strongest sentences. Text with no punctuation is cut by length. */
  List<Span> passages() {
    List<Stretch> passages = new ArrayList<>();
    int first = 0;
    double strength = 0;
    for (int i = 0; i < strengths.length; i++) {
      strength += strengths[i];
      if (endsPassage(i, i - first + 1)) {
        passages.add(new Stretch(words.get(first).start(), words.get(i).end(), strength));
        first = i + 1;
        strength = 0;
      }
    }
    return strongest(passages, PASSAGES);
  }

  private boolean endsPassage(int word, int length) {
    if (word == words.size() - 1 || length == LONGEST_PASSAGE) {
      return true;
    }
    String gap = text.substring(words.get(word).end(), words.get(word + 1).start());
    return length >= SHORTEST_PASSAGE && SENTENCE_END.matcher(gap).find();
  }

  private List<Span> strongest(Collection<Stretch> stretches, int limit) {
    double top = stretches.stream().mapToDouble(Stretch::strength).max().orElse(0);
    return stretches.stream()
        .filter(stretch -> stretch.strength() > 0 && stretch.strength() >= WEAKEST_SHARE * top)
        .sorted(Comparator.comparingDouble(stretch -> -stretch.strength()))
        .limit(limit)
        .map(stretch -> Span.between(text, stretch.start(), stretch.end()))
        .toList();
  }
}
