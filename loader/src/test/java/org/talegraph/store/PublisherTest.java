package org.talegraph.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.talegraph.Releases;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;
import org.talegraph.mapping.Loaded;
import org.talegraph.release.Derivation;
import org.talegraph.release.Report;
import org.talegraph.release.Report.Status;
import org.talegraph.store.Submission.Goal;

class PublisherTest extends StoreCase {
  @Test
  void aRestartServesTheStoredReleaseWithoutReadingItsTablesAgain() throws IOException {
    Path release = Releases.folder(temp, "one", Releases.index(3));
    load(release, Goal.PUBLISH_IF_NEW);
    reopen();
    Map<String, String> before = Releases.state(root);
    List<Progress.Stage> stages = new ArrayList<>();

    Report report =
        new Publisher(store, CONFIGURATION, List.of())
            .load(
                Submission.of(release, Goal.PUBLISH_IF_NEW, false, "ann"),
                (stage, done, total) -> stages.add(stage));

    assertThat(report.status()).isEqualTo(Status.UNCHANGED);
    assertThat(stages).containsOnly(Progress.Stage.READING);
    assertThat(Releases.state(root)).isEqualTo(before);
    assertThat(recordings(store)).isEqualTo(3);
  }

  @Test
  void aRestartUndoesNeitherAnUploadNorAWithdrawal() {
    Path first = Releases.folder(temp, "one", Releases.index(3));
    load(first, Goal.PUBLISH_IF_NEW);
    publish("two", 4);
    assertThat(load(first, Goal.PUBLISH_IF_NEW).status()).isEqualTo(Status.UNCHANGED);
    store.withdraw(ONE, "ann");
    assertThat(load(first, Goal.PUBLISH_IF_NEW).status()).isEqualTo(Status.UNCHANGED);
    assertThat(store.current()).contains(TWO);
  }

  @Test
  void theSameContentSavedAnotherWayIsTheSameRelease() {
    publish("one", 3);
    Path resaved = Releases.folder(temp, "one", Releases.index(3).replace(",", ";"));
    assertThat(load(resaved, Goal.PUBLISH).status()).isEqualTo(Status.UNCHANGED);
    assertThat(store.catalog().audit()).hasSize(2);
  }

  @Test
  void anIdThatWasPublishedNeverNamesOtherContent() {
    publish("one", 3);
    assertThatThrownBy(() -> publish("one", 4)).hasMessageContaining("other content");
    publish("two", 4);
    store.withdraw(ONE, "ann");
    assertThatThrownBy(() -> publish("one", 4)).hasMessageContaining("other content");
    load(Releases.folder(temp, "one", Releases.index(3)), Goal.STAGE);
    store.withdraw(ONE, "ann");
    assertThatThrownBy(() -> publish("one", 4)).hasMessageContaining("other content");
    assertThat(publish("one", 3).status()).isEqualTo(Status.PUBLISHED);
  }

  @Test
  void theIdOfAWithdrawnDraftIsFreeAgain() {
    load(Releases.folder(temp, "one", Releases.index(3)), Goal.STAGE);
    assertThat(store.current()).isEmpty();
    store.withdraw(ONE, "ann");
    assertThat(publish("one", 4).status()).isEqualTo(Status.PUBLISHED);
    assertThat(recordings(store)).isEqualTo(4);
  }

  @Test
  void aRefusedReleaseAndADryRunLeaveTheStoreAsItWas() throws IOException {
    publish("one", 3);
    Map<String, String> before = Releases.state(root);

    Report refused =
        load(
            Releases.folder(temp, "two", Releases.index(2) + Releases.row(1, "open")),
            Goal.PUBLISH);
    Report dry = load(Releases.folder(temp, "two", Releases.index(5)), Goal.DRY_RUN);

    assertThat(refused.accepted()).isFalse();
    assertThat(dry.status()).isEqualTo(Status.VALID);
    assertThat(dry.diff().added()).hasSize(2);
    assertThat(Releases.state(root)).isEqualTo(before);
  }

  @Test
  void aFailedWriteLeavesTheStoreAsItWas() throws IOException {
    publish("one", 3);
    Map<String, String> before = Releases.state(root);
    Derivation full =
        (release, folder) -> {
          Files.writeString(folder.resolve("half"), "written");
          throw new IOException("No space left on device");
        };
    Submission two =
        Submission.of(Releases.folder(temp, "two", Releases.index(4)), Goal.PUBLISH, false, "ann");

    assertThatThrownBy(
            () -> new Publisher(store, CONFIGURATION, List.of(full)).load(two, Progress.NONE))
        .isInstanceOf(TalegraphException.class)
        .hasMessageContaining("The disk is full");
    assertThat(Releases.state(root)).isEqualTo(before);
    assertThat(recordings(store)).isEqualTo(3);
  }

  @Test
  void aRestrictionClosesEarlierReleasesWhenItIsPublishedAndNotBefore() {
    publish("one", 3);
    String restricting = Releases.index(2) + Releases.row(3, "restricted_anon");
    Report staged = load(Releases.folder(temp, "two", restricting), Goal.STAGE);

    assertThat(staged.findings())
        .filteredOn(finding -> finding.code().equals("rights-reach-back"))
        .map(Finding::message)
        .singleElement()
        .asString()
        .contains("tale_3", "release one", "curators only");
    assertThat(store.catalog().require(ONE).isPublic()).isTrue();
    assertThat(store.activate(TWO, false, "ann").restricted()).containsExactly(ONE);
    reopen();
    assertThat(store.catalog().require(ONE).isPublic()).isFalse();
  }

  @Test
  void restrictedRecordingsAreOpenedAgainOnlyOnPurpose() {
    publish("one", 3);
    load(
        Releases.folder(temp, "two", Releases.index(2) + Releases.row(3, "restricted_anon")),
        Goal.PUBLISH);

    assertThatThrownBy(() -> store.activate(ONE, false, "ann")).hasMessageContaining("force");
    assertThat(load(Releases.folder(temp, "three", Releases.index(4)), Goal.DRY_RUN).findings())
        .map(Finding::code)
        .contains("rights-lifted");
    store.activate(ONE, true, "ann");
    assertThat(store.catalog().require(ONE).isPublic()).isTrue();
    assertThat(store.activate(TWO, false, "ann").restricted()).containsExactly(ONE);
  }

  @Test
  void aDraftThatIsPublishedLateAlsoClosesWhatWasPublishedMeanwhile() {
    load(
        Releases.folder(temp, "two", Releases.HEADER + Releases.row(1, "restricted_anon")),
        Goal.STAGE);
    publish("one", 3);
    assertThat(store.activate(TWO, false, "ann").restricted()).containsExactly(ONE);
  }

  @Test
  void aDryRunRefusesATripleTermAsTheLoadDoes() {
    Path release =
        Loaded.folder(
            temp,
            Map.of(
                "index.csv",
                Releases.index(1),
                "more.ttl",
                "<urn:a> <urn:b> <<( <urn:c> <urn:d> <urn:e> )>> ."));
    for (Goal goal : List.of(Goal.DRY_RUN, Goal.PUBLISH)) {
      assertThat(load(release, goal).findings())
          .filteredOn(finding -> finding.severity() == Severity.ERROR)
          .extracting(Finding::code, Finding::file)
          .containsExactly(tuple("triple-term", "more.ttl"));
    }
  }
}
