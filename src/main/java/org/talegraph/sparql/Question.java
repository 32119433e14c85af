package org.talegraph.sparql;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.talegraph.store.OpenRelease;

/**
 * A query, and what it is put to. It is used once, while its release is leased.
 *
 * @param side the named graph that the query sees beside the release
 * @param binder puts the values of parameters into the query's algebra
 * @param time a time limit that the client asked for
 */
public record Question(
    OpenRelease release,
    Supplier<Query> query,
    Optional<SideGraph> side,
    UnaryOperator<Op> binder,
    Optional<Duration> time) {

  /** A question to the release alone. */
  public static Question of(OpenRelease release, Supplier<Query> query) {
    return new Question(
        release, query, Optional.empty(), UnaryOperator.identity(), Optional.empty());
  }

  public Question seeing(Optional<SideGraph> graph) {
    return new Question(release, query, graph, binder, time);
  }

  public Question boundBy(UnaryOperator<Op> values) {
    return new Question(release, query, side, values, time);
  }

  Question within(Optional<Duration> limit) {
    return new Question(release, query, side, binder, limit);
  }
}
