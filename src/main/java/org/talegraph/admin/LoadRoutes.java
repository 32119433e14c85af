package org.talegraph.admin;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Access;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.Problem;
import org.talegraph.http.Routes;
import org.talegraph.release.Report;
import org.talegraph.store.Publisher;
import org.talegraph.store.Store;
import org.talegraph.store.Submission;
import org.talegraph.store.Submission.Goal;

/** Uploading and reloading, and the jobs that they start. */
public final class LoadRoutes implements AutoCloseable {
  private static final Set<String> OPTIONS = Set.of("wait", "activate", "dryRun", "strict", "name");

  /** A problem document that is also the report. */
  record Refusal(
      @JsonUnwrapped Problem problem,
      @JsonUnwrapped @JsonIgnoreProperties("status") Report report) {}

  private record Options(Goal goal, boolean strict, boolean waits, String actor) {
    static Options of(Exchange exchange) {
      exchange.allowOnly(OPTIONS);
      Goal goal = exchange.flag("activate", true) ? Goal.PUBLISH : Goal.STAGE;
      return new Options(
          exchange.flag("dryRun", false) ? Goal.DRY_RUN : goal,
          exchange.flag("strict", false),
          exchange.flag("wait", false),
          exchange.actor());
    }
  }

  private final Store store;
  private final Optional<Path> startedWith;
  private final long uploadLimit;
  private final Jobs jobs;
  private final Drafts drafts;

  /** {@code startedWith} is the release that {@code /admin/reload} reads again. */
  public LoadRoutes(
      Store store, Publisher publisher, Configuration configuration, Optional<Path> startedWith) {
    Settings settings = configuration.settings("server");
    this.store = store;
    this.startedWith = startedWith;
    this.uploadLimit = settings.bytes("upload.size");
    this.jobs =
        new Jobs(publisher, settings.count("upload.queue"), settings.duration("shutdown.wait"));
    this.drafts = new Drafts(store, jobs, configuration);
  }

  public void addTo(Routes routes) {
    routes.post("/admin/releases", Access.CURATOR, this::upload);
    routes.post("/admin/reload", Access.CURATOR, this::reload);
    routes.get("/admin/jobs/{id}", Access.CURATOR, this::job);
    new DraftRoutes(store, drafts, uploadLimit).addTo(routes);
  }

  @Override
  public void close() {
    jobs.close();
    drafts.close();
  }

  private void upload(Exchange exchange) throws IOException {
    store.requireWritable();
    Options options = Options.of(exchange);
    Upload.Saved saved = Upload.receive(exchange, store, uploadLimit);
    Submission submission =
        new Submission(
            saved.path(),
            saved.name(),
            options.goal(),
            options.strict(),
            options.actor(),
            Optional.empty());
    answer(exchange, jobs.submit(submission, report -> Disk.remove(saved.folder())), options);
  }

  private void reload(Exchange exchange) throws IOException {
    store.requireWritable();
    Options options = Options.of(exchange);
    Path path =
        startedWith.orElseThrow(
            () ->
                new TalegraphException(
                    Kind.CONFLICT,
                    "This server was started without a release, so there is nothing to read again."
                        + " Upload one with POST /admin/releases."));
    Submission submission = Submission.of(path, options.goal(), options.strict(), options.actor());
    answer(exchange, jobs.submit(submission, report -> {}), options);
  }

  private void job(Exchange exchange) throws IOException {
    Job job =
        jobs.find(exchange.path("id"))
            .orElseThrow(
                () ->
                    TalegraphException.notFound(
                        "There is no such job. The server forgets old jobs, and all at a restart;"
                            + " /releases shows what was loaded."));
    Job.View view = job.view();
    if (!FindingsSheet.isWanted(exchange)) {
      exchange.json(200, view);
    } else if (view.report() != null) {
      FindingsSheet.send(exchange, view.report());
    } else {
      throw new TalegraphException(
          Kind.CONFLICT, "This job has no report: it is " + view.status() + ".");
    }
  }

  private void answer(Exchange exchange, Job job, Options options) throws IOException {
    if (!options.waits()) {
      exchange.response().setHeader("Location", exchange.link("/admin/jobs/" + job.id()));
      exchange.json(202, job.view());
      return;
    }
    Job.View outcome = job.await();
    exchange.nameCurrentRelease();
    if (outcome.problem() != null) {
      exchange.send(outcome.problem().status(), Answer.json(Problem.MEDIA_TYPE, outcome.problem()));
      return;
    }
    Report report = Objects.requireNonNull(outcome.report());
    switch (report.status()) {
      case REFUSED -> {
        Problem problem =
            Problem.of(422, "The release was refused. Its findings say what to change.");
        exchange.send(422, Answer.json(Problem.MEDIA_TYPE, new Refusal(problem, report)));
      }
      case VALID, UNCHANGED, REPAIRED -> exchange.json(200, report);
      case STAGED, PUBLISHED -> {
        exchange.response().setHeader("Location", exchange.link("/releases/" + report.release()));
        exchange.json(201, report);
      }
    }
  }
}
