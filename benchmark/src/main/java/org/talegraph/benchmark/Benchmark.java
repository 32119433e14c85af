package org.talegraph.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.talegraph.benchmark.archive.InventedArchive;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.trial.Trial;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command behind {@code benchmark/run}. */
@Command(
    name = "benchmark/run",
    showDefaultValues = true,
    description = {
      "Measures Talegraph beside Fuseki and Virtuoso on an invented archive.",
      "Exits with 1 if answers disagree or a part fails. A missed target is only reported."
    })
public final class Benchmark implements Callable<Integer> {
  @Option(names = "--recordings", description = "The size of the archive; at least 1000.")
  private int recordings = 100_000;

  @Option(names = "--seed", description = "The same seed gives the same archive.")
  private long seed = 1;

  @Option(names = "--work", description = "Where archives and stores are kept for the next run.")
  private Path work = Path.of("benchmark-work");

  @Option(
      names = "--skvr",
      description = "The zip of all SKVR's XML files and its two tables, for the part skvr.")
  private Path skvr = Path.of("../shared/data/archives/skvr-whole.zip");

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description = "The parts to run. They always run in the order of the default.")
  private List<Trial> parts = List.of(Trial.values());

  @Option(names = "--crowd-seconds", description = "How long the 32 clients ask without pause.")
  private int crowdSeconds = 120;

  @Option(names = "--load-heap", description = "Talegraph's heap for loading, in MB.")
  private int loadHeap = 1024;

  @Option(names = "--serve-heap", description = "Talegraph's heap for serving, in MB.")
  private int serveHeap = 512;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (recordings < 1000) {
      System.err.println("--recordings must be at least 1000.");
      return CommandLine.ExitCode.USAGE;
    }
    Workspace workspace =
        new Workspace(
            new Workspace.Plan(
                Path.of(System.getProperty("talegraph.checkout", ".")).toAbsolutePath(),
                work.toAbsolutePath(),
                skvr.toAbsolutePath(),
                loadHeap,
                serveHeap,
                Duration.ofSeconds(crowdSeconds)),
            new InventedArchive(recordings, seed),
            false);
    workspace.talegraph().prepare();
    Scoreboard report = new Scoreboard(System.out);
    report.begin(recordings, seed);
    boolean failed = false;
    for (Trial trial : EnumSet.copyOf(parts)) {
      try {
        trial.run(workspace, report);
      } catch (IOException | IllegalStateException failure) {
        report.check(trial.toString(), "failed: " + failure.getMessage(), "completes", false);
        failed = true;
      }
    }
    return failed ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
  }
}
