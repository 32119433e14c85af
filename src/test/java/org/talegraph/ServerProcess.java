package org.talegraph;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code talegraph serve} in a process of its own, on a free port, for tests that kill or starve
 * it.
 */
public final class ServerProcess extends Client implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("Talegraph .* at (http://\\S+)\n");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Process process;
  private final Path log;
  private final URI url;

  /** Returns once the server is ready. {@code arguments} follow {@code serve --port 0}. */
  public ServerProcess(List<String> jvmOptions, String... arguments)
      throws IOException, InterruptedException {
    this(List.of(), jvmOptions, arguments);
  }

  /** The same under a {@code wrapper} command that ends in exec, such as one that sets a limit. */
  public ServerProcess(List<String> wrapper, List<String> jvmOptions, String... arguments)
      throws IOException, InterruptedException {
    this(wrapper, jvmOptions, Map.of("TALEGRAPH_ADMIN_TOKEN", CURATOR), arguments);
  }

  /** A first start on a new store, with no token set. */
  public static ServerProcess fresh(Path store) throws IOException, InterruptedException {
    return new ServerProcess(List.of(), List.of(), Map.of(), "--store", store.toString());
  }

  /** With those variables beside the usual ones. {@code arguments} may name another port. */
  public ServerProcess(
      List<String> wrapper,
      List<String> jvmOptions,
      Map<String, String> environment,
      String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(talegraph(jvmOptions));
    command.add("serve");
    command.addAll(List.of(arguments).contains("--port") ? List.of() : List.of("--port", "0"));
    command.addAll(List.of(arguments));
    log = Files.createTempFile("talegraph-test-", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.equals("TALEGRAPH_ADMIN_TOKEN") || name.startsWith("AWS_"));
    builder.environment().putAll(environment);
    process = builder.start();
    url = awaitReady();
  }

  /** The start of a command line that runs the code under test. */
  public static List<String> talegraph(List<String> jvmOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.talegraph.cli.Main"));
    return command;
  }

  @Override
  public URI url() {
    return url;
  }

  public Process process() {
    return process;
  }

  /** All that it has printed so far. */
  public String log() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  /** Sends SIGKILL and waits for the end. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    kill();
    Files.deleteIfExists(log);
  }

  private URI awaitReady() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (process.isAlive() && System.nanoTime() < deadline) {
      Matcher ready = READY.matcher(log());
      if (ready.find()) {
        return URI.create(ready.group(1));
      }
      Thread.sleep(25);
    }
    String printed = log();
    close();
    throw new AssertionError("The server did not start:\n" + printed);
  }
}
