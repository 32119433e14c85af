package org.talegraph.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ReleaseArgument;
import org.talegraph.cli.terminal.ReportGraph;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.SortedGraph;
import org.talegraph.release.Report;
import org.talegraph.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    header = "Check a release and say what is wrong with it, row by row.",
    description = "Nothing is stored. Errors refuse a release; warnings are gaps that it may have.",
    footer = {"", "Example:  talegraph validate index.xlsx"})
final class ValidateCommand implements Callable<Integer> {
  private static final int SHOWN_PER_CAUSE = 20;

  enum Format {
    TEXT,
    JSON,
    TTL
  }

  @Spec CommandSpec spec;
  @Mixin ReleaseArgument release;
  @Mixin ConfigOption config;

  @Option(names = "--strict", description = "Refuse the release for a warning too.")
  boolean strict;

  @Option(names = "--all", description = "In text, list up to 1,000 findings of a cause, not 20.")
  boolean all;

  @Option(
      names = "--format",
      paramLabel = "text|json|ttl",
      description = "How to print the report; ttl uses SHACL's terms. Default: text")
  Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Terminal.of(spec);
    Report report =
        release
            .check(config.configuration(), StoreFolder.randomSecret(), strict, terminal)
            .report();
    switch (format) {
      case TEXT -> {
        ReportText.printFindings(report, all ? Integer.MAX_VALUE : SHOWN_PER_CAUSE, terminal.out());
        terminal.out().println(ReportText.verdict(report));
      }
      case JSON -> terminal.json(report);
      case TTL ->
          DumpFormat.TTL.write(
              SortedGraph.of(ReportGraph.of(report)), ReportGraph.PREFIXES, terminal.bytes());
    }
    return report.accepted() ? 0 : 1;
  }
}
