package org.talegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The real data beside the checkout. A test that asks for it is skipped without it, except in CI.
 */
public final class RealData {
  private static final Path ROOT = Path.of("../shared/data").toAbsolutePath().normalize();

  private RealData() {}

  public static Path path(String name) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(ROOT).as("CI requires the real data").isDirectory();
    }
    if (!Files.isDirectory(ROOT)) {
      System.err.println("Skipped: this test needs ../shared/data/" + name);
    }
    assumeTrue(Files.isDirectory(ROOT), "../shared/data is absent");
    return ROOT.resolve(name);
  }
}
