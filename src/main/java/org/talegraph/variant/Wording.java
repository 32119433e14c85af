package org.talegraph.variant;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.suggestion.text.StopWords;
import org.talegraph.suggestion.text.Token;

/**
 * The words of a text. Their beginnings stand for their stems, which serves any language that
 * inflects at the end.
 */
public record Wording(List<Token> words) {
  static final int STEMS = 1 << 20;

  private static final int STEM_LENGTH = 6;

  /** So many words in a row, of which two say something, make a shared passage. */
  private static final int PASSAGE = 4;

  public static Wording of(String text) {
    return new Wording(Token.allIn(text));
  }

  /** All the fields of a hit as one text. */
  static Wording of(Hit hit) {
    return of(
        hit.fields().values().stream()
            .flatMap(List::stream)
            .map(FieldValue::label)
            .collect(Collectors.joining("\n\n")));
  }

  static int stem(Token word) {
    return Math.floorMod(
        MurmurHash3.hash32(StringUtils.left(word.form(), STEM_LENGTH).hashCode()), STEMS);
  }

  Map<Integer, Integer> counts() {
    Map<Integer, Integer> counts = new HashMap<>();
    words.forEach(word -> counts.merge(stem(word), 1, Integer::sum));
    return counts;
  }

  /** The indexes into its string at which this text runs word for word with one of the others. */
  public BitSet sharedWith(List<Wording> others) {
    Set<List<Integer>> theirs = new HashSet<>();
    others.forEach(
        other ->
            IntStream.rangeClosed(0, other.words.size() - PASSAGE)
                .mapToObj(other::stemsFrom)
                .forEach(theirs::add));
    Predicate<Token> saysSomething = StopWords.of(words).negate();
    BitSet shared = new BitSet();
    for (int first = 0; first + PASSAGE <= words.size(); first++) {
      List<Token> run = words.subList(first, first + PASSAGE);
      if (theirs.contains(stemsFrom(first)) && run.stream().filter(saysSomething).count() >= 2) {
        shared.set(run.getFirst().start(), run.getLast().end());
      }
    }
    return shared;
  }

  private List<Integer> stemsFrom(int first) {
    return words.subList(first, first + PASSAGE).stream().map(Wording::stem).toList();
  }
}
