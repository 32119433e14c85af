package org.talegraph.cli;

import java.io.PrintWriter;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Fault;
import org.talegraph.journal.JournaledGraph;
import org.talegraph.server.TalegraphServer;
import org.talegraph.store.Repairs;
import org.talegraph.store.Store;
import org.talegraph.store.StoreCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "repair",
    header = "Rebuild what is damaged, missing or of another version.",
    description =
        "All but a release's N-Triples dump and manifest is made from those two. It needs the"
            + " memory of a load, and exits with 1 if damage remains.")
final class RepairCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Override
  public void run() {
    PrintWriter out = Terminal.of(spec).out();
    Configuration configuration = config.configuration();
    try (Store opened = store.open(configuration, "POST /admin/repair")) {
      for (Repairs.Outcome outcome :
          TalegraphServer.publisher(opened, configuration).repairs().repairAll(Terminal.actor())) {
        outcome
            .faults()
            .forEach(fault -> out.println("Release %s: %s.".formatted(outcome.release(), fault)));
        out.println(
            "Release %s %s"
                .formatted(
                    outcome.release(),
                    outcome.failure() == null
                        ? "is whole again."
                        : "stays damaged. " + outcome.failure()));
      }
      // Opening it mends it.
      try (JournaledGraph runs = new JournaledGraph(opened.layout().classifications())) {
        runs.read(Graph::isEmpty);
      }
      List<Fault> faults = StoreCheck.of(opened.layout());
      if (!faults.isEmpty()) {
        throw StoreCheck.refusal("The store is still damaged.", faults);
      }
    }
    out.println("Every file of the store is sound.");
  }
}
