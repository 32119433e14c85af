package org.talegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Programs of the machine that some tests run. */
public final class Installed {
  private Installed() {}

  /** The program's path. Without it the test is skipped, but never in CI. */
  public static String program(String name) {
    Optional<String> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH") + File.pathSeparator + "/usr/sbin")
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .map(Path::toString)
            .findFirst();
    if (found.isEmpty()) {
      assertThat(System.getenv("CI")).as("CI requires " + name).isNotEqualTo("true");
      System.err.println("Skipped: a test needs " + name);
    }
    assumeTrue(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  public static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }
}
