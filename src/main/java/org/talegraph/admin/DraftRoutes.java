package org.talegraph.admin;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.talegraph.draft.Answers;
import org.talegraph.draft.Form;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.store.Store;

/** How the Releases page takes files from a drop to a staged release. */
final class DraftRoutes {
  private static final long LARGEST_FORM = 4 << 20;

  record Remembered(@JsonInclude @Nullable String manifest) {}

  private final Store store;
  private final Drafts drafts;
  private final long uploadLimit;

  DraftRoutes(Store store, Drafts drafts, long uploadLimit) {
    this.store = store;
    this.drafts = drafts;
    this.uploadLimit = uploadLimit;
  }

  void addTo(Routes routes) {
    routes.post("/admin/drafts", Access.CURATOR, this::receive);
    routes.post("/admin/drafts/{id}/answers", Access.CURATOR, this::answer);
    routes.add("DELETE", "/admin/drafts/{id}", Access.CURATOR, this::discard);
    routes.post("/admin/releases/{id}/keep", Access.CURATOR, this::keep);
    routes.get(
        "/admin/answers",
        Access.CURATOR,
        exchange ->
            exchange.json(
                200, new Remembered(drafts.remembered().map(Answers::manifest).orElse(null))));
  }

  /** With {@code after}, the files take the place of that draft's and keep its answers. */
  private void receive(Exchange exchange) throws IOException {
    store.requireWritable();
    exchange.allowOnly(Set.of("name", "after", "ask"));
    Optional<Dropped> earlier = exchange.param("after").flatMap(drafts::find);

    Answers answers =
        earlier.map(Dropped::answers).orElseGet(() -> drafts.next(exchange.url("/rdf/")));
    boolean ask = exchange.flag("ask", false);
    Dropped draft = drafts.add(Upload.receive(exchange, store, uploadLimit), answers);
    earlier.ifPresent(replaced -> drafts.discard(replaced, exchange.actor()));
    exchange.json(201, draft.begin(ask, exchange.actor()));
  }

  private void answer(Exchange exchange) throws IOException {
    Form form = exchange.body(Form.class, LARGEST_FORM);
    Dropped draft = drafts.get(exchange.path("id"));
    exchange.json(
        200, draft.answer(form, name -> drafts.requireFree(name, draft), exchange.actor()));
  }

  private void discard(Exchange exchange) {
    drafts.find(exchange.path("id")).ifPresent(draft -> drafts.discard(draft, exchange.actor()));
    exchange.response().setStatus(204);
  }

  private void keep(Exchange exchange) {
    drafts.keep(exchange.releaseId("id"));
    exchange.response().setStatus(204);
  }
}
