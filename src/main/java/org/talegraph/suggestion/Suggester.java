package org.talegraph.suggestion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.talegraph.config.Settings;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.SparseVector;
import org.talegraph.suggestion.text.StopWords;
import org.talegraph.suggestion.text.Terms;
import org.talegraph.suggestion.text.Token;

/** Suggests tale types from what one release teaches. Any number of threads may ask at once. */
public final class Suggester {
  /** Changes whenever the same release would give other scores. */
  public static final String METHOD = "ridge-2";

  static final String NO_GOOD_FIT = "no-good-fit";

  private static final int FEWEST_WORDS = 5;
  private static final int SIMILAR_RECORDINGS = 3;
  private static final double LEAST_FAMILIAR_SHARE = 0.4;

  private final TaleCorpus corpus;
  private final Calibration calibration;
  private final TypeModel model;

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
    return suggest(text, "");
  }

  /** The summary may be empty. The evidence is that of the text alone. */
  public Suggestion suggest(String text, String summary) {
    List<Token> words = Token.allIn(text);
    Terms terms = Terms.of(words);
    Optional<Finding> obstacle = obstacle(terms);
    if (obstacle.isPresent()) {
      return new Suggestion(List.of(), null, List.of(obstacle.get()));
    }
    RidgeModel.Fit fit = model.recordings().fit(terms);
    Ranking ranking = model.rank(terms, Terms.of(Token.allIn(summary)));
    if (ranking.score().signum() == 0) {
      String message = "The text has nothing in common with the texts of this release.";
      return new Suggestion(List.of(), null, List.of(Finding.warning("no-match", message)));
    }
    Predicate<Token> isEmpty = StopWords.of(words).or(model.recordings().weights()::isCommon);
    List<Suggestion.Choice> choices = new ArrayList<>();
    for (int i = 0; i < ranking.types().size(); i++) {
      TypeCode type = ranking.types().get(i);
      Evidence evidence =
          new Evidence(text, words, terms, model.contributions(terms, fit, type), isEmpty);
      choices.add(
          new Suggestion.Choice(
              type,
              ranking.scores().get(i),
              evidence.words(),
              evidence.passages(),
              similar(fit, type)));
    }
    Optional<Finding> doubt = doubt(terms);
    Optional<Finding> misfit =
        calibration.fitsBadly(ranking)
            ? warning(
                NO_GOOD_FIT,
                "No type of this archive fits well. The text may be of a type that it has no example of.")
            : Optional.empty();
    Thresholds thresholds =
        doubt.isPresent() || misfit.isPresent() ? null : calibration.thresholds().orElseThrow();
    return new Suggestion(
        choices, thresholds, Stream.concat(misfit.stream(), doubt.stream()).toList());
  }

  private List<Node> similar(RidgeModel.Fit fit, TypeCode type) {
    // A recording has up to two examples.
    return fit.nearest(type, 2 * SIMILAR_RECORDINGS, corpus::terms).stream()
        .map(Example::subject)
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
    if (!calibration.covers(text)
        || model.recordings().weights().familiarShare(text) < LEAST_FAMILIAR_SHARE) {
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
