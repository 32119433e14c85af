package org.talegraph.cli;

import org.talegraph.classification.Classifications;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "activate",
    header = "Make a stored release the current one: publish it, or roll back to it.",
    footer = {"", "Example:  talegraph activate spring-2027"})
final class ActivateCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Parameters(paramLabel = "ID", description = "An id that talegraph releases lists.")
  String id;

  @Option(
      names = "--force",
      description = "Go on although it shows recordings that a later release restricts.")
  boolean force;

  @Override
  public void run() {
    Terminal terminal = Terminal.of(spec);
    Configuration configuration = config.configuration();
    try (Store opened = store.open(configuration, "POST /admin/releases/" + id + "/activate");
        Classifications runs = new Classifications(opened, configuration)) {
      runs.joinReports();
      opened
          .activate(new ReleaseId(id), force, Terminal.actor())
          .findings()
          .forEach(finding -> terminal.out().println(ReportText.plain(finding.describe())));
    }
    terminal.out().println("Release " + id + " is current.");
  }
}
