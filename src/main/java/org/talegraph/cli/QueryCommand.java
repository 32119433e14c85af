package org.talegraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.talegraph.classification.Classifications;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Result;
import org.talegraph.query.Call;
import org.talegraph.query.ResultPage;
import org.talegraph.query.SavedQuery;
import org.talegraph.query.Shelf;
import org.talegraph.result.PlainValue;
import org.talegraph.result.ResultFormat;
import org.talegraph.result.ResultWriter;
import org.talegraph.sparql.QueryRunner;
import org.talegraph.store.Lease;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "query",
    header = "Run a saved query, or a query file, on the current release of a store.",
    description =
        "The limits of query-limits.properties apply. A graph is printed as Turtle or JSON-LD.",
    footer = {
      "",
      "Examples:",
      "  talegraph query tales-by-type type=707 type=510A",
      "  talegraph query top-narrators page=2 --format csv",
      "  talegraph query mine.rq --format json"
    })
final class QueryCommand implements Callable<Integer> {
  private static final int WIDEST_CELL = 120;

  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Spec CommandSpec spec;
  @Mixin StoreOption store;
  @Mixin ConfigOption config;

  @Parameters(index = "0", paramLabel = "NAME|FILE.rq", description = "A saved query, or a file.")
  String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "Its parameters, and page or size. Repeat one to match any of several values.")
  List<String> pairs = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "Default: table, which shortens long cells")
  Format format = Format.TABLE;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Terminal.of(spec);
    Map<String, List<String>> arguments = arguments();
    Configuration configuration = config.configuration();
    try (Store opened = store.open(configuration, "/queries or /sparql");
        Lease lease = opened.lease();
        Classifications side = new Classifications(opened, configuration);
        QueryRunner runner = new QueryRunner(configuration, release -> Optional.of(side))) {
      OpenRelease release = lease.release();
      Shelf shelf = new Shelf(configuration);
      SavedQuery query =
          name.matches("(?is).*\\.(rq|sparql)")
              ? shelf.read(Path.of(name), finding -> terminal.err().println(finding.describe()))
              : shelf.get(release.profile(), name);
      ResultPage page =
          call(query, arguments)
              .run(release, runner, false, result -> print(result, release, terminal));
      if (page.lastNumber() > 1) {
        terminal
            .err()
            .printf(
                "Page %d of %d. For all rows, add size=%d.%n",
                page.number(), page.lastNumber(), page.total());
      }
    }
    return 0;
  }

  private Call call(SavedQuery query, Map<String, List<String>> arguments) {
    if (format == Format.CSV && !query.formats().contains(ResultFormat.CSV)) {
      throw new ParameterException(
          spec.commandLine(), "This query gives a graph. Leave --format out, or ask for json.");
    }
    try {
      return new Call(query, arguments);
    } catch (TalegraphException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private Map<String, List<String>> arguments() {
    Map<String, List<String>> arguments = new LinkedHashMap<>();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new ParameterException(
            spec.commandLine(), "Write the parameter \"%s\" as name=value.".formatted(pair));
      }
      arguments.computeIfAbsent(parts[0], key -> new ArrayList<>()).add(parts[1]);
    }
    return arguments;
  }

  private void print(Result result, OpenRelease release, Terminal terminal) {
    if (format == Format.TABLE && result instanceof Result.Rows(RowSet rows)) {
      terminal.table(cells(rows));
    } else if (format == Format.TABLE && result instanceof Result.Truth(boolean value)) {
      terminal.out().println(value);
    } else {
      boolean graph = result instanceof Result.Triples;
      ResultFormat json = graph ? ResultFormat.JSON_LD : ResultFormat.FLAT_JSON;
      ResultFormat text = graph ? ResultFormat.TURTLE : ResultFormat.CSV;
      new ResultWriter(format == Format.JSON ? json : text, release.profile().prefixes())
          .write(result, terminal.bytes());
    }
  }

  private static List<List<String>> cells(RowSet rows) {
    List<Var> columns = rows.getResultVars();
    List<List<String>> cells = new ArrayList<>(List.of(Var.varNames(columns)));
    rows.forEachRemaining(
        row ->
            cells.add(
                columns.stream()
                    .map(row::get)
                    .map(PlainValue::text)
                    .map(QueryCommand::cell)
                    .toList()));
    return cells;
  }

  /** One line, with nothing in it that a terminal would obey. */
  private static String cell(String text) {
    StringBuilder line = new StringBuilder();
    StringUtils.abbreviate(text, "…", WIDEST_CELL)
        .codePoints()
        .forEach(point -> line.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
    return line.toString();
  }
}
