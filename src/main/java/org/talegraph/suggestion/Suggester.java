package org.talegraph.suggestion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.config.Settings;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.types.TypeCode;

/** Suggests tale types from what one release teaches. Any number of threads may ask at once. */
public final class Suggester {
  /** Changes whenever the same release would give other scores. */
  public static final String METHOD = "ridge-1";

  private static final int FEWEST_WORDS = 5;
  private static final int SIMILAR_RECORDINGS = 3;
  private static final double LEAST_FAMILIAR_SHARE = 0.4;

  private final TaleCorpus corpus;
  private final Calibration calibration;
  private final RidgeModel model;

  Suggester(TaleCorpus corpus, Lessons lessons, double targetPrecision) {
    this.corpus = corpus;
    // Calibration comes first, so that its models are gone before the lasting one is made.
    this.calibration = new Calibration(lessons, targetPrecision);
    this.model = lessons.train();
  }

  /**
   * Learns from the corpus.
   *
   * @param targetPrecision the share of high-band results whose first type should be right
   */
  public static Suggester train(TaleCorpus corpus, double targetPrecision) {
    return new Suggester(corpus, Lessons.of(corpus), targetPrecision);
  }

  /** The target precision that the settings of classification ask for. */
  public static double targetPrecision(Settings settings) {
    double precision = settings.decimal("suggester.precision").doubleValue();
    if (precision <= 0 || precision >= 1) {
      throw settings.unreadable("suggester.precision", "a number between 0 and 1");
    }
    return precision;
  }

  public Suggestion suggest(String text) {
    List<Token> words = Token.allIn(text);
    Terms terms = Terms.of(words);
    Optional<Finding> obstacle = obstacle(terms);
    if (obstacle.isPresent()) {
      return new Suggestion(List.of(), null, List.of(obstacle.get()));
    }
    RidgeModel.Fit fit = model.fit(terms);
    Ranking ranking = Ranking.of(fit);
    if (ranking.score().signum() == 0) {
      String message = "The text has nothing in common with the texts of this release.";
      return new Suggestion(List.of(), null, List.of(Finding.warning("no-match", message)));
    }
    List<Suggestion.Choice> choices = new ArrayList<>();
    for (int i = 0; i < ranking.types().size(); i++) {
      TypeCode type = ranking.types().get(i);
      Evidence evidence = new Evidence(text, words, terms, fit.contributions(type));
      choices.add(
          new Suggestion.Choice(
              type,
              ranking.scores().get(i),
              evidence.words(),
              evidence.passages(),
              similar(fit, type)));
    }
    Optional<Finding> doubt = doubt(terms);
    Thresholds thresholds = doubt.isPresent() ? null : calibration.thresholds().orElseThrow();
    return new Suggestion(choices, thresholds, doubt.stream().toList());
  }

  private List<Node> similar(RidgeModel.Fit fit, TypeCode type) {
    // A recording has up to two examples, and the type's definition is one more.
    return fit.nearest(type, 2 * SIMILAR_RECORDINGS + 1, corpus::terms).stream()
        .map(Example::recording)
        .filter(Objects::nonNull)
        .distinct()
        .limit(SIMILAR_RECORDINGS)
        .toList();
  }

  static boolean isLongEnough(Terms text) {
    SparseVector counts = text.counts();
    return counts.size() >= FEWEST_WORDS && Terms.isWholeWord(counts.term(FEWEST_WORDS - 1));
  }

  /** Why the text cannot be judged at all. */
  private Optional<Finding> obstacle(Terms text) {
    if (text.words() == 0) {
      return warning("empty-text", "The text has no words. Send a tale or its summary.");
    }
    if (model.typeCount() == 0) {
      return warning(
          "nothing-learned",
          "This release has no typed transcript, typed description or type title to learn from.");
    }
    if (!model.hasSeen(text.script())) {
      String script = text.script().name().replace('_', ' ');
      return warning(
          "unknown-script",
          "The text is in %s%s script, and this release has no text in that script to compare."
              .formatted(script.charAt(0), script.substring(1).toLowerCase(Locale.ROOT)));
    }
    if (!isLongEnough(text)) {
      return warning(
          "short-text",
          "The text is too short to judge. Send at least %d different words, and better a whole tale."
              .formatted(FEWEST_WORDS));
    }
    return Optional.empty();
  }

  /** Why the result must go to review whatever its scores. */
  private Optional<Finding> doubt(Terms text) {
    if (calibration.thresholds().isEmpty()) {
      return warning(
          "too-little-data",
          "This release has too few typed texts to show when the suggester can be trusted, so"
              + " every result needs review.");
    }
    if (!calibration.covers(text) || model.weights().familiarShare(text) < LEAST_FAMILIAR_SHARE) {
      return warning(
          "unlike-the-release",
          "The text is much shorter than the release's typed texts, or in another language, so"
              + " the result needs review.");
    }
    return Optional.empty();
  }

  private static Optional<Finding> warning(String code, String message) {
    return Optional.of(Finding.warning(code, message));
  }
}
