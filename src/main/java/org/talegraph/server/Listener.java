package org.talegraph.server;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.UnresolvedAddressException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiModules;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Dispatcher;
import org.talegraph.http.Problem;
import org.talegraph.json.Json;

/**
 * The embedded Fuseki and its socket. Fuseki dispatches its services' endpoints, and all else
 * reaches the servlet.
 */
final class Listener implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final int FEWEST_THREADS = 8;

  /**
   * Routes match the raw path and no path names a file, so %2F, %5C and %25 in an IRI are harmless.
   */
  private static final UriCompliance IRI_PATHS =
      UriCompliance.DEFAULT.with(
          "IRI_PATHS",
          UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
          UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
          UriCompliance.Violation.AMBIGUOUS_EMPTY_SEGMENT,
          UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS);

  private final FusekiServer fuseki;
  private final ServerConnector connector;

  /** Starts listening. */
  Listener(Dispatcher dispatcher, String host, int port, Configuration configuration) {
    Settings settings = configuration.settings("server");
    FusekiServer.Builder builder =
        FusekiServer.create()
            .fusekiModules(FusekiModules.empty())
            .port(port)
            .enableCors(false)
            .numServerThreads(FEWEST_THREADS, Math.max(FEWEST_THREADS, settings.count("threads")))
            .enablePing(true)
            .addServlet("/*", dispatcher);
    Services.declare(configuration, dispatcher, builder);
    fuseki = builder.build();
    Server jetty = fuseki.getJettyServer();
    connector = (ServerConnector) jetty.getConnectors()[0];
    connector.setHost(host);
    HttpConfiguration http =
        connector.getConnectionFactory(HttpConnectionFactory.class).getHttpConfiguration();
    http.setUriCompliance(IRI_PATHS);
    // Link headers repeat the query string up to four times.
    http.setMaxResponseHeaderSize(4 * http.getRequestHeaderSize() + http.getResponseHeaderSize());
    http.setSendServerVersion(false);
    ServletContextHandler context = jetty.getDescendant(ServletContextHandler.class);
    context.getServletHandler().setDecodeAmbiguousURIs(true);
    context.setErrorHandler(Listener::problem);
    jetty.setErrorHandler(Listener::problem);
    jetty.insertHandler(new GracefulHandler());
    jetty.setStopTimeout(settings.duration("shutdown.wait").toMillis());
    bind(host, port);
    fuseki.start();
  }

  int port() {
    return connector.getLocalPort();
  }

  void join() {
    fuseki.join();
  }

  /** Stops taking requests, and lets the running ones finish. */
  @Override
  public void close() {
    try {
      fuseki.getJettyServer().stop();
    } catch (Exception e) {
      LOG.warn("Some requests were still running when the server stopped.");
    }
  }

  private void bind(String host, int port) {
    try {
      connector.open();
    } catch (IOException e) {
      Throwable cause = ExceptionUtils.getRootCause(e);
      String reason =
          cause instanceof UnresolvedAddressException
              ? "there is no such host"
              : String.valueOf(cause.getMessage());
      throw new TalegraphException(
          Kind.FAILED,
          reason.contains("in use")
              ? "Port %s is already in use on %s. Stop what uses it, or choose another with --port."
                  .formatted(port, host)
              : "Cannot listen on %s, port %s: %s. Check --host and --port."
                  .formatted(host, port, reason),
          e);
    }
  }

  /** Answers the requests that Jetty refuses by itself, such as one with too long a URL. */
  private static boolean problem(Request request, Response response, Callback callback)
      throws IOException {
    int status = response.getStatus();
    Object message = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    String detail =
        status < 500 && message != null ? message.toString() : HttpStatus.getMessage(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, Problem.MEDIA_TYPE);
    byte[] body = Json.MAPPER.writeValueAsBytes(Problem.of(status, detail));
    response.write(true, ByteBuffer.wrap(body), callback);
    return true;
  }
}
