package org.talegraph.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.talegraph.Client;
import org.talegraph.Installed;
import org.talegraph.http.Reply;

/** Real nginx on the shipped configuration, in which only the ports are changed. */
final class Nginx extends Client implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile("(?<=127\\.0\\.0\\.1:)\\d+");
  private static final String MAIN_CONFIGURATION =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        access_log off;
        add_header Servers-Tried $upstream_addr always;
        client_body_temp_path body;
        proxy_temp_path proxy;
        fastcgi_temp_path fastcgi;
        uwsgi_temp_path uwsgi;
        scgi_temp_path scgi;
        include talegraph.conf;
      }
      """;

  private final int port;
  private final Process process;

  Nginx(Path folder, int primary, int replica) throws IOException, InterruptedException {
    this(folder, primary, replica, UnaryOperator.identity());
  }

  /** With the changes that an operator would make to the file. */
  Nginx(Path folder, int primary, int replica, UnaryOperator<String> edit)
      throws IOException, InterruptedException {
    port = Installed.freePort();
    Map<String, Integer> ports = Map.of("8080", port, "3030", primary, "3031", replica);
    Files.writeString(
        folder.resolve("talegraph.conf"),
        PORT.matcher(edit.apply(Files.readString(Path.of("deploy/nginx.conf"))))
            .replaceAll(
                shipped ->
                    String.valueOf(
                        ports.getOrDefault(shipped.group(), Integer.valueOf(shipped.group())))));
    Files.writeString(folder.resolve("nginx.conf"), MAIN_CONFIGURATION);
    Path log = folder.resolve("nginx.log");
    process =
        new ProcessBuilder(
                Installed.program("nginx"), "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // nginx writes its process id once it listens.
    while (process.isAlive() && !Files.exists(folder.resolve("nginx.pid"))) {
      Thread.sleep(10);
    }
    assertThat(process.isAlive()).as("nginx says: %s", Files.readString(log)).isTrue();
  }

  /** Skips the test on a machine without nginx, but never in CI. */
  static void assumeInstalled() {
    Installed.program("nginx");
  }

  /** The host and port of each server that nginx sent the request to, parted by commas. */
  static String serversTried(Reply reply) {
    return reply.header("Servers-Tried");
  }

  @Override
  public URI url() {
    return URI.create("http://127.0.0.1:" + port + "/");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
