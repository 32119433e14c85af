package org.talegraph.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.proposal.Guess;
import org.talegraph.proposal.ManifestDraft;
import org.talegraph.proposal.Proposal;
import org.talegraph.proposal.Proposer;
import org.talegraph.release.Report;
import org.talegraph.source.ReleaseSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    header = "Propose a release.yaml for a catalogue that has headers of its own.",
    description =
        "It reads the tables, XML and JSON in FOLDER, and writes a mapping there with comments. It"
            + " leaves doubtful columns out, and never overwrites a release.yaml.",
    footer = {"", "Example:  talegraph init my-archive --rights open"})
final class InitCommand implements Callable<Integer> {
  enum StatedRights {
    OPEN,
    RESTRICTED_ANON
  }

  @Spec CommandSpec spec;
  @Mixin ConfigOption config;

  @Parameters(paramLabel = "FOLDER", description = "The folder that holds the catalogue's files.")
  Path folder;

  @Option(
      names = "--rights",
      paramLabel = "open|restricted_anon",
      description = "The rights of the rows that state none. They are never assumed.")
  @Nullable StatedRights rights;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "That of files which are not Unicode, such as windows-1257.")
  @Nullable Charset encoding;

  @Override
  public Integer call() throws IOException {
    checkFolder();
    Terminal terminal = Terminal.of(spec);
    Proposal proposal = propose(terminal);
    ManifestDraft draft =
        new ManifestDraft(
            proposal,
            Optional.ofNullable(rights).map(stated -> stated.name().toLowerCase(Locale.ROOT)),
            Optional.ofNullable(encoding).map(Charset::name));
    Path file =
        Files.writeString(
            folder.resolve("release.yaml"), draft.text(), StandardOpenOption.CREATE_NEW);
    PrintWriter out = terminal.out();
    for (Proposal.Part part : proposal.parts()) {
      long mapped = part.columns().stream().filter(Guess::isMapped).count();
      out.println(
          "%s%s. Columns mapped: %d; left out: %d."
              .formatted(
                  ManifestDraft.describe(part),
                  part.format().map(format -> " in " + format.name()).orElse(""),
                  mapped,
                  part.columns().size() - mapped));
    }
    proposal
        .skipped()
        .forEach(
            name ->
                out.println(
                    ReportText.plain(name) + ": not understood or perhaps private, and skipped."));
    out.println("Wrote " + file + ". Read it through, and decide there:");
    draft.decisions().forEach(decision -> out.println("  " + decision));
    out.println("Then: talegraph validate " + folder);
    return 0;
  }

  private void checkFolder() {
    if (!Files.isDirectory(folder)) {
      throw TalegraphException.invalid(
          folder
              + " is not a folder. Put the catalogue's files into one, unzipped, and name that.");
    }
    for (Path file : Disk.list(folder)) {
      if (String.valueOf(file.getFileName()).matches("(?i)release\\.ya?ml")) {
        throw TalegraphException.invalid(
            file
                + " exists already, and is left as it is. For a new proposal, move it away first.");
      }
    }
  }

  private Proposal propose(Terminal terminal) {
    Configuration configuration = config.configuration();
    Findings findings = new Findings();
    try (ReleaseSource source = ReleaseSource.openBare(folder, encoding, configuration, findings)) {
      Proposal proposal = Proposer.propose(source, configuration);
      ReportText.printFindings(
          Report.of(source.name(), Report.Status.VALID, 0, findings),
          LoadCommand.SHOWN_PER_CAUSE,
          terminal.err());
      if (proposal.parts().isEmpty()) {
        throw TalegraphException.invalid(
            "No index of recordings could be read in %s, so nothing was written. It may be CSV, TSV, .xlsx, .xls, .ods, XML or JSON, directly in that folder. For an encoding, give --encoding."
                .formatted(folder));
      }
      return proposal;
    }
  }
}
