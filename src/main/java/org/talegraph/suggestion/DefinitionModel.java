package org.talegraph.suggestion;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Postings;
import org.talegraph.suggestion.text.SparseVector;
import org.talegraph.suggestion.text.TermWeights;
import org.talegraph.suggestion.text.Terms;

/**
 * How like a text is to each type's title and definition. A definition is written in other words
 * than a tale is told in, so this is apart from the regression, and is centred: it takes away what
 * a definition has in common with any text of the release, and a text with any definition.
 */
final class DefinitionModel {
  private static final double SHARE_OF_WHOLE_WORDS = 0.6;

  /** Beside the regression's score. */
  private static final float WEIGHT = 0.6f;

  /** A definition of this many words counts half, and a bare title hardly at all. */
  private static final float SHORT_DEFINITION = 25;

  private static final int TEXTS_IN_THE_MEAN = 300;
  private static final int MOST_DEFINITIONS = 5000;

  /** A mean of few values is drawn towards 0, as if there were so many more. */
  private static final int PRIOR = 5;

  private final TermWeights weights = new TermWeights(SHARE_OF_WHOLE_WORDS);
  private final Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
  private final Map<TypeCode, Integer> rows = new HashMap<>();
  private final float[] factors;
  private final Postings postings;

  DefinitionModel(List<Example> all, Function<Example, Terms> reader) {
    List<Example> definitions = TrainingRow.evenSample(all, MOST_DEFINITIONS);
    factors = new float[definitions.size()];
    for (Example definition : definitions) {
      Terms terms = reader.apply(definition);
      weights.count(terms);
      scripts.add(terms.script());
      factors[rows.size()] = WEIGHT * terms.words() / (terms.words() + SHORT_DEFINITION);
      rows.put(definition.types().getFirst(), rows.size());
    }
    postings = new Postings(definitions.stream().map(reader).map(weights::weigh).toList());
  }

  Set<TypeCode> types() {
    return rows.keySet();
  }

  boolean hasSeen(UnicodeScript script) {
    return scripts.contains(script);
  }

  /** How like each definition is to the usual one of these texts. */
  float[] usual(List<Example> texts, Function<Example, Terms> reader) {
    float[] sums = new float[factors.length];
    List<Terms> sample =
        TrainingRow.evenSample(texts, rows.isEmpty() ? 0 : TEXTS_IN_THE_MEAN).stream()
            .map(reader)
            .filter(text -> hasSeen(text.script()))
            .toList();
    for (Terms text : sample) {
      float[] similarities = postings.similarities(weights.weigh(text), 0);
      for (int row = 0; row < sums.length; row++) {
        sums[row] += similarities[row] / (sample.size() + PRIOR);
      }
    }
    return sums;
  }

  /** Hands over each type's score. A text in a script that no definition has gets none. */
  void score(Terms text, float[] usual, ObjDoubleConsumer<TypeCode> taker) {
    if (hasSeen(text.script())) {
      float[] similarities = postings.similarities(weights.weigh(text), 0);
      double mean =
          IntStream.range(0, usual.length).mapToDouble(row -> similarities[row] - usual[row]).sum()
              / (usual.length + PRIOR);
      rows.forEach(
          (type, row) ->
              taker.accept(
                  type,
                  similarities[row] == 0
                      ? 0
                      : factors[row] * (similarities[row] - usual[row] - mean)));
    }
  }

  /** What each term of the text adds to the type's score, before it is centred. */
  float[] contributions(Terms text, TypeCode type) {
    SparseVector vector = weights.weigh(text);
    float[] contributions = new float[vector.size()];
    Integer row = rows.get(type);
    if (row != null && hasSeen(text.script())) {
      float[] only = new float[factors.length];
      only[row] = factors[row];
      for (int i = 0; i < contributions.length; i++) {
        contributions[i] = vector.value(i) * postings.combine(vector.term(i), only);
      }
    }
    return contributions;
  }
}
