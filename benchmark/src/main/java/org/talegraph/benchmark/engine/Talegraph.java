package org.talegraph.benchmark.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.talegraph.benchmark.archive.InventedArchive.Edition;

/** Talegraph, started through the checkout's launcher as its users start it. */
public final class Talegraph {
  private static final String TOKEN = UUID.randomUUID().toString();

  private final Workspace workspace;
  private final Workspace.Plan plan;

  /** Whether the server may answer from its result cache. */
  public enum Cache {
    ON,
    OFF
  }

  /** Something done with a running server. */
  public interface Session<T> {
    T with(Server server) throws IOException, InterruptedException;
  }

  /** What {@code talegraph diff} printed, and what it took. */
  public record Diff(JsonNode answer, Cost cost) {}

  Talegraph(Workspace workspace) {
    this.workspace = workspace;
    this.plan = workspace.plan();
  }

  /** Lets the launcher build the jar and share its classes now, outside any timing. */
  public void prepare() throws IOException, InterruptedException {
    run("prepare", plan.serveHeap(), "serve", "--help");
  }

  /** Goes from the tables to a server that answers, in an empty store. */
  public <T> T load(Session<T> session) throws IOException, InterruptedException {
    return store().remake(store -> loadInto(store, session));
  }

  /** Serves the store that holds the first edition. */
  public Server start(int heap, Cache cache) throws IOException, InterruptedException {
    return serve("serve", loadedStore(), heap, cache);
  }

  /** Serves a copy of the store, to which the session must {@link #publish} the second edition. */
  public <T> T revise(Session<T> session) throws IOException, InterruptedException {
    return revisedStore()
        .remake(
            store -> {
              PathUtils.copyDirectory(loadedStore(), store);
              int heap = plan.loadHeap() + plan.serveHeap();
              try (Server server = serve("revise", store, heap, Cache.ON)) {
                return session.with(server);
              }
            });
  }

  /** Serves the store that holds both editions. Either may be the current one. */
  public Server startWithBoth() throws IOException, InterruptedException {
    return serve("serve", storeWithBoth(), plan.serveHeap(), Cache.ON);
  }

  public static void activate(Server server, Edition edition) throws IOException {
    server.post(
        "/admin/releases/" + edition.id() + "/activate",
        Map.of("Authorization", "Bearer " + TOKEN, "Content-Type", "text/plain"),
        new byte[0]);
  }

  /** Uploads a release, and returns when it is being served. */
  public static void publish(Server server, Path zip) throws IOException {
    server.post(
        "/admin/releases?wait=true",
        Map.of("Authorization", "Bearer " + TOKEN, "Content-Type", "application/zip"),
        Files.readAllBytes(zip));
  }

  public Diff diff() throws IOException, InterruptedException {
    Path store = storeWithBoth();
    List<?> arguments =
        List.of(
            "diff", Edition.FIRST.id(), Edition.SECOND.id(), "--store", store, "--format", "json");
    try (Child child = launch("diff", plan.serveHeap(), arguments)) {
      Cost cost = child.finish();
      return new Diff(Server.JSON.readTree(child.output().toFile()), cost);
    }
  }

  Dump dump() throws IOException, InterruptedException {
    Path folder =
        workspace
            .artefact("dump", build())
            .get(
                empty -> {
                  try (Server server = start(plan.serveHeap(), Cache.ON)) {
                    server.download(
                        "/releases/" + Edition.FIRST.id() + "/dump.nt", empty.resolve("graph.nt"));
                  }
                  return empty;
                });
    return Dump.of(folder.resolve("graph.nt"));
  }

  private Path loadedStore() throws IOException, InterruptedException {
    return store().get(store -> loadInto(store, Server::cost));
  }

  private Path storeWithBoth() throws IOException, InterruptedException {
    return revisedStore()
        .get(
            copy -> {
              PathUtils.copyDirectory(loadedStore(), copy);
              Path second = workspace.release(Edition.SECOND);
              return run("load-second", plan.loadHeap(), "load", second, "--store", copy);
            });
  }

  private <T> T loadInto(Path store, Session<T> session) throws IOException, InterruptedException {
    Path release = workspace.release(Edition.FIRST);
    try (Server server = serve("load", store, plan.loadHeap(), Cache.ON, release)) {
      return session.with(server);
    }
  }

  private Artefact store() throws IOException {
    return workspace.artefact("talegraph", build());
  }

  private Artefact revisedStore() throws IOException {
    return workspace.artefact("talegraph-revised", build());
  }

  private String build() throws IOException {
    return workspace.archive().generator()
        + " and the jar of "
        + Files.getLastModifiedTime(plan.checkout().resolve("target/talegraph.jar"));
  }

  private Server serve(String name, Path store, int heap, Cache cache, Path... release)
      throws IOException, InterruptedException {
    int port = Server.freePort();
    List<Object> arguments =
        new ArrayList<>(List.of("serve", "--store", store, "--host", Server.HOST, "--port", port));
    arguments.addAll(List.of(release));
    if (cache == Cache.OFF) {
      Path settings = plan.work().resolve("no-cache/fuseki-config/server.properties");
      PathUtils.createParentDirectories(settings);
      Files.writeString(settings, "cache.size = 0\n");
      arguments.addAll(List.of("--config", plan.work().resolve("no-cache")));
    }
    return Server.await(launch(name, heap, arguments), port, "/sparql?query=");
  }

  private Cost run(String name, int heap, Object... arguments)
      throws IOException, InterruptedException {
    try (Child child = launch(name, heap, List.of(arguments))) {
      return child.finish();
    }
  }

  private Child launch(String task, int heap, List<?> arguments) throws IOException {
    String name = "talegraph-" + task;
    List<Object> command = new ArrayList<>(List.of(plan.checkout().resolve("talegraph")));
    command.addAll(arguments);
    String ownOptions = System.getenv().getOrDefault("TALEGRAPH_JAVA_OPTS", "");
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "TALEGRAPH_ADMIN_TOKEN",
            TOKEN,
            "TALEGRAPH_JAVA_OPTS",
            "-Xmx" + heap + "m " + Child.gcLog(name) + " " + ownOptions);
    return new Child(workspace.logs(), name, environment, command);
  }
}
