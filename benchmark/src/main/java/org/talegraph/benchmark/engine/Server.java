package org.talegraph.benchmark.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.talegraph.benchmark.measurement.Timing;

/**
 * A running server and the client that asks it. The client is the JDK's blocking one, which keeps
 * connections alive and adds the least time of its own. Any status but 2xx is an exception.
 */
public final class Server implements AutoCloseable {
  static final String HOST = "127.0.0.1";
  static final ObjectMapper JSON = new ObjectMapper();
  private static final String ACCEPT = "application/sparql-results+json, application/json;q=0.9";

  private final Child child;
  private final int port;
  private final String queryPath;

  /** An answer whose status is not 2xx. */
  public static final class Refusal extends IOException {
    private final int status;

    private Refusal(int status, String message) {
      super(message);
      this.status = status;
    }

    public boolean isTemporary() {
      return status == HttpURLConnection.HTTP_UNAVAILABLE;
    }
  }

  private Server(Child child, int port, String queryPath) {
    this.child = child;
    this.port = port;
    this.queryPath = queryPath;
  }

  /** Returns as soon as the process answers a query from its data, or stops it. */
  static Server await(Child child, int port, String queryPath)
      throws IOException, InterruptedException {
    Server server = new Server(child, port, queryPath);
    boolean ready = false;
    try {
      while (!ready) {
        child.mustBeRunning();
        // Precise to 1%, and no burden on a long load.
        Thread.sleep(Math.max(10, child.age().toMillis() / 100));
        ready = server.answers();
      }
      return server;
    } finally {
      if (!ready) {
        server.close();
      }
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public static String encode(String parameter) {
    return URLEncoder.encode(parameter, UTF_8);
  }

  public static JsonNode json(byte[] answer) throws IOException {
    return JSON.readTree(answer);
  }

  public byte[] query(String sparql) throws IOException {
    return get(queryPath + encode(sparql));
  }

  public byte[] get(String path) throws IOException {
    try (InputStream body = body(connect(path, Map.of()))) {
      return body.readAllBytes();
    }
  }

  /**
   * The time until an answer begins. Talegraph sends none before it is whole, so that is the
   * server's time.
   */
  public Duration untilAnswer(String path, boolean asBrowser) throws IOException {
    HttpURLConnection connection =
        connect(path, asBrowser ? Map.of("Accept", "text/html") : Map.of());
    Duration time = Timing.once(connection::getResponseCode);
    try (InputStream body = body(connection)) {
      body.transferTo(OutputStream.nullOutputStream());
    }
    return time;
  }

  public byte[] post(String path, Map<String, String> headers, byte[] content) throws IOException {
    HttpURLConnection connection = connect(path, headers);
    connection.setDoOutput(true);
    connection.setFixedLengthStreamingMode(content.length);
    try (OutputStream request = connection.getOutputStream()) {
      request.write(content);
    }
    try (InputStream body = body(connection)) {
      return body.readAllBytes();
    }
  }

  void download(String path, Path file) throws IOException {
    try (InputStream body = body(connect(path, Map.of("Accept", "*/*")))) {
      Files.copy(body, file);
    }
  }

  public Cost cost() throws IOException {
    return child.cost();
  }

  @Override
  public void close() {
    child.close();
  }

  private boolean answers() {
    try {
      query("SELECT ?s { ?s a <urn:talegraph:nothing> }");
      return true;
    } catch (IOException notYet) {
      return false;
    }
  }

  private HttpURLConnection connect(String path, Map<String, String> headers) throws IOException {
    URI address = URI.create("http://" + HOST + ":" + port + path);
    HttpURLConnection connection =
        (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    connection.setInstanceFollowRedirects(false);
    connection.setReadTimeout((int) Child.PATIENCE.toMillis());
    connection.setRequestProperty("Accept", ACCEPT);
    headers.forEach(connection::setRequestProperty);
    return connection;
  }

  private static InputStream body(HttpURLConnection connection) throws IOException {
    int status = connection.getResponseCode();
    if (status / 100 == 2) {
      return connection.getInputStream();
    }
    try (InputStream problem = connection.getErrorStream()) {
      String detail = problem == null ? "" : new String(problem.readNBytes(400), UTF_8);
      throw new Refusal(
          status, connection.getURL().getPath() + " answered " + status + " " + detail);
    }
  }
}
