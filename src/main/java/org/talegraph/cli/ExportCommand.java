package org.talegraph.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ReleaseArgument;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.SortedGraph;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.release.Candidate;
import org.talegraph.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    header = "Print the graph that a release maps to.",
    description = {
      "The release is validated and not stored. Pseudonyms come from the store's secret; with no"
          + " store they are new each time. A --store that does not exist yet is made."
    },
    footer = {"", "Example:  talegraph export index.xlsx --format nt > corpus.nt"})
final class ExportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ReleaseArgument release;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Option(names = "--format", paramLabel = "ttl|nt|jsonld", description = "Default: ttl")
  DumpFormat format = DumpFormat.TTL;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Terminal.of(spec);
    byte[] secret =
        store.given != null || StoreFolder.exists(store.path())
            ? store.inspectOrCreate().secret()
            : StoreFolder.randomSecret();
    Candidate candidate = release.check(config.configuration(), secret, false, terminal);
    ReportText.printFindings(candidate.report(), LoadCommand.SHOWN_PER_CAUSE, terminal.err());
    if (candidate.accepted().isEmpty()) {
      terminal.err().println(ReportText.verdict(candidate.report()));
      return 1;
    }
    MappedRelease mapped = candidate.accepted().get();
    format.write(SortedGraph.of(mapped.graph()), mapped.profile().prefixes(), terminal.bytes());
    return 0;
  }
}
