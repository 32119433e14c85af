package org.talegraph.suggestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.talegraph.suggestion.Corpora.words;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.RealData;
import org.talegraph.finding.Finding;

class SuggesterTest {
  private static final double PRECISION = 0.9;

  @ParameterizedTest
  @CsvSource({"english-tales, 274, 0.88", "folktales/curated-index, 45, 0.50"})
  void realCorporaReachTheirAccuracy(String release, int texts, double hitAt3) {
    Evaluation evaluation = Evaluation.of(Corpora.of(RealData.path(release)), PRECISION);

    assertThat(evaluation.texts()).isEqualTo(texts);
    assertThat(evaluation.hitAt3()).isGreaterThanOrEqualTo(hitAt3);
  }

  @Test
  void evaluationTrainsOnNothingOfATestRecording() {
    Corpora corpora = new Corpora();
    for (int i = 1; i <= 10; i++) {
      corpora.add("tale" + i, i, words(i), words(i));
    }

    assertThat(Evaluation.of(corpora.build(), PRECISION).hitAt3()).isZero();
  }

  @Test
  void foldsFollowTheIdsSortedAsStrings() {
    Corpora corpora = new Corpora();
    for (int i = 1; i <= 11; i++) {
      corpora.add("t" + i, 1, words(i), "");
    }

    List<Example> first = Lessons.folds(Lessons.of(corpora.build()).transcripts()).getFirst();

    assertThat(
            first.stream()
                .map(text -> text.subject().getURI().replace("urn:example:recording:", "")))
        .containsExactly("t1", "t4", "t9");
  }

  @Test
  void releaseWithoutTranscriptsCannotBeEvaluated() {
    assertThatThrownBy(() -> Evaluation.of(new Corpora().build(), PRECISION))
        .hasMessageContaining("this release has 0");
  }

  @Test
  void typeIsLearnedFromItsDefinitionAloneButSmallDataIsNeverTrusted() {
    TaleCorpus corpus =
        new Corpora()
            .define(703, "A childless couple shape a daughter of snow, who melts over a fire.")
            .add("fox", 2, "The wolf fishes through the ice with his tail, and it freezes.", "Wolf")
            .build();
    String text = "They made a girl of snow, and she melted when she leapt over the fire.";

    Suggestion suggestion = Suggester.train(corpus, PRECISION).suggest(text);

    Suggestion.Choice best = suggestion.choices().getFirst();
    assertThat(best.type().notation()).isEqualTo("703");
    assertThat(best.words().stream().map(span -> span.cut(text))).contains("snow");
    assertThat(suggestion.thresholds()).isNull();
    assertThat(suggestion.findings()).extracting(Finding::code).containsExactly("too-little-data");
  }

  @Test
  void thresholdsExistOnlyWhereCrossValidationEarnsThem() {
    Corpora orderly = new Corpora();
    Corpora shuffled = new Corpora();
    for (int i = 0; i < 49; i++) {
      String text = words(i % 7) + words(100 + i);
      orderly.add("t" + i, 1 + i % 7, text, "");
      shuffled.add("t" + i, 1 + i / 7, text, "");
    }
    String text = words(3) + words(999);

    assertThat(Suggester.train(orderly.build(), PRECISION).suggest(text).thresholds()).isNotNull();
    assertThat(Suggester.train(shuffled.build(), PRECISION).suggest(text).thresholds()).isNull();
  }

  @Test
  void releaseBeyondTheRowLimitKeepsEveryTypeAndFindsTheNearestRecording() {
    Corpora corpora = new Corpora();
    for (int i = 0; i < RidgeModel.MOST_ROWS; i++) {
      corpora.add("t" + i, 1 + i % 1000, words(i % 1000) + words(5000 + i), words(i % 1000));
    }
    TaleCorpus corpus = corpora.add("rare", 2400, words(-1), "").build();
    RidgeModel model = Lessons.of(corpus).train();
    RidgeModel.Fit fit = model.fit(Terms.of(Token.allIn(words(7) + words(6007))));

    assertThat(TrainingRow.allOf(corpus.examples(), RidgeModel.MOST_ROWS))
        .hasSizeLessThanOrEqualTo(RidgeModel.MOST_ROWS);
    assertThat(model.typeCount()).isEqualTo(1001);
    assertThat(fit.best(1).getFirst().type().number()).isEqualTo(8);
    assertThat(
            fit.nearest(fit.best(1).getFirst().type(), 7, corpus::terms)
                .getFirst()
                .subject()
                .getURI())
        .endsWith(":t1007");
  }

  @Test
  void wordIsOneWordAcrossALineBreakAndWhateverItsStress() {
    assertThat(Token.allIn("Снегу\u0301-\r\nрочка, Ёжик-ежик"))
        .extracting(Token::form)
        .containsExactly("снегурочка", "ежик", "ежик");
  }
}
