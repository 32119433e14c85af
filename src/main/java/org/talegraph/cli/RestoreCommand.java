package org.talegraph.cli;

import java.nio.file.Path;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.store.Catalog;
import org.talegraph.store.Restore;
import org.talegraph.store.StoreCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "restore",
    header = "Make a store from a backup.",
    description = "The store's folder must be empty or absent, so nothing is ever overwritten.",
    footer = {"", "Example:  talegraph restore tales.zip --store /srv/tales"})
final class RestoreCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Parameters(paramLabel = "FILE", description = "A zip from talegraph backup or /admin/backup.")
  Path file;

  @Override
  public void run() {
    Catalog catalog = Restore.into(store.path(), file, config.configuration());
    int count = catalog.held().size();
    Terminal.of(spec)
        .out()
        .println(
            "Restored %s release%s into %s.%s"
                .formatted(
                    count,
                    count == 1 ? "" : "s",
                    store.path(),
                    catalog.current() == null
                        ? ""
                        : " The current one is " + catalog.current() + "."));
    VerifyCommand.require(
        StoreCheck.of(store.inspect()), "The backup was made of a damaged store.");
  }
}
