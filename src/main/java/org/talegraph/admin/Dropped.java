package org.talegraph.admin;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.draft.Answers;
import org.talegraph.draft.Form;
import org.talegraph.draft.Questions;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.proposal.Proposal;
import org.talegraph.proposal.Proposer;
import org.talegraph.release.Report;
import org.talegraph.source.ReleaseId;
import org.talegraph.source.ReleaseSource;
import org.talegraph.store.Submission;

/**
 * One upload, from the drop until it is published or dropped. Its files go as soon as a release has
 * been made of them.
 */
final class Dropped {
  /**
   * What the page is told: the questions, or else the job that checks the files, and the {@code
   * release.yaml} that it uses.
   */
  record View(
      String id,
      @Nullable Questions questions,
      Job.@Nullable View job,
      @Nullable String manifest) {}

  private final String id = UUID.randomUUID().toString();
  private final Upload.Saved files;
  private final Configuration configuration;
  private final Jobs jobs;
  private volatile Instant touched = Instant.now();
  private volatile boolean loading;
  private volatile boolean ended;
  private volatile @Nullable ReleaseId release;
  private volatile Answers answers;
  private @Nullable Questions questions;

  Dropped(Upload.Saved files, Answers answers, Configuration configuration, Jobs jobs) {
    this.files = files;
    this.answers = answers;
    this.configuration = configuration;
    this.jobs = jobs;
  }

  String id() {
    return id;
  }

  Answers answers() {
    return answers;
  }

  Optional<ReleaseId> release() {
    return Optional.ofNullable(release);
  }

  Instant touched() {
    return touched;
  }

  boolean isIdleSince(Instant time) {
    return !loading && touched.isBefore(time);
  }

  /** Checks the files, unless something must be asked or the curator wants to be. */
  synchronized View begin(boolean ask, String actor) {
    Optional<Proposal> proposal = propose();
    if (proposal.isEmpty()) {
      answers = answers.with(answers.details(), "");
      return check(Optional.empty(), actor);
    }
    Questions asked = Questions.of(proposal.get(), answers);
    questions = asked;
    if (ask || !asked.isSettled()) {
      return new View(id, asked, null, null);
    }
    answers = asked.written(proposal.get(), answers);
    return check(Optional.of(asked.manifest(proposal.get(), answers)), actor);
  }

  synchronized View answer(Form form, Consumer<String> nameCheck, String actor) {
    if (questions == null || loading || ended) {
      throw new TalegraphException(
          TalegraphException.Kind.CONFLICT, "These files wait for no answers. Drop them again.");
    }
    touched = Instant.now();
    Answers given = questions.answeredBy(form, answers);
    nameCheck.accept(given.name());
    answers = given;
    return begin(false, actor);
  }

  /** A load that is running still needs the files, and removes them when it ends. */
  void removeFiles() {
    ended = true;
    if (!loading) {
      Disk.remove(files.folder());
    }
  }

  /**
   * Empty if the files say themselves how they are read, or cannot be read. Their check then tells
   * why.
   */
  private Optional<Proposal> propose() {
    try (ReleaseSource source =
        ReleaseSource.open(
            files.path(), files.name(), Optional.empty(), configuration, new Findings())) {
      return source.hasManifest()
          ? Optional.empty()
          : Optional.of(Proposer.propose(source, configuration, answers.choices()))
              .filter(proposal -> !proposal.parts().isEmpty());
    } catch (TalegraphException unreadable) {
      return Optional.empty();
    }
  }

  private View check(Optional<String> manifest, String actor) {
    loading = true;
    Submission submission =
        new Submission(files.path(), files.name(), Submission.Goal.DRAFT, false, actor, manifest);
    Job job = jobs.submit(submission, report -> finish(report, manifest.isPresent()));
    return new View(id, null, job.view(), manifest.orElse(null));
  }

  private void finish(Optional<Report> report, boolean wasAsked) {
    report
        .filter(done -> done.status() == Report.Status.STAGED)
        .ifPresent(done -> release = new ReleaseId(done.release()));
    touched = Instant.now();
    loading = false;
    // Other answers may mend a refusal.
    if (ended || !wasAsked || report.filter(Report::accepted).isPresent()) {
      removeFiles();
    }
  }
}
