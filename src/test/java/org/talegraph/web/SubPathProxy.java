package org.talegraph.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.talegraph.Client;

/** A reverse proxy that serves a test server under a sub-path, and nothing outside it. */
final class SubPathProxy implements AutoCloseable {
  private static final String PREFIX = "/folklore/archive";
  private static final List<String> REQUEST_HEADERS =
      List.of("Accept", "Authorization", "Content-Type", "Accept-Language", "Cookie", "Referer");

  private final Client target;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  SubPathProxy(Client target) {
    this.target = target;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(PREFIX + "/", this::forward);
    server.setExecutor(threads);
    server.start();
  }

  URI url(String path) {
    return URI.create("http://" + host() + PREFIX + path);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.close();
  }

  private String host() {
    return "localhost:" + server.getAddress().getPort();
  }

  private void forward(HttpExchange exchange) throws IOException {
    List<String> headers =
        new ArrayList<>(List.of("X-Forwarded-Prefix", PREFIX, "X-Forwarded-Host", host()));
    for (String name : REQUEST_HEADERS) {
      for (String value : exchange.getRequestHeaders().getOrDefault(name, List.of())) {
        headers.addAll(List.of(name, value));
      }
    }
    Client.Reply reply =
        target.send(
            exchange.getRequestMethod(),
            exchange.getRequestURI().toString().substring(PREFIX.length()),
            exchange.getRequestBody().readAllBytes(),
            headers.toArray(String[]::new));
    exchange.getResponseHeaders().putAll(reply.headers().map());
    exchange.getResponseHeaders().remove("Transfer-Encoding");
    byte[] body = reply.bytes();
    exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
