package org.talegraph.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.sparql.path.Path;
import org.talegraph.engine.join.PathJoin;
import org.talegraph.engine.join.PathWalker;
import org.talegraph.engine.join.Place;
import org.talegraph.engine.join.TripleLookup;
import org.talegraph.engine.plan.Pipeline;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Slots;

/**
 * The steps of a pipeline while it is compiled. How far a path may move is known only once all of
 * them are.
 */
final class Group {
  /**
   * One step to be.
   *
   * @param subject the variable that it can bind only to the subject of a triple, or -1
   * @param step makes it, given the other members
   */
  record Member(Slots writes, int subject, Function<List<Member>, Step> step) {}

  private final Inflow inflow;
  private final Execution run;
  private final List<Member> members = new ArrayList<>();

  Group(Inflow inflow, Execution run) {
    this.inflow = inflow;
    this.run = run;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  List<Member> members() {
    return List.copyOf(members);
  }

  /** The variables that the rows so far may bind. */
  Slots written() {
    return members.stream().map(Member::writes).reduce(Slots.NONE, Slots::or);
  }

  void add(Step step) {
    add(step, -1);
  }

  void addAll(List<Member> more) {
    members.addAll(more);
  }

  void replace(List<Member> others) {
    members.clear();
    members.addAll(others);
  }

  void replaceBy(Source source) {
    members.clear();
    add(source);
  }

  void addPattern(Place subject, Place predicate, Place object) {
    add(TripleLookup.step(subject, predicate, object, inflow.probe(), run), subject.slot());
  }

  void addPath(Place subject, Path path, Place object) {
    Slots ends = Slots.of(subject.slot(), object.slot());
    members.add(
        new Member(
            ends,
            -1,
            all -> {
              Uses uses =
                  isJoin(subject, path, object, all)
                      ? Uses.joining(ends)
                      : new Uses(Slots.NONE, ends, ends, false);
              return new PathJoin(subject, path, object, uses, inflow.probe(), run);
            }));
  }

  Pipeline pipeline() {
    return new Pipeline(
        members.stream().map(member -> member.step.apply(members)).toList(), run.meter());
  }

  private void add(Step step, int subject) {
    members.add(new Member(step.uses().writes(), subject, all -> step));
  }

  /**
   * Whether a path gives the same rows whichever of its ends is bound first. In ARQ it need not: a
   * bound end matches a literal by value, and an empty path leads from a term that is not in the
   * graph only if that term is given.
   */
  private boolean isJoin(Place subject, Path path, Place object, List<Member> all) {
    if (isResource(object, all)) {
      return true;
    }
    boolean onlyItBinds =
        !inflow.bound().has(object.slot())
            && all.stream().filter(member -> member.writes.has(object.slot())).count() == 1;
    return onlyItBinds && (isResource(subject, all) || !PathWalker.mayBeEmpty(path));
  }

  /** Whether it is a resource of the graph in every row that comes out. */
  private boolean isResource(Place place, List<Member> all) {
    return place.isVariable()
        ? all.stream().anyMatch(member -> member.subject == place.slot())
        : run.terms().isResource(place.term()) && run.index().isNode(place.term());
  }
}
