package org.talegraph.admin;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.access.Caller;
import org.talegraph.access.Role;
import org.talegraph.access.Tokens;
import org.talegraph.access.Welcome;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.store.Store;
import org.talegraph.table.CellText;

/** The site's people, and signing them in. */
public final class TokenRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(TokenRoutes.class);
  private static final long LARGEST_BODY = 4096;

  record Holder(String name, Role role, String created) {}

  record Holders(List<Holder> tokens) {}

  record Wanted(@Nullable String name, @Nullable String role) {}

  record Made(String name, Role role, String token) {}

  record Code(@Nullable String code) {}

  private final Store store;
  private final Tokens tokens;
  private final Welcome welcome;

  public TokenRoutes(Store store, Tokens tokens, Welcome welcome) {
    this.store = store;
    this.tokens = tokens;
    this.welcome = welcome;
  }

  public void addTo(Routes routes) {
    routes.get("/admin/tokens", Access.CURATOR, this::list);
    routes.post("/admin/tokens", Access.CURATOR, this::add);
    routes.add("DELETE", "/admin/tokens/{name}", Access.CURATOR, this::revoke);
    routes.get("/admin/session", Access.REVIEWER, x -> x.json(200, x.caller().orElseThrow()));
    routes.post("/admin/welcome", Access.ANYONE, this::welcome);
    routes.post("/admin/pass", Access.CURATOR, TokenRoutes::givePass);
    routes.add("DELETE", "/admin/pass", Access.ANYONE, TokenRoutes::takePass);
  }

  private void list(Exchange exchange) throws IOException {
    exchange.json(
        200,
        new Holders(
            tokens.list().stream()
                .map(entry -> new Holder(entry.name(), entry.role(), entry.created()))
                .toList()));
  }

  private void add(Exchange exchange) throws IOException {
    store.requireWritable();
    Wanted wanted = exchange.body(Wanted.class, LARGEST_BODY);
    Role role =
        Stream.of(Role.values())
            .filter(one -> one.label().equals(wanted.role))
            .findFirst()
            .orElseThrow(
                () ->
                    TalegraphException.invalid(
                        "The field role must be \"reviewer\" or \"curator\"."));
    String name = CellText.tidy(Objects.requireNonNullElse(wanted.name, ""));
    String token = tokens.add(name, role);
    LOG.info("{} added the {} {}", exchange.actor(), role.label(), name);
    exchange.json(201, new Made(name, role, token));
  }

  private void revoke(Exchange exchange) {
    store.requireWritable();
    String actor = exchange.actor();
    tokens.revokeUnlessLast(exchange.path("name"));
    LOG.info("{} revoked the token of {}", actor, exchange.path("name"));
    exchange.response().setStatus(204);
  }

  private void welcome(Exchange exchange) throws IOException {
    store.requireWritable();
    String token =
        welcome.redeem(
            Objects.requireNonNullElse(exchange.body(Code.class, LARGEST_BODY).code, ""));
    Caller first = tokens.identify(token).orElseThrow();
    exchange.response().setHeader("Cache-Control", "private, no-store");
    exchange.json(200, new Made(first.name(), first.role(), token));
  }

  private static void givePass(Exchange exchange) {
    exchange.visitor().givePass(exchange.token().orElseThrow());
    exchange.response().setStatus(204);
  }

  private static void takePass(Exchange exchange) {
    exchange.visitor().takePass();
    exchange.response().setStatus(204);
  }
}
