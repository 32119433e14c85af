package org.talegraph.benchmark.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** Virtuoso Open Source 7, in a database of the benchmark's own. */
final class Virtuoso implements Peer {
  private static final String GRAPH = "urn:talegraph:benchmark";

  private final Workspace workspace;

  Virtuoso(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean isInstalled() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "virtuoso-t")));
  }

  @Override
  public String name() {
    return "Virtuoso";
  }

  @Override
  public Server start() throws IOException, InterruptedException {
    Dump dump = workspace.talegraph().dump();
    Path database = workspace.artefact("virtuoso", dump.checksum()).get(empty -> load(dump, empty));
    return serve(database, Server.freePort());
  }

  private Cost load(Dump dump, Path database) throws IOException, InterruptedException {
    int sqlPort = Server.freePort();
    Files.writeString(
        database.resolve("load.sql"),
        resource("load.sql").formatted(dump.file().getFileName(), GRAPH));
    // A new database has the account dba, with that word as its password.
    List<String> isql = List.of("isql-vt", Server.HOST + ":" + sqlPort, "dba", "dba", "load.sql");
    try (Server server = serve(database, sqlPort);
        Child loader = new Child(database, "isql", Map.of(), isql)) {
      loader.finish();
      return server.cost();
    }
  }

  private Server serve(Path database, int sqlPort) throws IOException, InterruptedException {
    int port = Server.freePort();
    int cores = Runtime.getRuntime().availableProcessors();
    Files.writeString(
        database.resolve("virtuoso.ini"),
        resource("virtuoso.ini").formatted(Server.HOST, sqlPort, port, cores));
    Child child =
        new Child(
            database,
            "server",
            Map.of(),
            List.of("virtuoso-t", "+foreground", "+configfile", "virtuoso.ini"));
    return Server.await(child, port, "/sparql?default-graph-uri=" + GRAPH + "&query=");
  }

  private static String resource(String name) throws IOException {
    return IOUtils.resourceToString("/virtuoso/" + name, UTF_8);
  }
}
