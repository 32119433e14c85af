package org.talegraph.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.io.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.access.Passes;
import org.talegraph.access.Tokens;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.site.OwnSite;
import org.talegraph.store.Store;

/** The one servlet: finds the route, checks access, runs the handler and reports its failure. */
public final class Dispatcher extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final long SKIPPED_BYTES = 32L << 20;

  private final transient Site site;
  private final transient List<Route> routes;
  private final transient Map<Protocol, Handler> protocols;
  private final transient Optional<Routes.ProblemPage> problemPage;
  private final transient Cors cors;
  private final transient Runnable admission;
  private final transient Traffic traffic;

  public Dispatcher(
      Routes routes, Store store, Tokens tokens, OwnSite own, Settings settings, Traffic traffic) {
    AnswerCache cache = new AnswerCache(settings.bytes("cache.size"));
    this.site = new Site(store, tokens, new Passes(tokens), own, cache, new Proxies(settings));
    this.routes =
        routes.own().stream().sorted(Comparator.comparing(Route::exactness).reversed()).toList();
    this.protocols = routes.protocols();
    this.problemPage = routes.problemPage();
    this.admission = routes.admission();
    this.cors = new Cors(settings.text("cors.origins"));
    this.traffic = traffic;
    traffic.watch(cache);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    List<String> segments = segments(request);
    answer(
        routes.stream().filter(route -> route.match(segments).isPresent()).toList(),
        request,
        response);
  }

  /** Answers a request that Fuseki has dispatched to an endpoint, just as it would any other. */
  public void service(Protocol protocol, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    answer(
        protocol.routesAt(request.getRequestURI(), Objects.requireNonNull(protocols.get(protocol))),
        request,
        response);
  }

  private static List<String> segments(HttpServletRequest request) {
    return List.of(request.getRequestURI().substring(1).split("/", -1));
  }

  private void answer(
      List<Route> candidates, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    long start = System.nanoTime();
    Exchange exchange = new Exchange(site, request, response);
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    Optional<Route> route =
        candidates.stream().filter(candidate -> candidate.method().equals(method)).findFirst();
    Access access = route.map(Route::access).orElse(Access.ANYONE);
    int failed = 0;
    try {
      setCommonHeaders(exchange, access);
      if (route.isPresent()) {
        exchange.enter(route.get().match(segments(request)).orElseThrow());
        exchange.require(
            access,
            access == Access.CURATOR
                ? "This route is for curators."
                : "This route is for reviewers and curators.");
        if (access == Access.ANYONE) {
          admission.run();
        }
        route.get().handler().handle(exchange);
      } else {
        answerWithoutRoute(exchange, candidates);
      }
    } catch (IOException | RuntimeException | Error failure) {
      Problem problem = problem(request, failure);
      failed = problem.status();
      fail(exchange, access, problem);
    } finally {
      exchange.finish();
      // An answer that was cut off has begun as a 200, and is recorded as what it was.
      traffic.record(
          request, failed == 0 ? response.getStatus() : failed, route, System.nanoTime() - start);
    }
  }

  private void setCommonHeaders(Exchange exchange, Access access) {
    HttpServletResponse response = exchange.response();
    response.setHeader("X-Content-Type-Options", "nosniff");
    exchange.variesBy(List.of("Accept", "Accept-Encoding", "Authorization"));
    exchange.variesBy(site.proxies().headers());
    // Always revalidated: the current release can change, and rights can close an old one.
    response.setHeader("Cache-Control", access == Access.ANYONE ? "no-cache" : "private, no-store");
    exchange.nameCurrentRelease();
    if (access != Access.CURATOR) {
      cors.allow(exchange);
    }
  }

  private void answerWithoutRoute(Exchange exchange, List<Route> candidates) {
    HttpServletRequest request = exchange.request();
    if (candidates.isEmpty()) {
      throw TalegraphException.notFound(
          "There is nothing at %s. The routes are listed in %s."
              .formatted(exchange.link(request.getRequestURI()), exchange.link("/openapi.json")));
    }
    TreeSet<String> methods = new TreeSet<>(candidates.stream().map(Route::method).toList());
    if (methods.contains("GET")) {
      methods.add("HEAD");
    }
    String allowed = String.join(", ", methods);
    exchange.response().setHeader("Allow", allowed + ", OPTIONS");
    if (!request.getMethod().equals("OPTIONS")) {
      throw new TalegraphException(
          Kind.NOT_ALLOWED, "This route takes %s, not %s.".formatted(allowed, request.getMethod()));
    }
    cors.preflight(
        exchange, allowed, candidates.stream().anyMatch(route -> route.access() != Access.CURATOR));
  }

  private void fail(Exchange exchange, Access access, Problem problem) throws IOException {
    HttpServletResponse response = exchange.response();

    if (response.isCommitted()) {
      // Jetty cuts the connection for -1, so that a partial body cannot pass for a whole one.
      response.sendError(-1);
      return;
    }
    String release = response.getHeader(Exchange.RELEASE_HEADER);
    String allow = response.getHeader("Allow");
    response.reset();
    setCommonHeaders(exchange, access);
    response.setHeader(Exchange.RELEASE_HEADER, release);
    response.setHeader("Allow", allow);
    if (problem.status() == 401) {
      response.setHeader("WWW-Authenticate", "Bearer realm=\"Talegraph\"");
    } else if (problem.status() == 503) {
      response.setHeader("Retry-After", "2");
    }
    if (!skipBody(exchange.request())) {
      response.setHeader("Connection", "close");
    }
    boolean browser =
        exchange.request().getMethod().equals("GET")
            && exchange
                .preferred(List.of("application/json", "text/html"))
                .equals(Optional.of("text/html"));
    exchange.send(
        problem.status(),
        browser && problemPage.isPresent()
            ? problemPage.get().render(exchange, problem)
            : Answer.json(Problem.MEDIA_TYPE, problem));
  }

  /** Many clients read no answer until they have sent their body, so a modest one is read off. */
  private static boolean skipBody(HttpServletRequest request) {
    try {
      return request.getContentLengthLong() <= SKIPPED_BYTES
          && request.getHeader("Expect") == null
          && IOUtils.skip(request.getInputStream(), SKIPPED_BYTES + 1) <= SKIPPED_BYTES;
    } catch (IOException brokenOff) {
      return false;
    }
  }

  private Problem problem(HttpServletRequest request, Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    return switch (cause) {
      case TalegraphException known -> {
        if (known.kind() == Kind.FAILED || known.kind() == Kind.FULL) {
          LOG.error("{} failed: {}", request.getRequestURI(), known.getMessage());
        }
        yield Problem.of(known).without(site.store().folder());
      }
      case EOFException gone -> Problem.of(400, "The request broke off before its end.");
      case OutOfMemoryError full -> {
        LOG.error("{} ran out of memory", request.getRequestURI());
        yield Problem.of(503, "The server is out of memory. Try again in a moment.");
      }
      case null, default -> {
        LOG.error("{} failed", request.getRequestURI(), failure);
        yield Problem.of(500, "Talegraph failed unexpectedly. The server's log has the details.");
      }
    };
  }
}
