package org.talegraph.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ProgressLine;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.release.Report;
import org.talegraph.replica.BucketAddress;
import org.talegraph.replica.Replication;
import org.talegraph.server.ServerOptions;
import org.talegraph.server.TalegraphServer;
import org.talegraph.store.Lease;
import org.talegraph.store.Store;
import org.talegraph.store.StoreFolder;
import org.talegraph.store.Submission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    header = "Run the server: SPARQL, saved queries, search and the web app.",
    description = {
      "With no RELEASE it serves the store's current release or, if there is no store, the sample.",
      "TALEGRAPH_ADMIN_TOKEN in the environment sets a curator's token.",
      "A bucket is reached by the usual AWS_* variables, AWS_ENDPOINT_URL among them."
    },
    footer = {"", "Example:  talegraph serve spring-2027/ --store /srv/tales --port 8080"})
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Parameters(
      arity = "0..1",
      paramLabel = "RELEASE",
      description = "A folder, zip or file to publish first, unless the store already holds it.")
  @Nullable Path release;

  @Option(names = "--port", paramLabel = "PORT", description = "0 takes a free one. Default: 3030")
  @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "Use 0.0.0.0 to let other machines in. Default: 127.0.0.1")
  @Nullable String host;

  @Option(names = "--strict", description = "Refuse RELEASE for a warning too.")
  boolean strict;

  @Option(names = "--read-only", description = "Refuse every change.")
  boolean readOnly;

  @Option(
      names = "--mirror",
      paramLabel = "s3://BUCKET/PREFIX",
      description = "Keep all that is public in that bucket, for replicas to follow.")
  @Nullable String mirror;

  @Option(
      names = "--follow",
      paramLabel = "s3://BUCKET/PREFIX",
      description = "Run as a replica of the primary that mirrors to that bucket.")
  @Nullable String follow;

  @Override
  public Integer call() throws IOException {
    checkCall();
    Terminal terminal = Terminal.of(spec);
    Configuration configuration = config.configuration();
    Optional<Replication.Plan> replication =
        Optional.ofNullable(follow == null ? mirror : follow)
            .map(
                address ->
                    new Replication.Plan(
                        follow != null, BucketAddress.parse(address), System.getenv()));
    boolean showsSample =
        release == null
            && store.given == null
            && !readOnly
            && replication.isEmpty()
            && !StoreFolder.exists(store.path());
    try (Shutdown shutdown = new Shutdown()) {
      Path folder = store.path();
      if (showsSample) {
        Sample sample = new Sample();
        shutdown.add(sample::close);
        release = sample.release();
        folder = sample.store();
      }
      Store opened = open(folder, configuration);
      shutdown.add(opened::abandon);
      TalegraphServer server = new TalegraphServer(opened, options(configuration, replication));
      shutdown.add(server::close);
      if (release != null && !publish(server, release, showsSample, terminal)) {
        return 1;
      }
      if (showsSample) {
        server.fillReviewQueue();
      }
      announce(server, opened, showsSample, terminal);
      server.join();
      return 0;
    }
  }

  private void checkCall() {
    if (port != null && (port < 0 || port > HIGHEST_PORT)) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to 65535.");
    }
    if ((readOnly || follow != null) && release != null) {
      throw new ParameterException(
          spec.commandLine(),
          "A replica loads nothing. Give RELEASE or %s, not both."
              .formatted(readOnly ? "--read-only" : "--follow"));
    }
    if (mirror != null && (readOnly || follow != null)) {
      throw new ParameterException(
          spec.commandLine(),
          "Only a primary mirrors. Give --mirror without --follow and --read-only.");
    }
  }

  private Store open(Path folder, Configuration configuration) {
    if (follow != null) {
      return Store.openCopy(folder, configuration);
    }
    return readOnly ? Store.openReadOnly(folder, configuration) : Store.open(folder, configuration);
  }

  private ServerOptions options(
      Configuration configuration, Optional<Replication.Plan> replication) {
    Settings settings = configuration.settings("server");
    return new ServerOptions(
        configuration,
        host == null ? settings.text("host") : host,
        port == null ? settings.count("port") : port,
        Optional.ofNullable(release),
        Optional.ofNullable(System.getenv("TALEGRAPH_ADMIN_TOKEN")),
        replication);
  }

  private boolean publish(TalegraphServer server, Path files, boolean quiet, Terminal terminal)
      throws IOException {
    Submission submission =
        Submission.of(files, Submission.Goal.PUBLISH_IF_NEW, strict, Terminal.actor());
    Report report;
    try {
      report = server.publisher().load(submission, new ProgressLine(terminal));
    } catch (TalegraphException e) {
      if (e.kind() != TalegraphException.Kind.CONFLICT || !Sample.isUnchanged(files)) {
        throw e;
      }
      terminal.err().println("The store holds the sample of an earlier Talegraph, and keeps it.");
      return true;
    }
    if (!quiet || !report.accepted()) {
      if (report.status() != Report.Status.UNCHANGED) {
        ReportText.printFindings(report, LoadCommand.SHOWN_PER_CAUSE, terminal.err());
      }
      terminal.err().println(ReportText.verdict(report));
    }
    return report.accepted();
  }

  private void announce(TalegraphServer server, Store opened, boolean sample, Terminal terminal) {
    PrintWriter err = terminal.err();
    if (sample) {
      err.println("There is no store here, so this is the invented sample, in a temporary store.");
      err.println("To serve your own archive: talegraph serve FOLDER");
    }
    if (!opened.isReadOnly()) {
      server
          .createFirstToken()
          .ifPresent(file -> err.println("The curator's token is in " + file.toAbsolutePath()));
      server
          .welcomeLink()
          .ifPresent(
              link ->
                  err.println(
                      "To sign in as the first curator, open this link. It works once: " + link));
    }
    String serving =
        follow == null
            ? "Talegraph has no release yet. Upload one"
            : "Talegraph is waiting for a release from " + follow;
    if (opened.current().isPresent()) {
      try (Lease lease = opened.lease()) {
        lease.release().openNow();
        serving = "Talegraph is serving release " + lease.release().id();
      } catch (TalegraphException e) {
        if (e.kind() != TalegraphException.Kind.UNAVAILABLE) {
          throw e;
        }
        // The server must run for the release to be uploaded again, or another to be activated.
        err.println(e.getMessage());
        serving = "Talegraph cannot serve its current release, and waits for a curator";
      }
    }
    server.markReady();
    terminal
        .out()
        .println(serving + (opened.isReadOnly() ? ", read-only," : "") + " at " + server.url());
    terminal.out().flush();
  }
}
