package org.talegraph.engine.join;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Ints;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Tuples;
import org.talegraph.triples.Adjacency;
import org.talegraph.triples.Permutation;
import org.talegraph.vocabulary.JenaText;

/** Follows a property path through the index. */
public final class PathWalker {
  /** Gives the nodes that are reached from one, each as often as SPARQL counts it. */
  private interface Hop {
    void follow(int node, IntConsumer reached);
  }

  private final Execution run;

  PathWalker(Execution run) {
    this.run = run;
  }

  /** Whether the path is of SPARQL 1.1, and has no computed predicate in it. */
  public static boolean knows(Path path) {
    return switch (path) {
      case P_Path0 link -> !link.getNode().equals(JenaText.QUERY);
      case P_NegPropSet others -> true;
      case P_Seq both -> knows(both.getLeft()) && knows(both.getRight());
      case P_Alt either -> knows(either.getLeft()) && knows(either.getRight());
      case P_Path1 inner ->
          (inner instanceof P_Inverse
                  || inner instanceof P_ZeroOrOne
                  || inner instanceof P_ZeroOrMore1
                  || inner instanceof P_OneOrMore1)
              && knows(inner.getSubPath());
      default -> false;
    };
  }

  /** Whether the path leads from every node to itself. */
  public static boolean mayBeEmpty(Path path) {
    return switch (path) {
      case P_Seq both -> mayBeEmpty(both.getLeft()) && mayBeEmpty(both.getRight());
      case P_Alt either -> mayBeEmpty(either.getLeft()) || mayBeEmpty(either.getRight());
      case P_ZeroOrOne optional -> true;
      case P_ZeroOrMore1 any -> true;
      case P_Path1 inner -> mayBeEmpty(inner.getSubPath());
      default -> false;
    };
  }

  /** Adds the ends of the path from a node to a list. */
  ObjIntConsumer<Ints> ends(Path path, boolean forward) {
    Hop hop = hop(path, forward);
    return (ends, node) -> hop.follow(node, ends::add);
  }

  /** The nodes at which the path may begin. */
  int[] starts(Path path) {
    BitSet starts = new BitSet();
    if (mayBeEmpty(path) || !addStarts(path, true, starts)) {
      return IntStream.rangeClosed(1, run.index().terms().size())
          .filter(run.index()::isNode)
          .toArray();
    }
    return starts.stream().toArray();
  }

  /** False if it may begin anywhere. */
  private boolean addStarts(Path path, boolean forward, BitSet starts) {
    return switch (path) {
      case P_Path0 link -> {
        Adjacency links = links(link.getNode(), forward == link.isForward());
        for (int at = links.start(); at < links.end(); at++) {
          starts.set(links.key(at));
        }
        yield true;
      }
      case P_Seq both -> {
        Path first = forward ? both.getLeft() : both.getRight();
        Path second = forward ? both.getRight() : both.getLeft();
        yield addStarts(first, forward, starts)
            && (!mayBeEmpty(first) || addStarts(second, forward, starts));
      }
      case P_Alt either ->
          addStarts(either.getLeft(), forward, starts)
              && addStarts(either.getRight(), forward, starts);
      case P_Path1 inner ->
          addStarts(inner.getSubPath(), forward != inner instanceof P_Inverse, starts);
      default -> false;
    };
  }

  private Hop hop(Path path, boolean forward) {
    return switch (path) {
      case P_Path0 link -> link(link.getNode(), forward == link.isForward());
      case P_NegPropSet others ->
          either(except(others.getFwdNodes(), forward), except(others.getBwdNodes(), !forward));
      case P_Inverse inverse -> hop(inverse.getSubPath(), !forward);
      case P_Alt either -> either(hop(either.getLeft(), forward), hop(either.getRight(), forward));
      case P_Seq both -> {
        Hop first = hop(forward ? both.getLeft() : both.getRight(), forward);
        Hop second = hop(forward ? both.getRight() : both.getLeft(), forward);
        yield (node, reached) -> first.follow(node, middle -> second.follow(middle, reached));
      }
      case P_Path1 repeated ->
          closure(
              hop(repeated.getSubPath(), forward),
              !(repeated instanceof P_OneOrMore1),
              !(repeated instanceof P_ZeroOrOne));
      default -> throw new IllegalArgumentException("Not a path of SPARQL 1.1: " + path);
    };
  }

  private static Hop either(Hop one, Hop other) {
    return (node, reached) -> {
      one.follow(node, reached);
      other.follow(node, reached);
    };
  }

  private Hop link(Node property, boolean forward) {
    Adjacency links = links(property, forward);
    return (node, reached) -> {
      run.meter().check();
      long range = links.range(run.terms().stored(node));
      for (int at = Adjacency.from(range); at < Adjacency.to(range); at++) {
        reached.accept(links.value(at));
      }
    };
  }

  private Hop except(List<Node> properties, boolean forward) {
    Set<Integer> excluded =
        properties.stream().map(run.index().terms()::find).collect(Collectors.toSet());
    Permutation triples = forward ? run.index().bySubject() : run.index().byObject();
    return (node, reached) -> {
      run.meter().check();
      int from = run.terms().stored(node);
      if (from != RowTerms.ABSENT && !excluded.isEmpty()) {
        for (int at = triples.start(from); at < triples.start(from + 1); at++) {
          if (!excluded.contains(triples.second(at))) {
            reached.accept(triples.third(at));
          }
        }
      }
    };
  }

  private Hop closure(Hop step, boolean withStart, boolean repeats) {
    return (node, reached) -> {
      Tuples seen = new Tuples(1, run.meter());
      int[][] one = {{node}};
      IntConsumer visit =
          next -> {
            one[0][0] = next;
            seen.add(one, 1);
          };
      if (withStart) {
        visit.accept(node);
      }
      step.follow(node, visit);
      for (int i = withStart ? 1 : 0; repeats && i < seen.size(); i++) {
        step.follow(seen.get(i, 0), visit);
      }
      for (int i = 0; i < seen.size(); i++) {
        reached.accept(seen.get(i, 0));
      }
      seen.release();
    };
  }

  private Adjacency links(Node property, boolean forward) {
    return (forward ? run.index().forwards() : run.index().backwards())
        .of(run.index().terms().find(property));
  }
}
