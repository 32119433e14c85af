package org.talegraph.cli;

import org.talegraph.source.ReleaseId;
import org.talegraph.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "activate",
    header = "Make a stored release the current one: publish it, or roll back to it.",
    footer = {"", "Example:  talegraph activate spring-2027"})
final class ActivateCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Parameters(paramLabel = "ID", description = "An id that talegraph releases lists.")
  String id;

  @Option(
      names = "--force",
      description = "Go on although it shows recordings that a later release restricts.")
  boolean force;

  @Override
  public void run() {
    Terminal terminal = Terminal.of(spec);
    try (Store opened =
        store.open(config.configuration(), "POST /admin/releases/" + id + "/activate")) {
      for (ReleaseId closed : opened.activate(new ReleaseId(id), force, Terminal.actor())) {
        terminal
            .out()
            .println(
                "Release %s shows recordings that are now restricted. Only curators can read it."
                    .formatted(closed));
      }
    }
    terminal.out().println("Release " + id + " is current.");
  }
}
