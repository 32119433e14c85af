package org.talegraph.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.talegraph.cli.terminal.Logging;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.finding.TalegraphException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code talegraph} command. */
@Command(
    name = "talegraph",
    description = "A SPARQL endpoint and knowledge-graph server for folklore archives.",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Try it on the sample:  talegraph serve",
      "Help on one command:   talegraph COMMAND --help",
      "Exit code: 0 on success, 1 if data is refused or work fails, 2 for a wrong call."
    },
    subcommands = {
      ServeCommand.class,
      InitCommand.class,
      ValidateCommand.class,
      LoadCommand.class,
      ExportCommand.class,
      QueryCommand.class,
      ReleasesCommand.class,
      ActivateCommand.class,
      WithdrawCommand.class,
      DiffCommand.class,
      VerifyCommand.class,
      RepairCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      TokenCommand.class,
      EvaluateCommand.class
    })
public final class Main implements Terminal.Owner {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }

  public static void main(String[] args) {
    Logging.usePackedSettings();
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command and returns its exit code. */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(out, err);
    try {
      return new CommandLine(new Main(terminal))
          .setOut(terminal.out())
          .setErr(terminal.err())
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setUsageHelpWidth(100)
          .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong, terminal))
          .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, terminal))
          .execute(args);
    } catch (OutOfMemoryError full) {
      return fail(TalegraphException.outOfMemory(), terminal);
    } finally {
      terminal.out().flush();
    }
  }

  private static int wrongCall(ParameterException wrong, Terminal terminal) {
    CommandLine command = wrong.getCommandLine();
    terminal.err().println("talegraph: " + wrong.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
    if (command.getSubcommands().isEmpty()) {
      terminal.err().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    } else {
      command.usage(terminal.err());
    }
    return 2;
  }

  private static int fail(Exception failure, Terminal terminal) {
    switch (failure) {
      case TalegraphException known -> {
        known.findings().forEach(finding -> terminal.err().println(finding.describe()));
        terminal.err().println("talegraph: " + known.getMessage());
      }
      case IOException e -> fail(TalegraphException.failed("Cannot read or write", e), terminal);
      case UncheckedIOException e ->
          fail(TalegraphException.failed("Cannot read or write", e), terminal);
      default -> {
        terminal.err().println("talegraph: this is a fault in Talegraph. Please report it:");
        failure.printStackTrace(terminal.err());
      }
    }
    return 1;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Talegraph " + (version == null ? "(not packaged)" : version)};
    }
  }
}
