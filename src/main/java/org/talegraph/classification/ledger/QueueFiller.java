package org.talegraph.classification.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talegraph.classification.intake.Draft;
import org.talegraph.classification.intake.SuggestedRuns;
import org.talegraph.classification.run.Release;
import org.talegraph.suggestion.Recording;
import org.talegraph.suggestion.Suggestion;

/**
 * Runs the suggester over a release's untyped recordings. It commits as it goes, and passes over
 * what is done, so a call that was cut short can be repeated.
 */
public record QueueFiller(Ledger ledger, SuggestedRuns runs) {
  private static final int RUNS_IN_A_COMMIT = 250;

  /** {@code skipped} recordings have no text that the suggester can judge. */
  public record Tally(int untyped, int classified, int alreadyClassified, int skipped) {}

  public Tally fill(String actor) {
    Release release = runs.release();
    List<Recording> untyped =
        release.corpus().recordings().stream().filter(it -> it.types().isEmpty()).toList();
    List<Draft> batch = new ArrayList<>();
    int classified = 0;
    int skipped = 0;
    for (Recording recording : untyped) {
      String text = release.corpus().mainText(recording).orElse("");
      if (ledger.holds(runs.runId(recording.id(), text)) || ledger.isDecided(recording.id())) {
        continue;
      }
      Suggestion suggestion = runs.suggest(Optional.of(recording.id()), text);
      if (suggestion.choices().isEmpty()) {
        skipped++;
        continue;
      }
      batch.add(runs.draft(recording.id(), text, suggestion));
      if (batch.size() == RUNS_IN_A_COMMIT) {
        classified += commit(batch, actor);
      }
    }
    classified += commit(batch, actor);
    return new Tally(untyped.size(), classified, untyped.size() - classified - skipped, skipped);
  }

  private int commit(List<Draft> batch, String actor) {
    if (batch.isEmpty()) {
      return 0;
    }
    List<Ledger.Entry> entries = ledger.record(batch, runs.release(), actor);
    batch.clear();
    return (int) entries.stream().filter(Ledger.Entry::isNew).count();
  }
}
