package org.talegraph.cli;

import java.util.List;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.disk.Fault;
import org.talegraph.store.Store;
import org.talegraph.store.StoreCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    header = "Check every stored file against its size and checksum.",
    description = "It works beside a running server, and exits with 1 if a file is damaged.")
final class VerifyCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Override
  public void run() {
    if (store.inspect().isOutdated()) {
      // A store has checksums only once it is migrated.
      Store.open(store.path(), config.configuration()).close();
    }
    require(StoreCheck.of(store.inspect()), "The store is damaged.");
    Terminal.of(spec).out().println("Every file of the store is sound.");
  }

  static void require(List<Fault> faults, String verdict) {
    if (!faults.isEmpty()) {
      throw StoreCheck.refusal(verdict + " talegraph repair rebuilds what can be rebuilt.", faults);
    }
  }
}
