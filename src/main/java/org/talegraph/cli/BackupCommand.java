package org.talegraph.cli;

import java.nio.file.Path;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.store.Backup;
import org.talegraph.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "backup",
    header = "Write the whole store to one zip file.",
    description = {
      "It holds every release, the classifier results, the hashed tokens and the secret of the"
          + " pseudonyms, so keep it private. While a server runs, call GET /admin/backup."
    },
    footer = {"", "Example:  talegraph backup tales.zip --store /srv/tales"})
final class BackupCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;

  @Parameters(paramLabel = "FILE", description = "Replaced only when the new backup is whole.")
  Path file;

  @Option(names = "--force", description = "Back up a damaged store as it is.")
  boolean force;

  @Override
  public void run() {
    try (Store opened = store.open(Configuration.packed(), "GET /admin/backup")) {
      if (!force) {
        Backup.requireSound(opened);
      }
      Backup.save(opened, file);
    }
    Terminal.of(spec).out().println("The store is backed up in " + file + ".");
  }
}
