package org.talegraph.cli;

import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.harvest.Histories;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "withdraw",
    header = "Remove a release from the store and free its disk space.",
    description = "Its addresses answer 410 from then on. The current release can't be withdrawn.")
final class WithdrawCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Parameters(paramLabel = "ID", description = "An id that talegraph releases lists.")
  String id;

  @Override
  public void run() {
    try (Store opened = store.open(config.configuration(), "DELETE /admin/releases/" + id);
        Histories histories = new Histories(opened)) {
      opened.withdraw(new ReleaseId(id), Terminal.actor());
    }
    Terminal.of(spec).out().println("Release " + id + " is withdrawn.");
  }
}
