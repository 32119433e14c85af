package org.talegraph.suggestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.talegraph.suggestion.Corpora.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.RealData;
import org.talegraph.Slow;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Span;
import org.talegraph.suggestion.text.Terms;
import org.talegraph.suggestion.text.Token;

class SuggesterTest {
  private static final double PRECISION = 0.9;

  @ParameterizedTest
  @CsvSource({"english-tales, 274, 0.88", "folktales/curated-index, 45, 0.50"})
  void realCorporaReachTheirAccuracy(String release, int texts, double hitAt3) {
    Evaluation evaluation = Evaluation.of(Corpora.of(RealData.path(release)), PRECISION);

    assertThat(evaluation.texts()).isEqualTo(texts);
    assertThat(evaluation.hitAt3()).isGreaterThanOrEqualTo(hitAt3);
    assertThat(evaluation.withSummary().hitAt3()).isGreaterThanOrEqualTo(0.65);
    assertThat(evaluation.unseenTypes().highBandCoverage()).isLessThanOrEqualTo(0.15);
  }

  @Test
  @Slow
  void definitionsFindUnseenTypesAndCostTheSeenOnesNothing(@TempDir Path folder)
      throws IOException {
    FileUtils.copyDirectory(RealData.path("english-tales").toFile(), folder.toFile());
    Files.copy(RealData.path("atu/atu_definitions.csv"), folder.resolve("types.csv"));
    Evaluation evaluation = Evaluation.of(Corpora.of(folder), PRECISION);
    assertThat(evaluation.hitAt3()).isGreaterThanOrEqualTo(0.88);
    assertThat(evaluation.highBandPrecision()).isGreaterThanOrEqualTo(0.92);
    assertThat(evaluation.highBandCoverage()).isGreaterThanOrEqualTo(0.5);
    assertThat(evaluation.unseenTypes().hitAt3()).isGreaterThanOrEqualTo(0.30);
    assertThat(evaluation.unseenTypes().highBandCoverage()).isLessThanOrEqualTo(0.15);
  }

  @Test
  void textOfATypeWithNoExampleIsSaidToFitNone() {
    Corpora corpora = new Corpora();
    for (int i = 0; i < 70; i++) {
      corpora.add("t" + i, 1 + i % 14, words(i % 14) + words(100 + i) + words(200 + i % 3), "");
    }
    Suggester suggester = Suggester.train(corpora.build(), PRECISION);
    Suggestion stranger = suggester.suggest(words(77) + words(999) + words(998) + words(200));
    assertThat(stranger.findings()).extracting(Finding::code).contains("no-good-fit");
    assertThat(stranger.thresholds()).isNull();
    assertThat(suggester.suggest(words(3) + words(999) + words(200)).findings()).isEmpty();
  }

  @Test
  void summaryDecidesWhereTheTranscriptCannot() {
    TaleCorpus corpus =
        new Corpora()
            .add("a", 1, words(0) + words(1), words(10))
            .add("b", 2, words(0) + words(2), words(20))
            .build();
    Suggester suggester = Suggester.train(corpus, PRECISION);
    assertThat(suggester.suggest(words(0), words(10)).choices().getFirst().type().number()).isOne();
    assertThat(suggester.suggest(words(0), words(20)).choices().getFirst().type().number())
        .isEqualTo(2);
  }

  @Test
  void stopWordsAreNoEvidence() {
    String text = "И она тогда пошла в лес, и она там встретила волка, а он был голодный.";
    TaleCorpus corpus =
        new Corpora()
            .add("a", 333, text, "")
            .add("b", 2, "Лиса ловила рыбу хвостом зимой.", "")
            .build();
    List<Span> words =
        Suggester.train(corpus, PRECISION).suggest(text).choices().getFirst().words();
    assertThat(words.stream().map(span -> span.cut(text)))
        .containsExactlyInAnyOrder("пошла", "лес", "встретила", "волка", "голодный");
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
    TypeModel model = Lessons.of(corpus).train();
    Terms text = Terms.of(Token.allIn(words(7) + words(6007)));
    RidgeModel.Fit fit = model.recordings().fit(text);
    TypeCode best = model.rank(text).types().getFirst();

    assertThat(TrainingRow.allOf(corpus.examples(), RidgeModel.MOST_ROWS))
        .hasSizeLessThanOrEqualTo(RidgeModel.MOST_ROWS);
    assertThat(model.typeCount()).isEqualTo(1001);
    assertThat(best.number()).isEqualTo(8);
    assertThat(fit.nearest(best, 7, corpus::terms).getFirst().subject().getURI())
        .endsWith(":t1007");
  }

  @Test
  void wordIsOneWordAcrossALineBreakAndWhateverItsStress() {
    assertThat(Token.allIn("Снегу\u0301-\r\nрочка, Ёжик-ежик"))
        .extracting(Token::form)
        .containsExactly("снегурочка", "ежик", "ежик");
  }
}
