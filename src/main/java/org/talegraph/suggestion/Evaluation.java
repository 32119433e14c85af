package org.talegraph.suggestion;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.types.TypeCode;

/**
 * The suggester's accuracy by five-fold cross-validation over the typed transcripts of a release.
 * Neither the model nor its thresholds see anything of the recordings that they are tested on.
 *
 * @param texts the recordings that have a transcript and an ATU type
 * @param hitAt1 the share whose first suggestion is one of their types
 * @param hitAt3 the share with one of their types among the three suggestions
 * @param parentHitAt3 the same, with letters and stars ignored
 * @param highBandPrecision {@code hitAt1} within the high band; null when that is empty
 * @param highBandCoverage the share of texts in the high band
 * @param noGoodFit the share of which it says that no type fits well
 * @param withSummary the same with each recording's description beside its transcript
 * @param unseenTypes the same with the folds dealt by type, so that no example of a text's type is
 *     learned from
 */
public record Evaluation(
    int texts,
    int folds,
    double hitAt1,
    double hitAt3,
    double parentHitAt3,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double highBandPrecision,
    double highBandCoverage,
    double noGoodFit,
    @Nullable Evaluation withSummary,
    @Nullable Evaluation unseenTypes) {

  private record Trial(
      List<TypeCode> truth, List<TypeCode> suggested, boolean high, boolean misfit) {
    static Trial of(Example test, Suggestion suggestion) {
      List<Suggestion.Choice> choices = suggestion.choices();
      Ranking ranking =
          new Ranking(
              choices.stream().map(Suggestion.Choice::type).toList(),
              choices.stream().map(Suggestion.Choice::score).toList());
      Thresholds thresholds = suggestion.thresholds();
      boolean high = thresholds != null && thresholds.admit(ranking.score(), ranking.delta());
      return new Trial(
          test.types(),
          ranking.types(),
          high,
          suggestion.findings().stream()
              .anyMatch(finding -> finding.code().equals(Suggester.NO_GOOD_FIT)));
    }

    boolean hitAt1() {
      return !suggested.isEmpty() && truth.contains(suggested.getFirst());
    }

    boolean hitAt3() {
      return suggested.stream().anyMatch(truth::contains);
    }

    boolean parentHitAt3() {
      List<TypeCode> parents = truth.stream().map(TypeCode::base).toList();
      return suggested.stream().map(TypeCode::base).anyMatch(parents::contains);
    }
  }

  public static Evaluation of(TaleCorpus corpus, double targetPrecision) {
    Lessons lessons = Lessons.of(corpus);
    List<Example> transcripts = lessons.transcripts();
    if (transcripts.size() < Lessons.FOLDS) {
      throw TalegraphException.invalid(
          ("Cross-validation needs at least %d recordings with both a transcript and an ATU type,"
                  + " and this release has %d. Put transcripts in texts/<tale_id>.txt.")
              .formatted(Lessons.FOLDS, transcripts.size()));
    }
    List<Trial> alone = new ArrayList<>();
    List<Trial> withSummary = new ArrayList<>();
    for (List<Example> fold : Lessons.folds(transcripts)) {
      Suggester suggester = new Suggester(corpus, lessons.without(fold), targetPrecision);
      for (Example test : fold) {
        String text = corpus.text(test);
        String summary =
            corpus.text(new Example(test.subject(), Example.Kind.DESCRIPTION, test.types()));
        alone.add(Trial.of(test, suggester.suggest(text)));
        withSummary.add(Trial.of(test, suggester.suggest(text, summary)));
      }
    }
    List<Trial> unseen = new ArrayList<>();
    for (Set<TypeCode> types : Lessons.typeFolds(transcripts)) {
      List<Example> fold =
          transcripts.stream().filter(text -> types.contains(text.types().getFirst())).toList();
      Set<TypeCode> gone =
          fold.stream().flatMap(text -> text.types().stream()).collect(Collectors.toSet());
      Suggester suggester = new Suggester(corpus, lessons.withoutTypes(gone), targetPrecision);
      fold.forEach(test -> unseen.add(Trial.of(test, suggester.suggest(corpus.text(test)))));
    }
    return of(alone, of(withSummary, null, null), of(unseen, null, null));
  }

  private static Evaluation of(
      List<Trial> trials, @Nullable Evaluation withSummary, @Nullable Evaluation unseenTypes) {
    List<Trial> high = trials.stream().filter(Trial::high).toList();
    return new Evaluation(
        trials.size(),
        Lessons.FOLDS,
        share(trials, Trial::hitAt1),
        share(trials, Trial::hitAt3),
        share(trials, Trial::parentHitAt3),
        high.isEmpty() ? null : share(high, Trial::hitAt1),
        share(trials, Trial::high),
        share(trials, Trial::misfit),
        withSummary,
        unseenTypes);
  }

  private static double share(List<Trial> trials, Predicate<Trial> success) {
    return trials.stream().filter(success).count() / (double) trials.size();
  }
}
