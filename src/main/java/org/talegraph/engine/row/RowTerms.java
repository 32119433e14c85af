package org.talegraph.engine.row;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.NodeCmp;
import org.jspecify.annotations.Nullable;
import org.talegraph.order.Moments;
import org.talegraph.triples.Ordinal;
import org.talegraph.triples.TermIndex;
import org.talegraph.triples.TermKind;

/**
 * The terms of one query: those of the release, and above their numbers those that it names or
 * computes. Each term has one number. Several threads may read, while none adds.
 */
public final class RowTerms {
  /** What {@link #stored} gives for a term that the release lacks. */
  public static final int ABSENT = -1;

  private static final int TERM_BYTES = 240;

  private static final class Computed {
    final Node node;
    final int ordinal;
    final int kind;
    @Nullable NodeValue value;
    @Nullable NodeValue sortKey;
    int respelled;

    Computed(Node node, int kind) {
      this.node = node;
      this.ordinal = Ordinal.of(node);
      this.kind = kind;
    }
  }

  private final TermIndex index;
  private final int lastStored;
  private final Meter meter;
  private final List<Computed> computed = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Long, Integer> integers = new HashMap<>();

  private final Map<TermKind, Integer> kindNumbers = new HashMap<>();
  private final BitSet byText = new BitSet();
  private final BitSet resources = new BitSet();
  private final int stringKind;
  private final int yes;
  private final int no;

  public RowTerms(TermIndex index, Meter meter) {
    this.index = index;
    this.lastStored = index.size();
    this.meter = meter;
    index.kinds().forEach(this::kindNumber);
    this.stringKind = kindNumber(TermKind.STRING);
    this.yes = id(NodeValue.TRUE.asNode());
    this.no = id(NodeValue.FALSE.asNode());
  }

  /** The number of a term; 0 for none. */
  public int id(@Nullable Node term) {
    if (term == null) {
      return 0;
    }
    Integer known = numbers.get(term);
    int id = known != null ? known : index.find(term);
    if (id == 0) {
      meter.hold(TERM_BYTES + (long) Character.BYTES * TermKind.textOf(term).length());
      computed.add(new Computed(term, kindNumber(TermKind.of(term))));
      id = lastStored + computed.size();
      numbers.put(term, id);
    }
    return id;
  }

  public int of(boolean truth) {
    return truth ? yes : no;
  }

  public int of(long integer) {
    return integers.computeIfAbsent(integer, number -> id(NodeValue.makeInteger(number).asNode()));
  }

  /**
   * The number of a term as TDB2 spells it, whether or not the release has it: that of 1 for 01.
   */
  public int respelled(int id) {
    if (id <= lastStored) {
      return id;
    }
    Computed term = computed(id);
    if (term.respelled == 0) {
      term.respelled = id(TermIndex.asStored(term.node));
    }
    return term.respelled;
  }

  /** The number under which a pattern finds a term. It is 0 for 0. */
  public int stored(int id) {
    int spelled = respelled(id);
    return spelled <= lastStored ? spelled : ABSENT;
  }

  public Node node(int id) {
    return id <= lastStored ? index.node(id) : computed(id).node;
  }

  public NodeValue value(int id) {
    if (id <= lastStored) {
      return index.value(id);
    }
    Computed term = computed(id);
    NodeValue value = term.value;
    if (value == null) {
      value = TermKind.of(term.node).value(term.node);
      term.value = value;
    }
    return value;
  }

  public int ordinal(int id) {
    return id <= lastStored ? index.ordinal(id) : computed(id).ordinal;
  }

  /** Terms have the same number here if they differ only in their text. */
  public int kind(int id) {
    return id <= lastStored ? index.kind(id) : computed(id).kind;
  }

  public boolean isResource(int id) {
    return resources.get(kind(id));
  }

  public boolean isString(int id) {
    return kind(id) == stringKind;
  }

  /** Whether two terms are of one kind that {@linkplain TermKind#goesByText goes by its text}. */
  public boolean goByText(int one, int other) {
    int kind = kind(one);
    return kind == kind(other) && byText.get(kind);
  }

  /** The order of {@code ORDER BY}, in which 0 comes first. */
  public int compare(int one, int other) {
    if (one == other || one == 0 || other == 0) {
      return Integer.compare(one, other);
    }
    if (one <= lastStored && other <= lastStored) {
      return Integer.compare(index.rank(one), index.rank(other));
    }
    if (ordinal(one) != ordinal(other) && Ordinal.comparable(ordinal(one), ordinal(other))) {
      return Integer.compare(ordinal(one), ordinal(other));
    }
    meter.check();
    return goByText(one, other)
        ? text(one).compareTo(text(other))
        : BindingComparator.compareNodesRaw(sortKey(one), sortKey(other));
  }

  /** The order by spelling alone, with which ARQ breaks ties. */
  public int compareSpelling(int one, int other) {
    if (one == other || one == 0 || other == 0 || (one <= lastStored && other <= lastStored)) {
      return Integer.compare(one, other);
    }
    return NodeCmp.compareRDFTerms(node(one), node(other));
  }

  private String text(int id) {
    return id <= lastStored ? index.text(id) : TermKind.textOf(computed(id).node);
  }

  private @Nullable NodeValue sortKey(int id) {
    if (id <= lastStored) {
      return Moments.sortKey(value(id));
    }
    Computed term = computed(id);
    if (term.sortKey == null) {
      term.sortKey = Moments.sortKey(value(id));
    }
    return term.sortKey;
  }

  private Computed computed(int id) {
    return computed.get(id - lastStored - 1);
  }

  private int kindNumber(TermKind kind) {
    return kindNumbers.computeIfAbsent(
        kind,
        fresh -> {
          byText.set(kindNumbers.size(), fresh.goesByText());
          resources.set(kindNumbers.size(), fresh.namesResource());
          return kindNumbers.size();
        });
  }
}
