package org.talegraph.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.access.Caller;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.site.OwnSite;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;
import org.talegraph.store.Lease;
import org.talegraph.store.Listing;
import org.talegraph.store.OpenRelease;

/** One request and its answer. The releases that it hands out stay leased until the answer ends. */
public final class Exchange {
  static final String RELEASE_HEADER = "Talegraph-Release";

  private final Site site;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Reply reply;
  private Runnable endOfTurn = () -> {};
  private final List<Lease> leases = new ArrayList<>();
  private Map<String, String> placeholders = Map.of();
  private @Nullable Map<String, List<String>> parameters;
  private @Nullable PublicAddress address;
  private @Nullable OpenRelease current;

  Exchange(Site site, HttpServletRequest request, HttpServletResponse response) {
    this.site = site;
    this.request = request;
    this.response = response;
    this.reply = new Reply(request, response);
  }

  public HttpServletRequest request() {
    return request;
  }

  public HttpServletResponse response() {
    return response;
  }

  /** The decoded value of a placeholder in the route's path. */
  public String path(String name) {
    return Parameters.decodePath(rawPath(name));
  }

  /** The value of a placeholder as it was sent, still percent-encoded. */
  public String rawPath(String name) {
    return Objects.requireNonNull(placeholders.get(name), name);
  }

  /** The parameters of the query string. */
  public Map<String, List<String>> params() {
    if (parameters == null) {
      parameters = Collections.unmodifiableMap(Parameters.parse(request.getQueryString()));
    }
    return parameters;
  }

  public List<String> params(String name) {
    return params().getOrDefault(name, List.of());
  }

  /** A parameter that may be given once. */
  public Optional<String> param(String name) {
    if (params(name).size() > 1) {
      throw TalegraphException.invalid("Give the parameter " + name + " only once.");
    }
    return params(name).stream().findFirst();
  }

  /** A whole-number parameter between {@code min} and {@code max}. */
  public int number(String name, int absent, int min, int max) {
    String text = param(name).orElse(null);
    if (text == null) {
      return absent;
    }
    if (text.matches("-?\\d{1,18}") && Long.parseLong(text) >= min && Long.parseLong(text) <= max) {
      return Integer.parseInt(text);
    }
    throw TalegraphException.invalid(
        "The parameter %s must be a whole number from %s to %s, not \"%s\"."
            .formatted(name, min, max, text));
  }

  public boolean flag(String name, boolean absent) {
    return switch (param(name).orElse(String.valueOf(absent))) {
      case "true", "" -> true;
      case "false" -> false;
      default -> throw TalegraphException.invalid("The parameter " + name + " is true or false.");
    };
  }

  /** Refuses other parameters, so that a misspelt one is not silently ignored. */
  public void allowOnly(Set<String> names) {
    for (String name : params().keySet()) {
      if (!names.contains(name)) {
        throw TalegraphException.invalid(
            "There is no parameter %s here. This route takes: %s."
                .formatted(
                    name, names.isEmpty() ? "none" : String.join(", ", new TreeSet<>(names))));
      }
    }
  }

  public Optional<String> header(String name) {
    return Optional.ofNullable(request.getHeader(name));
  }

  /** The whole body; one of more than {@code limit} bytes is refused with 413. */
  public byte[] body(long limit) throws IOException {
    int most = (int) Math.min(limit, Integer.MAX_VALUE - 16);
    if (request.getContentLengthLong() <= most) {
      byte[] body = request.getInputStream().readNBytes(most + 1);
      if (body.length <= most) {
        return body;
      }
    }
    throw new TalegraphException(
        Kind.TOO_LARGE,
        "The request is larger than the limit of " + FileUtils.byteCountToDisplaySize(most) + ".");
  }

  /** Whoever sent a valid token. */
  public Optional<Caller> caller() {
    return token().flatMap(site.tokens()::identify);
  }

  /** The token that was sent, valid or not. */
  public Optional<String> token() {
    return header("Authorization")
        .filter(value -> value.regionMatches(true, 0, "Bearer ", 0, 7))
        .map(value -> value.substring(7).strip());
  }

  public Visitor visitor() {
    return new Visitor(site, this);
  }

  public OwnSite ownSite() {
    return site.own();
  }

  /** The id of the current release, if there is one. It leases nothing. */
  public Optional<ReleaseId> currentId() {
    return site.store().current();
  }

  /** A JSON body, in which a field that {@code type} lacks is an error. */
  public <T> T body(Class<T> type, long limit) throws IOException {
    return JsonBody.strict(body(limit), type);
  }

  /** The caller's name, on a route that needs a token. */
  public String actor() {
    return caller().orElseThrow().name();
  }

  public boolean isCurator() {
    return caller().filter(Caller::isCurator).isPresent();
  }

  /** The current release: the same one however often this is called. 503 if there is none yet. */
  public OpenRelease release() {
    if (current == null) {
      current = hold(site.store().lease());
    }
    return current;
  }

  /** The release of that id, if this caller may see it. */
  public OpenRelease release(ReleaseId id) {
    listing(id);
    return hold(site.store().lease(id));
  }

  /** The release that the parameter {@code release} names, or else the current one. */
  public OpenRelease requestedRelease() {
    return param("release")
        .filter(id -> !id.isEmpty())
        .map(id -> release(id))
        .orElseGet(this::release);
  }

  /** The release of an id as it was typed, if this caller may see it. */
  public OpenRelease release(String id) {
    return release(releaseNamed(id));
  }

  /** The release that a placeholder of the path names, if this caller may see it. */
  public OpenRelease releaseAt(String placeholder) {
    return release(releaseId(placeholder));
  }

  /** The id in a placeholder of the path. */
  public ReleaseId releaseId(String placeholder) {
    return releaseNamed(path(placeholder));
  }

  /** What cannot be an id names no release, so it gets 404. */
  private static ReleaseId releaseNamed(String id) {
    if (!ReleaseId.isValid(id)) {
      throw TalegraphException.notFound("There is no release " + id + ".");
    }
    return new ReleaseId(id);
  }

  /** The catalogue's entry for a release that this caller may see, without opening it. */
  public Listing listing(ReleaseId id) {
    Catalog catalog = site.store().catalog();
    if (catalog.find(id).filter(found -> found.published() == null).isPresent()
        && !isCurator()
        && !visitor().hasPass()) {
      throw TalegraphException.notFound("There is no release " + id + ".");
    }
    Listing listing = catalog.require(id);
    if (!listing.isPublic()) {
      require(
          visitor().hasPass() ? Access.ANYONE : Access.CURATOR,
          "Release %s shows recordings that have since been restricted. Only curators can read it."
              .formatted(id));
      response.setHeader("Cache-Control", "private, no-store");
    }
    response.setHeader(RELEASE_HEADER, id.value());
    return listing;
  }

  /** Names the release that is current now, for a handler that has changed it. */
  public void nameCurrentRelease() {
    site.store().current().ifPresent(id -> response.setHeader(RELEASE_HEADER, id.value()));
  }

  /** The offered media type that the client prefers; the first if it has no preference. */
  public String negotiate(List<String> offers) {
    return preferred(offers)
        .orElseThrow(
            () ->
                new TalegraphException(
                    Kind.NOT_ACCEPTABLE,
                    "The Accept header allows none of: " + String.join(", ", offers) + "."));
  }

  /** Like {@link #negotiate}, but empty where the client accepts none of the offers. */
  public Optional<String> preferred(List<String> offers) {
    return Negotiation.choose(accept(), offers);
  }

  /**
   * Whether the client rules the type out with {@code q=0}, and does not merely leave it unnamed.
   */
  public boolean refuses(String type) {
    return Negotiation.choose(accept() + ",*/*", List.of(type)).isEmpty();
  }

  /** The path that a client must use for {@code path}, which starts with a slash. */
  public String link(String path) {
    return address().prefix() + path;
  }

  /** Like {@link #link}, with scheme and host. */
  public String url(String path) {
    return address().origin() + link(path);
  }

  public void json(int status, Object value) throws IOException {
    send(status, Answer.json(value));
  }

  public void send(int status, String contentType, byte[] body) throws IOException {
    send(status, Answer.of(contentType, body));
  }

  /** Sends a finished answer; a 200 to a GET gets an ETag, or becomes a 304. */
  public void send(int status, Answer answer) throws IOException {
    reply.send(status, answer);
  }

  /**
   * Starts a body of unknown length. Close the stream only when the body is whole, so not with
   * try-with-resources: if the handler throws first, the connection is cut and the client can tell.
   */
  public OutputStream stream(String contentType) throws IOException {
    return reply.stream(contentType);
  }

  /** Sets the ETag of a streamed answer. If true, 304 is set and there is nothing more to send. */
  public boolean isUnchanged(String tag) {
    return reply.isUnchanged(tag);
  }

  void variesBy(List<String> headers) {
    reply.variesBy(headers);
  }

  boolean acceptsGzip() {
    return reply.acceptsGzip();
  }

  /**
   * Sends the answer for {@code key}, computing it unless it is cached. The path, the query string,
   * the public address and the releases leased so far (else the current one) are added to the key;
   * anything else that shapes the answer, such as the negotiated type or a body, must be in it.
   */
  public void cached(String key, Supplier<Answer> compute) throws IOException {
    if (!sendCached(key)) {
      sendAndCache(key, compute.get());
    }
  }

  /** The first half of {@link #cached}, for a handler that may end up streaming. */
  public boolean sendCached(String key) throws IOException {
    Optional<Answer> known = site.cache().find(fullKey(key));
    if (known.isPresent()) {
      send(200, known.get());
    }
    return known.isPresent();
  }

  /** Like {@link #sendCached}, but first waits a while for an equal request that is under way. */
  public boolean sendShared(String key) throws IOException {
    endOfTurn = site.cache().takeTurn(fullKey(key));
    return sendCached(key);
  }

  /** The second half of {@link #cached}. */
  public void sendAndCache(String key, Answer answer) throws IOException {
    site.cache().keep(fullKey(key), answer);
    send(200, answer);
  }

  void enter(Map<String, String> values) {
    placeholders = values;
  }

  void require(Access access, String reason) {
    if (access == Access.ANYONE) {
      return;
    }
    Optional<Caller> caller = caller();
    if (caller.isEmpty()) {
      String advice =
          header("Authorization").isPresent()
              ? " The token that was sent is unknown or revoked."
              : " Send a token in the header Authorization: Bearer TOKEN.";
      throw new TalegraphException(Kind.UNAUTHENTICATED, reason + advice);
    }
    if (access == Access.CURATOR && !caller.get().isCurator()) {
      throw new TalegraphException(Kind.FORBIDDEN, reason + " This token is a reviewer's.");
    }
  }

  void finish() {
    endOfTurn.run();
    leases.forEach(Lease::close);
  }

  private OpenRelease hold(Lease lease) {
    leases.add(lease);
    response.setHeader(RELEASE_HEADER, lease.release().id().value());
    return lease.release();
  }

  private String fullKey(String key) {
    if (leases.isEmpty()) {
      release();
    }
    StringBuilder full = new StringBuilder(url(request.getRequestURI()));
    full.append('?').append(request.getQueryString());
    for (Lease lease : leases) {
      full.append('\n').append(lease.release().id()).append(lease.release().info().hash());
    }
    return full.append('\n')
        .append(site.store().soundness().repairs())
        .append('\n')
        .append(key)
        .toString();
  }

  private String accept() {
    return String.join(",", Collections.list(request.getHeaders("Accept")));
  }

  private PublicAddress address() {
    if (address == null) {
      address = site.proxies().addressOf(request);
    }
    return address;
  }
}
