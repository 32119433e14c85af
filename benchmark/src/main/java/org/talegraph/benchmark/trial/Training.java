package org.talegraph.benchmark.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Workspace;

/** Makes a server train its suggester. */
final class Training {
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  private Training() {}

  /** Returns when the suggester answers. The first request is what starts its training. */
  static void await(Server server, Workspace workspace) throws IOException, InterruptedException {
    String text = workspace.archive().unseenText();
    byte[] request =
        JsonNodeFactory.instance.objectNode().put("text", text).toString().getBytes(UTF_8);
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        byte[] answer =
            server.post("/suggest", Map.of("Content-Type", "application/json"), request);
        if (Server.json(answer).path("candidates").isEmpty()) {
          throw new IllegalStateException("the suggester has no candidates for a typical text");
        }
        return;
      } catch (Server.Refusal refusal) {
        if (!refusal.isTemporary() || System.nanoTime() > end) {
          throw refusal;
        }
        Thread.sleep(50);
      }
    }
  }
}
