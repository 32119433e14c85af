package org.talegraph.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.talegraph.classification.Classifications;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ProgressLine;
import org.talegraph.cli.terminal.ReleaseArgument;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.cli.terminal.TextOrJson;
import org.talegraph.config.Configuration;
import org.talegraph.release.Report;
import org.talegraph.server.TalegraphServer;
import org.talegraph.store.Store;
import org.talegraph.store.Submission;
import org.talegraph.store.Submission.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "load",
    header = "Validate a release, store it and make it the current one.",
    description = "A refused release leaves the store as it was, and so does one that it holds.",
    footer = {"", "Example:  talegraph load spring-2027/ --store /srv/tales"})
final class LoadCommand implements Callable<Integer> {
  static final int SHOWN_PER_CAUSE = 3;

  @Spec CommandSpec spec;
  @Mixin ReleaseArgument release;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Option(
      names = "--no-activate",
      description = "Stage it, for curators only, and serve the old one.")
  boolean stage;

  @Option(names = "--strict", description = "Refuse the release for a warning too.")
  boolean strict;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text")
  TextOrJson format = TextOrJson.TEXT;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Terminal.of(spec);
    Configuration configuration = config.configuration();
    Submission submission =
        Submission.of(release.path, stage ? Goal.STAGE : Goal.PUBLISH, strict, Terminal.actor());
    Store opened = store.openOrCreate(configuration, "POST /admin/releases");
    Report report;
    try (Classifications runs = new Classifications(opened, configuration)) {
      runs.joinReports();
      report =
          TalegraphServer.publisher(opened, configuration)
              .load(submission, new ProgressLine(terminal));
    } finally {
      opened.abandon();
    }
    if (format == TextOrJson.JSON) {
      terminal.json(report);
    } else {
      ReportText.printFindings(report, SHOWN_PER_CAUSE, terminal.err());
      (report.accepted() ? terminal.out() : terminal.err()).println(ReportText.verdict(report));
    }
    return report.accepted() ? 0 : 1;
  }
}
