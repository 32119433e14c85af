package org.talegraph.guard;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.util.Context;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.function.AllowedFunctions;
import org.talegraph.guard.function.GuardedExpressions;
import org.talegraph.guard.limit.Budget;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.guard.limit.Turns;
import org.talegraph.guard.limit.Watchdog;
import org.talegraph.triples.TripleIndex;

/** Runs queries within the limits. One guard serves a whole process, since memory is shared. */
public final class Guard implements AutoCloseable {
  private final QueryLimits limits;
  private final Turns turns;
  private final Watchdog watchdog;
  private final LongAdder fallbacks = new LongAdder();

  public Guard(QueryLimits limits) {
    this.limits = limits;
    this.turns = new Turns(limits);
    this.watchdog = new Watchdog(limits);
  }

  public QueryLimits limits() {
    return limits;
  }

  /** How many queries had a part that the engine left to ARQ. */
  public long fallbacks() {
    return fallbacks.sum();
  }

  /**
   * Runs a query on the calling thread, which must be able to read {@code dataset}. If it passes a
   * limit, even while {@code reader} is at work, the error names that limit and nothing is
   * returned.
   *
   * @param query is asked for when its turn has come, since parsing takes time and memory too
   * @param binder changes the algebra before it is planned
   * @param time a time limit, which counts only if it is below the configured one
   */
  public <T> T run(
      Supplier<Query> query,
      UnaryOperator<Op> binder,
      Target target,
      Duration time,
      Function<Result, T> reader) {
    Duration allowed = time.compareTo(limits.time()) < 0 ? time : limits.time();
    turns.take();
    Budget budget = new Budget(limits, allowed, limits.queryMemory());
    try {
      watchdog.watch(budget);
      return runWithin(budget, query.get(), binder, target, reader);
    } catch (OutOfMemoryError e) {
      Watchdog.stopForMemory(budget);
      throw budget.reason();
    } finally {
      watchdog.forget(budget);
      fallbacks.add(budget.fellBack() ? 1 : 0);
      turns.pass();
    }
  }

  /** Gives the same answers as {@link #run}, but takes all the time and memory that it needs. */
  public static <T> T runTrusted(
      QueryLimits limits,
      Query query,
      UnaryOperator<Op> binder,
      DatasetGraph dataset,
      Function<Result, T> reader) {
    // The clock is the watchdog's, and none watches this budget.
    Budget unwatched = new Budget(limits, limits.time(), Long.MAX_VALUE);
    Target target = new Target(dataset, Optional.empty(), MagicPredicates.WITHOUT_INDEX);
    return runWithin(unwatched, query, binder, target, reader);
  }

  /** Refuses a query that calls a function which is not allowed, without running it. */
  public static void checkFunctions(QueryLimits limits, Query query) {
    GuardedExpressions.in(Algebra.compile(query), new Budget(limits, limits.time(), 0));
  }

  @Override
  public void close() {
    watchdog.close();
  }

  private static <T> T runWithin(
      Budget budget,
      Query query,
      UnaryOperator<Op> binder,
      Target target,
      Function<Result, T> reader) {
    // With FROM, the default graph is another than the release.
    Optional<TripleIndex> index = target.index().filter(any -> !query.hasDatasetDescription());
    RewriteFactory planner = context -> op -> plan(binder.apply(op), context, budget);
    try (QueryExec execution =
        QueryExec.dataset(target.dataset())
            .query(query)
            .set(ARQConstants.sysOptimizerFactory, planner)
            .set(ARQConstants.sysOpExecutorFactory, GuardedExecutor.factory(budget, index))
            .set(ARQConstants.registryFunctions, AllowedFunctions.INSTANCE)
            .set(ARQConstants.registryPropertyFunctions, target.magic())
            .set(ARQConstants.symCancelQuery, budget.cancelSignal())
            .set(ARQ.httpServiceAllowed, false)
            .build()) {
      T answer = reader.apply(result(execution, budget));
      // An expression may have swallowed the stop, and with it a row.
      budget.check();
      return answer;
    } catch (QueryCancelledException e) {
      // The first reason stands; a stop that has none came from a full heap.
      Watchdog.stopForMemory(budget);
      throw budget.reason();
    } catch (StackOverflowError e) {
      throw QueryText.tooDeep();
    } catch (QueryBuildException | ExprException e) {
      throw new TalegraphException(Kind.INVALID, "The query cannot run: " + e.getMessage(), e);
    } catch (QueryExecException e) {
      // ARQ wraps what is thrown inside a nested pattern.
      TalegraphException own = ExceptionUtils.throwableOfType(e, TalegraphException.class);
      throw own == null ? e : own;
    }
  }

  private static Op plan(Op op, Context context, Budget budget) {
    if (PatternCount.of(op) > budget.limits().patterns()) {
      throw QueryText.tooManyPatterns(budget.limits());
    }
    return new Optimiser(context).rewrite(GuardedExpressions.in(op, budget));
  }

  private static Result result(QueryExec execution, Budget budget) {
    Query query = execution.getQuery();
    if (query.isSelectType()) {
      return new Result.Rows(execution.select());
    }
    if (query.isAskType()) {
      return new Result.Truth(execution.ask());
    }
    Graph graph = GraphFactory.createDefaultGraph();
    Graph counted = new WatchedGraph(graph, budget);
    if (query.isDescribeType()) {
      execution.describe(counted);
    } else {
      execution.construct(counted);
    }
    return new Result.Triples(graph);
  }
}
