package org.talegraph.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.talegraph.catalog.ReleaseEntry;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.cli.terminal.TextOrJson;
import org.talegraph.disk.Seal;
import org.talegraph.release.ReleaseFiles;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.Catalog;
import org.talegraph.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "releases",
    header = "List the releases of a store, newest first.",
    description = "It works beside a running server.")
final class ReleasesCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;

  @Option(names = "--audit", description = "Show the audit log instead: who did what and when.")
  boolean audit;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text")
  TextOrJson format = TextOrJson.TEXT;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Terminal.of(spec);
    StoreFolder folder = store.inspect();
    Catalog catalog = folder.catalog();
    ReleaseEntry.Shelf shelf =
        ReleaseEntry.shelf(
            folder,
            catalog,
            true,
            listing ->
                !folder.isOutdated()
                    && !ReleaseFiles.check(folder.release(listing), Seal.Depth.SIZES).isEmpty());
    if (format == TextOrJson.JSON) {
      terminal.json(audit ? catalog.auditLog() : shelf);
    } else {
      terminal.table(audit ? events(catalog) : releases(shelf));
    }
    return 0;
  }

  private static List<List<String>> releases(ReleaseEntry.Shelf shelf) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("id", "status", "loaded", "records", "triples", "title"));
    for (ReleaseEntry entry : shelf.releases()) {
      ReleaseInfo info = entry.info();
      rows.add(
          List.of(
              entry.id().value(),
              entry.status() + (entry.damaged() ? ", damaged" : ""),
              entry.loaded(),
              info == null ? "" : String.valueOf(info.records()),
              info == null ? "" : String.valueOf(info.triples()),
              info == null ? "" : Objects.requireNonNullElse(info.title(), "")));
    }
    return rows;
  }

  private static List<List<String>> events(Catalog catalog) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("time", "actor", "action", "release", "erased"));
    for (Catalog.Event event : catalog.auditLog().events()) {
      rows.add(
          List.of(
              event.time(),
              event.actor(),
              event.action(),
              event.release().value(),
              Objects.requireNonNullElse(event.subject(), "")));
    }
    return rows;
  }
}
