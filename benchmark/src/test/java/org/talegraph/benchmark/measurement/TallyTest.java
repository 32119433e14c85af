package org.talegraph.benchmark.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TallyTest {
  private final Tally tally = new Tally(Map.of("707", 9L, "480", 5L, "300", 2L));

  @Test
  void anotherCountIsADisagreement() {
    Tally other = new Tally(Map.of("707", 9L, "480", 4L, "300", 2L));

    assertThatIllegalStateException()
        .isThrownBy(() -> tally.mustEqual(other, "types"))
        .withMessage("types: the answers disagree on \"480\": 5 against 4");
  }

  @Test
  void aMissingRowIsADisagreementOnEitherSide() {
    Tally fewer = new Tally(Map.of("707", 9L, "480", 5L));

    assertThatIllegalStateException().isThrownBy(() -> tally.mustEqual(fewer, "types"));
    assertThatIllegalStateException().isThrownBy(() -> fewer.mustEqual(tally, "types"));
  }

  @Test
  void twoEmptyAnswersAreNotAnAgreement() {
    Tally empty = new Tally(Map.of());

    assertThatIllegalStateException().isThrownBy(() -> empty.mustEqual(empty, "types"));
  }

  @Test
  void onlyTheTieAtTheCutMayBeBrokenDifferently() {
    Tally otherTie = new Tally(Map.of("707", 9L, "480", 5L, "313", 2L));

    assertThat(tally.top(3)).isEqualTo(otherTie.top(3));
    assertThat(tally.top(4)).isNotEqualTo(otherTie.top(4));
  }
}
