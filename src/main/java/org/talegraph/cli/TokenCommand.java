package org.talegraph.cli;

import java.util.ArrayList;
import java.util.List;
import org.talegraph.access.Role;
import org.talegraph.access.Tokens;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "token",
    header = "Add, list or revoke the tokens of curators and reviewers.",
    description = "A running server sees the change at once.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Example:  talegraph token add maria --role reviewer"})
final class TokenCommand {
  @Spec CommandSpec spec;

  @Command(name = "add", header = "Make a token and print it. It cannot be shown again.")
  void add(
      @Parameters(paramLabel = "NAME", description = "Signs its holder's reviews and changes.")
          String name,
      @Option(
              names = "--role",
              required = true,
              paramLabel = "curator|reviewer",
              description = "A reviewer decides on tale types; a curator also publishes.")
          Role role,
      @Mixin StoreOption store) {
    Terminal terminal = Terminal.of(spec);
    terminal.out().println(new Tokens(store.inspectOrCreate(), null).add(name, role));
    terminal.out().flush();
    terminal
        .err()
        .println("This is the %s token of %s. It is shown only now.".formatted(role.label(), name));
  }

  @Command(name = "list", header = "List the names and roles.")
  void list(@Mixin StoreOption store) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("name", "role", "created"));
    for (Tokens.Entry entry : new Tokens(store.inspect(), null).list()) {
      rows.add(List.of(entry.name(), entry.role().label(), entry.created()));
    }
    Terminal.of(spec).table(rows);
  }

  @Command(name = "revoke", header = "Make a token useless.")
  void revoke(
      @Parameters(paramLabel = "NAME", description = "A name that token list shows.") String name,
      @Mixin StoreOption store) {
    new Tokens(store.inspect(), null).revoke(name);
    Terminal.of(spec).out().println("The token of " + name + " is revoked.");
  }
}
