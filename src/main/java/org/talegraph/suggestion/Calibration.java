package org.talegraph.suggestion;

import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Terms;

/**
 * What cross-validation on a release says about when the suggester can be trusted. Each fold leaves
 * out whole types as well as recordings, since an archive has examples of few of the types that it
 * will be asked about.
 */
final class Calibration {
  private static final int FEWEST_TRIALS = 30;
  private static final int FEWEST_HIGH = 10;

  /** More trials than this would cost another training and hardly move the thresholds. */
  private static final int ENOUGH_TRIALS = 1000;

  private static final int GRID_STEPS = 20;

  /** The most texts of unseen types that the high band may admit. */
  private static final double UNSEEN_IN_THE_BAND = 0.08;

  private static final double QUARTER = 0.25;

  private record Trial(
      BigDecimal score, BigDecimal delta, boolean right, int words, UnicodeScript script) {}

  private final List<Trial> trials = new ArrayList<>();
  private final List<Trial> unseen = new ArrayList<>();
  private final Optional<Thresholds> thresholds;
  private final BigDecimal badFit;

  Calibration(Lessons lessons, double targetPrecision) {
    List<Example> texts = lessons.mainTexts();
    List<List<Example>> folds = Lessons.folds(texts);
    List<Set<TypeCode>> typeFolds = Lessons.typeFolds(texts);
    for (int fold = 0;
        fold < Lessons.FOLDS
            && texts.size() >= FEWEST_TRIALS
            && trials.size() + unseen.size() < ENOUGH_TRIALS;
        fold++) {
      Set<TypeCode> gone = typeFolds.get(fold);
      TypeModel model = lessons.without(folds.get(fold)).withoutTypes(gone).train();
      if (model.typeCount() > 1) {
        trials.addAll(
            tryOut(
                folds.get(fold).stream().filter(text -> Collections.disjoint(text.types(), gone)),
                model,
                lessons));
        unseen.addAll(
            tryOut(texts.stream().filter(text -> gone.containsAll(text.types())), model, lessons));
      }
    }
    thresholds = trials.size() < FEWEST_TRIALS ? Optional.empty() : widest(targetPrecision);
    badFit =
        unseen.size() < FEWEST_TRIALS
            ? BigDecimal.ZERO
            : quantile(unseen.stream(), 1 - QUARTER)
                .min(quantile(trials.stream().filter(Trial::right), QUARTER));
  }

  private static BigDecimal quantile(Stream<Trial> trials, double share) {
    List<BigDecimal> scores = trials.map(Trial::score).sorted().toList();
    return scores.isEmpty() ? BigDecimal.ONE : scores.get((int) (share * scores.size()));
  }

  private static List<Trial> tryOut(Stream<Example> tests, TypeModel model, Lessons lessons) {
    List<Trial> trials = new ArrayList<>();
    for (Example test : TrainingRow.evenSample(tests.toList(), ENOUGH_TRIALS / 2)) {
      Terms terms = lessons.terms(test);
      Ranking ranking = model.rank(terms);
      if (Suggester.isLongEnough(terms) && !ranking.types().isEmpty()) {
        boolean right = test.types().contains(ranking.types().getFirst());
        trials.add(
            new Trial(ranking.score(), ranking.delta(), right, terms.words(), terms.script()));
      }
    }
    return trials;
  }

  /**
   * Whether a quarter of the texts of unseen types scored better, and three quarters of the right
   * answers.
   */
  boolean fitsBadly(Ranking ranking) {
    return ranking.score().compareTo(badFit) < 0;
  }

  /**
   * The thresholds that admit most trials at the precision, and few of unseen types; of equals, the
   * strictest.
   */
  private Optional<Thresholds> widest(double targetPrecision) {
    Optional<Thresholds> best = Optional.empty();
    int mostAdmitted = FEWEST_HIGH;
    List<BigDecimal> deltas = grid(Trial::delta);
    for (BigDecimal score : grid(Trial::score)) {
      for (BigDecimal delta : deltas) {
        Thresholds tried = new Thresholds(score, delta);
        List<Trial> admitted =
            trials.stream().filter(trial -> tried.admit(trial.score(), trial.delta())).toList();
        long right = admitted.stream().filter(Trial::right).count();
        long strangers =
            unseen.stream().filter(trial -> tried.admit(trial.score(), trial.delta())).count();
        // Counting one more miss keeps a short lucky streak from passing for precision.
        if (admitted.size() >= mostAdmitted
            && right >= targetPrecision * (admitted.size() + 1)
            && strangers <= UNSEEN_IN_THE_BAND * unseen.size()) {
          best = Optional.of(tried);
          mostAdmitted = admitted.size();
        }
      }
    }
    return best;
  }

  /** Quantiles of the trials, without 0: a tie is never a confident answer. */
  private List<BigDecimal> grid(Function<Trial, BigDecimal> measure) {
    List<BigDecimal> values =
        trials.stream().map(measure).filter(value -> value.signum() > 0).sorted().toList();
    return TrainingRow.evenSample(values, GRID_STEPS);
  }

  /** Empty when the release has too few texts, or the suggester is wrong too often on them. */
  Optional<Thresholds> thresholds() {
    return thresholds;
  }

  /** Whether the thresholds were tried on texts in this script and about as short. */
  boolean covers(Terms text) {
    List<Trial> alike = trials.stream().filter(trial -> trial.script() == text.script()).toList();
    return alike.size() >= FEWEST_HIGH
        && alike.stream().anyMatch(trial -> trial.words() <= 2 * text.words());
  }
}
