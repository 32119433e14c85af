package org.talegraph.suggestion;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Postings;
import org.talegraph.suggestion.text.SparseVector;
import org.talegraph.suggestion.text.TermWeights;
import org.talegraph.suggestion.text.Terms;

/**
 * One-against-the-rest ridge regression, solved over the rows and not over the terms.
 *
 * <p>With K the rows' similarities, Λ their noise, k a text's similarity to each row and y the rows
 * of one type, the type's score is kᵀ(K+Λ)⁻¹y / √(1 + yᵀ(K+Λ)⁻¹y), which is below 1. Without the
 * divisor, types with many recordings crowd out the rare ones. The 1 in it keeps a type that is
 * known only by a short summary from doing the same.
 */
final class RidgeModel {
  /** The similarity matrix then takes 36 MB. */
  static final int MOST_ROWS = 3000;

  /** The postings then take 18 MB. */
  private static final long MOST_WEIGHTS = 3_000_000;

  private static final int FEWEST_WEIGHTS_IN_A_ROW = 200;
  private static final double SHARE_OF_WHOLE_WORDS = 0.25;
  private static final float NOISE = 0.3f;

  /** A text of this many words is twice as noisy as a very long one. */
  private static final float SHORT_TEXT = 50;

  private record Target(List<Integer> rows, double divisor) {}

  private final TermWeights weights = new TermWeights(SHARE_OF_WHOLE_WORDS);
  private final Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
  private final Map<TypeCode, Target> targets = new TreeMap<>();
  private final List<TrainingRow> rows;
  private final Postings postings;
  private final Cholesky system;

  RidgeModel(List<Example> examples, Function<Example, Terms> reader) {
    rows = TrainingRow.allOf(examples, MOST_ROWS);
    long[] sizes = new long[rows.size()];
    long[] words = new long[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (Example example : rows.get(i).examples()) {
        Terms terms = reader.apply(example);
        weights.count(terms);
        scripts.add(terms.script());
        sizes[i] += terms.counts().size();
        words[i] += terms.words();
      }
    }
    List<SparseVector> vectors = vectors(sizes, reader);
    postings = new Postings(vectors);
    float[][] matrix = new float[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = postings.similarities(vectors.set(i, SparseVector.EMPTY), i);
      matrix[i][i] += NOISE * (1 + SHORT_TEXT / Math.max(1, words[i]));
    }
    system = new Cholesky(matrix);
    rowsByType()
        .forEach(
            (type, own) ->
                targets.put(
                    type, new Target(own, Math.sqrt(1 + system.inverseSquare(indicator(own))))));
  }

  private List<SparseVector> vectors(long[] sizes, Function<Example, Terms> reader) {
    long total = Math.max(MOST_WEIGHTS, Arrays.stream(sizes).sum());
    List<SparseVector> vectors = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      SparseVector sum = SparseVector.EMPTY;
      for (Example example : rows.get(i).examples()) {
        Terms terms = reader.apply(example);
        sum = sum.plus(weights.weigh(terms), terms.words() / (terms.words() + SHORT_TEXT));
      }
      int limit = (int) Math.max(FEWEST_WEIGHTS_IN_A_ROW, sizes[i] * MOST_WEIGHTS / total);
      vectors.add(sum.unitOfLargest(limit));
    }
    return vectors;
  }

  private Map<TypeCode, List<Integer>> rowsByType() {
    Map<TypeCode, List<Integer>> byType = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (TypeCode type : rows.get(i).types()) {
        byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(i);
      }
    }
    return byType;
  }

  private float[] indicator(List<Integer> chosen) {
    float[] indicator = new float[rows.size()];
    chosen.forEach(row -> indicator[row] = 1);
    return indicator;
  }

  Set<TypeCode> types() {
    return targets.keySet();
  }

  boolean hasSeen(UnicodeScript script) {
    return scripts.contains(script);
  }

  TermWeights weights() {
    return weights;
  }

  Fit fit(Terms text) {
    return new Fit(weights.weigh(text));
  }

  /** One text held against the model. */
  final class Fit {
    private final SparseVector text;
    private final float[] similarities;

    private Fit(SparseVector text) {
      this.text = text;
      this.similarities = postings.similarities(text, 0);
    }

    /** Hands over each type's score. */
    void score(ObjDoubleConsumer<TypeCode> taker) {
      float[] shares = system.solve(similarities);

      targets.forEach(
          (type, target) -> {
            double sum = 0;
            for (int row : target.rows()) {
              sum += shares[row];
            }
            taker.accept(type, sum / target.divisor());
          });
    }

    /** What each term of the text adds to the type's score. */
    SparseVector contributions(TypeCode type) {
      float[] factors = system.solve(indicator(rowsOf(type)));
      float divisor = (float) target(type).divisor();
      float[] contributions = new float[text.size()];
      for (int i = 0; i < contributions.length; i++) {
        contributions[i] = text.value(i) * postings.combine(text.term(i), factors) / divisor;
      }
      return text.with(contributions);
    }

    /**
     * About {@code wanted} of the type's examples, from the rows nearest to the text, nearest
     * first.
     */
    List<Example> nearest(TypeCode type, int wanted, Function<Example, Terms> reader) {
      record Near(Example example, float similarity) {}
      List<Near> near = new ArrayList<>();
      Comparator<Integer> nearestFirst = Comparator.comparingDouble(row -> -similarities[row]);
      for (int row : rowsOf(type).stream().sorted(nearestFirst).toList()) {
        List<Example> examples = rows.get(row).examples();
        for (Example example : examples) {
          float similarity =
              examples.size() == 1
                  ? similarities[row]
                  : text.dot(weights.weigh(reader.apply(example)));
          near.add(new Near(example, similarity));
        }
        if (near.size() >= wanted) {
          break;
        }
      }
      return near.stream()
          .filter(one -> one.similarity() > 0)
          .sorted(Comparator.comparingDouble(one -> -one.similarity()))
          .map(Near::example)
          .toList();
    }

    private List<Integer> rowsOf(TypeCode type) {
      return target(type).rows();
    }

    /** A type that has only a definition has no rows. */
    private Target target(TypeCode type) {
      return targets.getOrDefault(type, new Target(List.of(), 1));
    }
  }
}
