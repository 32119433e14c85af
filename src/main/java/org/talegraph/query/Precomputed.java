package org.talegraph.query;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.syntax.Element;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Guard;
import org.talegraph.guard.Result;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.release.Derivation;
import org.talegraph.store.OpenRelease;

/**
 * Answers that are worked out while a release is in memory. Each is filed under the hash of its
 * query's text, so a query that is edited later finds none, and runs like any other.
 */
public final class Precomputed implements Derivation {
  private static final Logger LOG = LoggerFactory.getLogger(Precomputed.class);
  private static final String FOLDER = "answers";

  /** The commonest values have the long answers. The indexes find the others quickly. */
  private static final int VALUES_PER_QUERY = 20;

  private final Shelf shelf;
  private final QueryLimits limits;

  public Precomputed(Configuration configuration) {
    this.shelf = new Shelf(configuration);
    this.limits = QueryLimits.of(configuration);
  }

  @Override
  public void write(MappedRelease release, Path releaseFolder) throws IOException {
    Files.createDirectories(releaseFolder.resolve(FOLDER));
    for (SavedQuery query : shelf.all(release.profile())) {
      if (query.isPrecomputed()) {
        for (Map<Var, List<Node>> values : calls(query, release)) {
          write(query, values, release, releaseFolder.resolve(file(query, values)));
        }
      }
    }
  }

  private void write(
      SavedQuery query, Map<Var, List<Node>> values, MappedRelease release, Path file)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      long total =
          run(
              query.parse(release.base()),
              values,
              release,
              rows -> {
                ThriftRDF.writeRowSet(out, rows, false);
                return rows.getRowNumber();
              });
      Files.writeString(totalOf(file), String.valueOf(total));
    } catch (TalegraphException e) {
      // A faulty query must not refuse a release. Whoever calls it gets the same error.
      LOG.warn("The saved query {} cannot be precomputed. {}", query.name(), e.getMessage());
      Files.delete(file);
    }
  }

  /** Gives {@code reader} the answer for exactly these values, if there is one. */
  static <T> Optional<T> read(
      SavedQuery query,
      Map<Var, List<Node>> values,
      OpenRelease release,
      ResultPage page,
      Function<Result, T> reader) {
    Path file = release.file(file(query, values));
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      page.expect(Long.parseLong(Files.readString(totalOf(file))));
      return Optional.of(reader.apply(new Result.Rows(ThriftRDF.readRowSet(in))));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }

  private List<Map<Var, List<Node>>> calls(SavedQuery query, MappedRelease release) {
    List<Map<Var, List<Node>>> calls = new ArrayList<>();
    List<Parameter> required = query.parameters().stream().filter(Parameter::required).toList();
    if (required.isEmpty()) {
      calls.add(Map.of());
    }
    for (Parameter parameter : required) {
      Var variable = parameter.variable();
      ParameterPatterns.of(query.parse(release.base()), parameter).stream()
          .flatMap(patterns -> commonest(variable, patterns, release).stream())
          .forEach(value -> calls.add(Map.of(variable, List.of(value))));
    }
    return calls;
  }

  private List<Node> commonest(Var variable, Element patterns, MappedRelease release) {
    Query ranking = new Query();
    ranking.setQuerySelectType();
    ranking.addResultVar(variable);
    ranking.setQueryPattern(patterns);
    ranking.addGroupBy(variable);
    ranking.addOrderBy(ranking.allocAggregate(new AggCount()), Query.ORDER_DESCENDING);
    ranking.setLimit(VALUES_PER_QUERY);
    return run(
        ranking,
        Map.of(),
        release,
        rows -> rows.stream().map(row -> row.get(variable)).filter(Objects::nonNull).toList());
  }

  private <T> T run(
      Query query, Map<Var, List<Node>> values, MappedRelease release, Function<RowSet, T> reader) {
    return Guard.runTrusted(
        limits,
        query,
        op -> new Binder(values).bind(op, query.getProjectVars()),
        DatasetGraphFactory.wrap(release.graph()),
        result -> reader.apply(((Result.Rows) result).rows()));
  }

  private static Path totalOf(Path answer) {
    return answer.resolveSibling(answer.getFileName() + ".total");
  }

  private static String file(SavedQuery query, Map<Var, List<Node>> values) {
    StringBuilder call = new StringBuilder(query.text().text());
    values.forEach(
        (variable, terms) ->
            terms.forEach(
                term -> call.append('\0').append(variable).append(NodeFmtLib.strNT(term))));
    return FOLDER + "/" + DigestUtils.sha256Hex(call.toString()) + ".srt";
  }
}
