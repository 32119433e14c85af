package org.talegraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import org.talegraph.json.Json;

/** Calls a server that a test has started. Headers are given as names and values in turn. */
public abstract class Client {
  /** The curator's token of every test server. */
  public static final String CURATOR = "invented-token-for-tests";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** An answer, read to its end. */
  public static final class Reply {
    private final HttpResponse<byte[]> response;

    Reply(HttpResponse<byte[]> response) {
      this.response = response;
    }

    public int status() {
      return response.statusCode();
    }

    public byte[] bytes() {
      return response.body();
    }

    public String text() {
      return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
      try {
        return Json.MAPPER.readTree(bytes());
      } catch (IOException e) {
        throw new AssertionError("Not JSON: " + this, e);
      }
    }

    /** Null if there is no such header. */
    public String header(String name) {
      return headers().firstValue(name).orElse(null);
    }

    public HttpHeaders headers() {
      return response.headers();
    }

    @Override
    public String toString() {
      return status() + " " + text();
    }
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** The server's address, with a closing slash. */
  public abstract URI url();

  public URI url(String path) {
    return url().resolve(path);
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, new byte[0], headers);
  }

  public Reply post(String path, String contentType, String body, String... headers) {
    String[] all = Arrays.copyOf(headers, headers.length + 2);
    all[headers.length] = "Content-Type";
    all[headers.length + 1] = contentType;
    return send("POST", path, body.getBytes(UTF_8), all);
  }

  /** A request with the curator's token and no body. */
  public Reply asCurator(String method, String path) {
    return send(method, path, new byte[0], "Authorization", "Bearer " + CURATOR);
  }

  /** A request with the curator's token and a body. */
  public Reply asCurator(String method, String path, String contentType, byte[] body) {
    return send(
        method, path, body, "Authorization", "Bearer " + CURATOR, "Content-Type", contentType);
  }

  public Reply asCurator(String method, String path, String json) {
    return asCurator(method, path, "application/json", json.getBytes(UTF_8));
  }

  public Reply sparql(String query) {
    return get("/sparql?query=" + encode(query), "Accept", "application/sparql-results+json");
  }

  public Reply send(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url(path))
            .timeout(Duration.ofMinutes(3))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
