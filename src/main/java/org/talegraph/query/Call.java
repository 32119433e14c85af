package org.talegraph.query;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Result;
import org.talegraph.sparql.QueryRunner;
import org.talegraph.sparql.Question;
import org.talegraph.store.OpenRelease;

/** A saved query with checked arguments, from a URL or from the command line. */
public final class Call {
  private static final int DEFAULT_PAGE_SIZE = 100;

  private final SavedQuery query;
  private final Map<Parameter, List<Node>> terms = new LinkedHashMap<>();
  private final Optional<Integer> page;
  private final Optional<Integer> size;

  /** A missing, unknown or ill-typed argument is an error that names it. */
  public Call(SavedQuery query, Map<String, List<String>> arguments) {
    this.query = query;
    refuseUnknown(query, arguments.keySet());
    for (Parameter parameter : query.parameters()) {
      List<Node> given = parameter.terms(arguments.getOrDefault(parameter.name(), List.of()));
      if (!given.isEmpty()) {
        terms.put(parameter, given);
      }
    }
    this.page = count(query, "page", arguments);
    this.size = count(query, "size", arguments);
  }

  /**
   * Runs the query, and gives {@code reader} the page that was asked for.
   *
   * @param download whether all rows are wanted unless the call itself names a page or a size
   */
  public ResultPage run(
      OpenRelease release, QueryRunner runner, boolean download, Consumer<Result> reader) {
    ResultPage wanted = page(download);
    Function<Result, ResultPage> paged =
        result -> {
          reader.accept(
              result instanceof Result.Rows all ? new Result.Rows(wanted.cut(all.rows())) : result);
          return wanted;
        };
    // The terms as typed come first, since other spellings need the database opened.
    Map<Var, List<Node>> typed = new LinkedHashMap<>();
    terms.forEach((parameter, given) -> typed.put(parameter.variable(), given));
    return Precomputed.read(query, typed, release, wanted, paged)
        .orElseGet(() -> answer(values(release, runner), release, runner, wanted, paged));
  }

  private ResultPage answer(
      Map<Var, List<Node>> values,
      OpenRelease release,
      QueryRunner runner,
      ResultPage wanted,
      Function<Result, ResultPage> reader) {
    return Precomputed.read(query, values, release, wanted, reader)
        .orElseGet(() -> runner.run(question(values, release, runner), reader));
  }

  /** The call as SPARQL that runs as it stands, which can hold one value of each parameter. */
  String toSparql(OpenRelease release, QueryRunner runner) {
    DataValues data = DataValues.of(release, runner);
    Map<Var, Node> values = new HashMap<>();
    terms.forEach(
        (parameter, given) -> {
          if (given.size() > 1) {
            throw TalegraphException.invalid(
                "For format=sparql, give the parameter %s only once.".formatted(parameter.name()));
          }
          values.put(
              parameter.variable(), data.spelledLike(given.getFirst(), query, parameter).getLast());
        });
    return ExampleText.with(query, values, release.info().base());
  }

  private Map<Var, List<Node>> values(OpenRelease release, QueryRunner runner) {
    DataValues data = DataValues.of(release, runner);
    Map<Var, List<Node>> values = new LinkedHashMap<>();
    terms.forEach(
        (parameter, given) ->
            values.put(
                parameter.variable(),
                given.stream()
                    .flatMap(term -> data.spelledLike(term, query, parameter).stream())
                    .distinct()
                    .toList()));
    return values;
  }

  private Question question(Map<Var, List<Node>> values, OpenRelease release, QueryRunner runner) {
    Query parsed = query.parse(release.info().base());
    // A template, or SELECT *, reads the rows from outside the algebra.
    List<Var> wanted =
        parsed.isSelectType() ? parsed.getProjectVars() : List.copyOf(values.keySet());
    return Question.of(release, () -> parsed)
        .seeing(runner.sideGraph(release, query.text().namesGraphs()))
        .boundBy(op -> new Binder(values).bind(op, wanted));
  }

  private ResultPage page(boolean download) {
    if (page.isEmpty() && size.isEmpty() && (download || query.pageSize().isEmpty())) {
      return ResultPage.whole();
    }
    return new ResultPage(page.orElse(1), size.or(query::pageSize).orElse(DEFAULT_PAGE_SIZE));
  }

  private static void refuseUnknown(SavedQuery query, Set<String> names) {
    Set<String> known = new TreeSet<>(query.givesRows() ? Set.of("page", "size") : Set.of());
    query.parameters().forEach(parameter -> known.add(parameter.name()));
    for (String name : names) {
      if (!known.contains(name)) {
        throw TalegraphException.invalid(
            "The query %s has no parameter %s. It takes: %s."
                .formatted(
                    query.name(), name, known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
  }

  /** A parameter of the query itself keeps its name, also if that is page or size. */
  private static Optional<Integer> count(
      SavedQuery query, String name, Map<String, List<String>> arguments) {
    List<String> given = arguments.getOrDefault(name, List.of());
    if (query.takes(name) || given.stream().allMatch(String::isBlank)) {
      return Optional.empty();
    }
    if (given.size() > 1 || !given.getFirst().matches("0*[1-9]\\d{0,8}")) {
      throw TalegraphException.invalid(
          "The parameter %s must be one whole number above 0, not \"%s\"."
              .formatted(name, String.join("\", \"", given)));
    }
    return Optional.of(Integer.parseInt(given.getFirst()));
  }
}
