package org.talegraph.suggestion;

import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What cross-validation on a release says about when the suggester can be trusted. */
final class Calibration {
  private static final int FEWEST_TRIALS = 30;
  private static final int FEWEST_HIGH = 10;

  /** More trials than this would cost another training and hardly move the thresholds. */
  private static final int ENOUGH_TRIALS = 1000;

  private static final int GRID_STEPS = 20;

  private record Trial(
      BigDecimal score, BigDecimal delta, boolean right, int words, UnicodeScript script) {}

  private final List<Trial> trials = new ArrayList<>();
  private final Optional<Thresholds> thresholds;

  Calibration(Lessons lessons, double targetPrecision) {
    List<Example> texts = lessons.mainTexts();
    if (texts.size() >= FEWEST_TRIALS) {
      for (List<Example> fold : Lessons.folds(texts)) {
        if (trials.size() < ENOUGH_TRIALS) {
          tryOut(TrainingRow.evenSample(fold, ENOUGH_TRIALS), lessons.without(fold));
        }
      }
    }
    thresholds = trials.size() < FEWEST_TRIALS ? Optional.empty() : widest(targetPrecision);
  }

  private void tryOut(List<Example> tests, Lessons rest) {
    RidgeModel model = rest.train();
    for (Example test : tests) {
      Terms terms = rest.terms(test);
      if (Suggester.isLongEnough(terms) && model.typeCount() > 1) {
        Ranking ranking = Ranking.of(model.fit(terms));
        boolean right = test.types().contains(ranking.types().getFirst());
        trials.add(
            new Trial(ranking.score(), ranking.delta(), right, terms.words(), terms.script()));
      }
    }
  }

  /** The thresholds that admit most trials at the precision; of equals, the strictest. */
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
        // Counting one more miss keeps a short lucky streak from passing for precision.
        if (admitted.size() >= mostAdmitted && right >= targetPrecision * (admitted.size() + 1)) {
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
