package org.talegraph.benchmark.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The stock jena-fuseki-server jar on TDB2, and the Jena commands that it contains. */
public final class Fuseki implements Peer {
  /** In MB: what Fuseki's own start script gives it. */
  public static final int HEAP = 4096;

  /** It gives up on a query after this. Some ordinary questions would take it hours. */
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Workspace workspace;
  private final Path jar;

  Fuseki(Workspace workspace) {
    this.workspace = workspace;
    this.jar = workspace.plan().checkout().resolve("benchmark/target/jena-fuseki-server.jar");
  }

  @Override
  public String name() {
    return "Fuseki";
  }

  @Override
  public Server start() throws IOException, InterruptedException {
    Dump dump = workspace.talegraph().dump();
    Path database = database(dump).get(folder -> load(dump, folder));
    int port = Server.freePort();
    Child child =
        java(
            "fuseki",
            "-Xmx" + HEAP + "m",
            "-jar",
            jar,
            "--localhost",
            "--port",
            port,
            "--tdb2",
            "--loc",
            database,
            "/ds");
    return Server.await(child, port, "/ds/sparql?timeout=" + PATIENCE.toSeconds() + "&query=");
  }

  /** Runs tdb2.tdbloader into an empty folder. */
  public Duration load() throws IOException, InterruptedException {
    Dump dump = workspace.talegraph().dump();
    return database(dump).remake(folder -> load(dump, folder));
  }

  /** Runs shacl validate on the finished graph, with Talegraph's shapes. */
  public Duration validate() throws IOException, InterruptedException {
    Path graph = workspace.talegraph().dump().file();
    Path shapes = graph.resolveSibling("shapes.ttl");
    try (OutputStream merged = Files.newOutputStream(shapes);
        DirectoryStream<Path> files =
            Files.newDirectoryStream(
                workspace.plan().checkout().resolve("shapes/folktales"), "*.ttl")) {
      for (Path file : files) {
        Files.copy(file, merged);
        merged.write('\n');
      }
    }
    try (Child child =
        java("shacl", "-cp", jar, "shacl.shacl", "validate", "--shapes", shapes, "--data", graph)) {
      return child.finish().time();
    }
  }

  private Duration load(Dump dump, Path folder) throws IOException, InterruptedException {
    try (Child child =
        java("tdbloader", "-cp", jar, "tdb2.tdbloader", "--loc", folder, dump.file())) {
      return child.finish().time();
    }
  }

  private Artefact database(Dump dump) {
    return workspace.artefact("fuseki", dump.checksum());
  }

  private Child java(String name, Object... arguments) throws IOException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of(arguments));
    return new Child(workspace.logs(), name, Map.of(), command);
  }
}
