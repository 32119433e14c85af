package org.talegraph.admin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.talegraph.http.Access;
import org.talegraph.http.Download;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.json.Json;
import org.talegraph.release.ReleaseWriter;
import org.talegraph.release.Report;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Activation;
import org.talegraph.store.Backup;
import org.talegraph.store.Impact;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Repairs;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;

/** What a curator does with the releases that are already stored. */
public final class StoreRoutes {
  record Prospect(@JsonUnwrapped Impact impact, String hash, List<Specimen> examples) {}

  record Repaired(List<Repairs.Outcome> releases) {}

  private final Store store;
  private final Repairs repairs;
  private final List<SideStore> sideStores;

  public StoreRoutes(Store store, Repairs repairs, List<SideStore> sideStores) {
    this.repairs = repairs;
    this.store = store;
    this.sideStores = sideStores;
  }

  public void addTo(Routes routes) {
    routes.post("/admin/releases/{id}/activate", Access.CURATOR, this::activate);
    routes.add("DELETE", "/admin/releases/{id}", Access.CURATOR, this::withdraw);
    routes.get("/admin/releases/{id}/report", Access.CURATOR, StoreRoutes::report);
    routes.get("/admin/releases/{id}/impact", Access.CURATOR, this::impact);
    routes.post("/admin/repair", Access.CURATOR, this::repair);
    routes.get("/admin/audit", Access.CURATOR, this::audit);
    routes.get("/admin/backup", Access.CURATOR, this::backup);
  }

  private void activate(Exchange exchange) throws IOException {
    exchange.allowOnly(Set.of("force"));
    ReleaseId id = id(exchange);
    Activation activation = store.activate(id, exchange.flag("force", false), exchange.actor());
    exchange.nameCurrentRelease();
    exchange.json(200, activation);
  }

  private void withdraw(Exchange exchange) {
    store.withdraw(id(exchange), exchange.actor());
    exchange.response().setStatus(204);
  }

  private static void report(Exchange exchange) throws IOException {
    OpenRelease release = exchange.release(id(exchange));
    byte[] report = Files.readAllBytes(release.file(ReleaseWriter.REPORT));
    if (FindingsSheet.isWanted(exchange)) {
      FindingsSheet.send(exchange, Json.MAPPER.readValue(report, Report.class));
    } else {
      exchange.send(200, "application/json", report);
    }
  }

  private void impact(Exchange exchange) throws IOException {
    OpenRelease release = exchange.release(id(exchange));
    exchange.json(
        200, new Prospect(Impact.of(store, release), release.info().hash(), Specimen.of(release)));
  }

  private void audit(Exchange exchange) throws IOException {
    exchange.json(200, store.catalog().auditLog());
  }

  private void repair(Exchange exchange) throws IOException {
    exchange.allowOnly(Set.of());
    exchange.json(200, new Repaired(repairs.repairAll(exchange.actor())));
  }

  private void backup(Exchange exchange) throws IOException {
    if (!exchange.flag("force", false)) {
      Backup.requireSound(store);
    }
    Download.as(exchange, "talegraph-backup-" + LocalDate.now(ZoneOffset.UTC) + ".zip");
    OutputStream body = exchange.stream("application/zip");
    Backup.write(store, sideStores, body);
    body.close();
  }

  private static ReleaseId id(Exchange exchange) {
    return exchange.releaseId("id");
  }
}
