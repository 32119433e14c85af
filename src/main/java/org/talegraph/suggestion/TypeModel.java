package org.talegraph.suggestion;

import java.lang.Character.UnicodeScript;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.SparseVector;
import org.talegraph.suggestion.text.Terms;

/** The regression on recordings and the likeness to definitions, with their scores added. */
final class TypeModel {
  /** A summary of this many words counts half as much as the transcript. */
  private static final double SHORT_SUMMARY = 12;

  private static final double FEW_TYPES = 6;

  private final RidgeModel recordings;
  private final DefinitionModel definitions;
  private final float[] usual;

  TypeModel(RidgeModel recordings, DefinitionModel definitions, float[] usual) {
    this.recordings = recordings;
    this.definitions = definitions;
    this.usual = usual;
  }

  RidgeModel recordings() {
    return recordings;
  }

  long typeCount() {
    return Stream.concat(recordings.types().stream(), definitions.types().stream())
        .distinct()
        .count();
  }

  boolean hasSeen(UnicodeScript script) {
    return recordings.hasSeen(script) || definitions.hasSeen(script);
  }

  Ranking rank(Terms text) {
    return Ranking.of(scores(text));
  }

  /** The two are scored apart, since in one text the transcript would drown the summary. */
  Ranking rank(Terms transcript, Terms summary) {
    Map<TypeCode, Double> scores = scores(transcript);
    if (summary.words() > 0 && hasSeen(summary.script())) {
      double weight = summary.words() / (summary.words() + SHORT_SUMMARY);
      scores(summary).forEach((type, score) -> scores.merge(type, weight * score, Double::sum));
      // As a mean, it stays on the scale of the thresholds.
      scores.replaceAll((type, sum) -> sum / (1 + weight));
    }
    return Ranking.of(scores);
  }

  /** What each term of the text adds to the type's score. */
  SparseVector contributions(Terms text, RidgeModel.Fit fit, TypeCode type) {
    return fit.contributions(type)
        .plus(text.counts().with(definitions.contributions(text, type)), 1);
  }

  private Map<TypeCode, Double> scores(Terms text) {
    Map<TypeCode, Double> scores = new HashMap<>();
    ObjDoubleConsumer<TypeCode> add = (type, score) -> scores.merge(type, score, Double::sum);
    // Among very few types the regression cannot tell their own words from those of any tale.
    double trust =
        definitions.types().isEmpty() ? 1 : Math.min(1, recordings.types().size() / FEW_TYPES);
    recordings.fit(text).score((type, score) -> add.accept(type, trust * score));
    definitions.score(text, usual, add);
    return scores;
  }
}
