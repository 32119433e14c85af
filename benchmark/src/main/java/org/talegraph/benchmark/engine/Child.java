package org.talegraph.benchmark.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process that the benchmark started. Its output goes to NAME.out and NAME.err in its folder. */
final class Child implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofHours(2);
  private static final Pattern PEAK_RESIDENT = Pattern.compile("VmHWM:\\s+(\\d+) kB");
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

  private final long started = System.nanoTime();
  private final Path folder;
  private final String name;
  private final Process process;
  private long resident;

  Child(Path folder, String name, Map<String, String> environment, List<?> command)
      throws IOException {
    this.folder = Files.createDirectories(folder);
    this.name = name;
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(output().toFile())
            .redirectError(file("err").toFile());
    builder.environment().putAll(environment);
    process = builder.start();
    process.getOutputStream().close();
  }

  /** The option that makes a JVM of this name log its collections where {@link #cost} looks. */
  static String gcLog(String name) {
    return "-Xlog:gc:file=" + name + ".gc::filecount=0";
  }

  Path output() {
    return file("out");
  }

  /** Waits for the process to succeed. */
  Cost finish() throws IOException, InterruptedException {
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      sampleMemory();
      mustBeInTime();
    }
    if (process.exitValue() != 0) {
      throw failure("ended with status " + process.exitValue());
    }
    return cost();
  }

  void mustBeRunning() {
    if (!process.isAlive()) {
      throw failure("ended with status " + process.exitValue());
    }
    mustBeInTime();
  }

  Cost cost() throws IOException {
    Duration time = age();
    sampleMemory();
    return new Cost(
        time, resident, Files.exists(file("gc")) ? largest(HEAP_AFTER_COLLECTION, file("gc")) : 0);
  }

  @Override
  public void close() {
    process.destroy();
    if (process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join().isAlive()) {
      process.destroyForcibly().onExit().join();
    }
  }

  private void sampleMemory() {
    try {
      Path status = Path.of("/proc", Long.toString(process.pid()), "status");
      resident = Math.max(resident, largest(PEAK_RESIDENT, status) / 1024);
    } catch (IOException endedOrNotLinux) {
      // The last sample stands.
    }
  }

  private static long largest(Pattern figure, Path file) throws IOException {
    return figure
        .matcher(Files.readString(file))
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1)))
        .max()
        .orElse(0);
  }

  private void mustBeInTime() {
    if (age().compareTo(PATIENCE) > 0) {
      throw failure("took more than " + PATIENCE.toHours() + " hours");
    }
  }

  Duration age() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  private IllegalStateException failure(String what) {
    return new IllegalStateException(name + " " + what + "; see " + file("err") + " and .out");
  }

  private Path file(String extension) {
    return folder.resolve(name + "." + extension);
  }
}
