package org.talegraph.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.jspecify.annotations.Nullable;
import org.talegraph.cli.terminal.ConfigOption;
import org.talegraph.cli.terminal.ReleaseArgument;
import org.talegraph.cli.terminal.ReportText;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.config.Configuration;
import org.talegraph.release.Candidate;
import org.talegraph.store.StoreFolder;
import org.talegraph.suggestion.Evaluation;
import org.talegraph.suggestion.Suggester;
import org.talegraph.suggestion.TaleCorpus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    header = "Measure the tale-type suggester on a release.",
    description =
        "Five-fold cross-validation over the recordings that have a transcript and an ATU type."
            + " Nothing is stored.",
    footer = {"", "Example:  talegraph evaluate sample --format json"})
final class EvaluateCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @Spec CommandSpec spec;
  @Mixin ReleaseArgument release;
  @Mixin ConfigOption config;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text")
  Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Terminal.of(spec);
    Configuration configuration = config.configuration();
    double precision = Suggester.targetPrecision(configuration.settings("classification"));
    Candidate candidate = release.check(configuration, StoreFolder.randomSecret(), false, terminal);
    if (candidate.accepted().isEmpty()) {
      ReportText.printFindings(candidate.report(), LoadCommand.SHOWN_PER_CAUSE, terminal.err());
      terminal.err().println(ReportText.verdict(candidate.report()));
      return 1;
    }
    TaleCorpus corpus =
        new TaleCorpus(
            DatasetGraphFactory.wrap(candidate.accepted().get().graph()),
            candidate.accepted().get().profile());
    Evaluation evaluation = Evaluation.of(corpus, precision);
    switch (format) {
      case JSON -> terminal.json(evaluation);
      case TEXT ->
          terminal.table(
              List.of(
                  List.of(
                      "Texts",
                      evaluation.texts() + ", in " + evaluation.folds() + " folds",
                      "With summary",
                      "Unseen types"),
                  row("Hit@1", evaluation, Evaluation::hitAt1),
                  row("Hit@3", evaluation, Evaluation::hitAt3),
                  row("Parent hit@3", evaluation, Evaluation::parentHitAt3),
                  row("High band precision", evaluation, Evaluation::highBandPrecision),
                  row("High band coverage", evaluation, Evaluation::highBandCoverage),
                  row("No good fit", evaluation, Evaluation::noGoodFit)));
    }
    return 0;
  }

  private static List<String> row(
      String name, Evaluation alone, Function<Evaluation, @Nullable Double> figure) {
    Stream<Evaluation> all =
        Stream.of(alone, alone.withSummary(), alone.unseenTypes()).filter(Objects::nonNull);
    return Stream.concat(Stream.of(name), all.map(each -> share(figure.apply(each)))).toList();
  }

  private static String share(@Nullable Double value) {
    return value == null ? "no result was high" : String.format(Locale.ROOT, "%.3f", value);
  }
}
