package org.talegraph.rdf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;

/**
 * A graph in memory at 32 bytes a triple, with each term held once. It tells {@code 0.5} from
 * {@code 0.50}. Any number of threads may read it while none writes.
 *
 * <p>A triple is linked to the one before it with the same subject, predicate and object. For a
 * term with many triples it is also linked to the one with the same term and predicate. A triple
 * that is deleted stays linked, and is passed over.
 */
public final class CompactGraph extends GraphBase {
  private static final int SUBJECT = 0;
  private static final int PREDICATE = 1;
  private static final int OBJECT = 2;

  /**
   * The link for a place lies this far behind its term, and that for a place and predicate twice as
   * far.
   */
  private static final int LINK = 3;

  private static final int CELLS = 8;
  private static final int PAGE_BITS = 12;

  /** A term with fewer triples is searched by going through them all. */
  private static final int CROWD = 48;

  private final TermNumbers terms = new TermNumbers();

  /** The triples, numbered from 1. Pages spare the copying of one vast array. */
  private int[][] pages = new int[1][];

  /**
   * For each term and place, the latest triple, and after the three how often it is subject and
   * object.
   */
  private int[][] latest = new int[1][];

  private final Map<Long, int[]> latestOfCrowded = new HashMap<>();
  private final BitSet deleted = new BitSet();
  private int added;
  private int size;

  @Override
  public void performAdd(Triple triple) {
    int s = number(triple.getSubject());
    int p = number(triple.getPredicate());
    int o = number(triple.getObject());
    if (position(s, p, o) != 0) {
      return;
    }
    int at = ++added;
    pages = withRoom(pages, at);
    set(pages, at, SUBJECT, s);
    set(pages, at, PREDICATE, p);
    set(pages, at, OBJECT, o);
    for (int place = SUBJECT; place <= OBJECT; place++) {
      link(at, place);
    }
    size++;
  }

  @Override
  public void performDelete(Triple triple) {
    int at = position(triple);
    if (at != 0) {
      deleted.set(at);
      size--;
    }
  }

  @Override
  protected int graphBaseSize() {
    return size;
  }

  @Override
  protected boolean graphBaseContains(Triple triple) {
    return triple.isConcrete() ? position(triple) != 0 : graphBaseFind(triple).hasNext();
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    int s = wanted(pattern.getSubject());
    int p = wanted(pattern.getPredicate());
    int o = wanted(pattern.getObject());
    if ((s | p | o) < 0) {
      return NiceIterator.emptyIterator();
    }
    if (s != 0 && (o == 0 || degree(s, SUBJECT) <= degree(o, OBJECT))) {
      return new Found(start(s, SUBJECT, p), linkOf(s, SUBJECT, p), s, p, o);
    }
    if (o != 0) {
      return new Found(start(o, OBJECT, p), linkOf(o, OBJECT, p), s, p, o);
    }
    return p != 0
        ? new Found(get(latest, p, PREDICATE), PREDICATE + LINK, 0, p, 0)
        : new Found(added, -1, 0, 0, 0);
  }

  /** The terms by their numbers, which start at 0 here. Some may be in no triple any more. */
  public List<Node> terms() {
    return terms.all();
  }

  /**
   * The subject, predicate and object of one triple after another, as positions in {@link #terms}.
   */
  public int[] cells() {
    int[] cells = new int[3 * size];
    int cell = 0;
    for (int at = deleted.nextClearBit(1); at <= added; at = deleted.nextClearBit(at + 1)) {
      for (int place = SUBJECT; place <= OBJECT; place++) {
        cells[cell++] = get(pages, at, place) - 1;
      }
    }
    return cells;
  }

  private int number(Node term) {
    int number = terms.add(term);
    latest = withRoom(latest, number);
    return number;
  }

  /** 0 for any term, and -1 for one that the graph lacks. */
  private int wanted(Node term) {
    return term.isConcrete() ? terms.find(term) : 0;
  }

  private int position(Triple triple) {
    int s = terms.find(triple.getSubject());
    int p = terms.find(triple.getPredicate());
    int o = terms.find(triple.getObject());
    return (s | p | o) < 0 ? 0 : position(s, p, o);
  }

  /** Goes along the subject's triples and the object's together, until one has no more. */
  private int position(int s, int p, int o) {
    boolean both = degree(s, SUBJECT) >= CROWD;
    int ofSubject = start(s, SUBJECT, p);
    int ofObject = both || degree(o, OBJECT) == 0 ? start(o, OBJECT, p) : -1;
    while (ofSubject != 0 && ofObject != 0) {
      if (matches(ofSubject, s, p, o)) {
        return ofSubject;
      }
      if (both && matches(ofObject, s, p, o)) {
        return ofObject;
      }
      ofSubject = get(pages, ofSubject, linkOf(s, SUBJECT, p));
      ofObject = both ? get(pages, ofObject, linkOf(o, OBJECT, p)) : -1;
    }
    return 0;
  }

  private boolean matches(int at, int s, int p, int o) {
    return (p == 0 || get(pages, at, PREDICATE) == p)
        && (o == 0 || get(pages, at, OBJECT) == o)
        && (s == 0 || get(pages, at, SUBJECT) == s)
        && !deleted.get(at);
  }

  private void link(int at, int place) {
    int term = get(pages, at, place);
    set(pages, at, place + LINK, get(latest, term, place));
    set(latest, term, place, at);
    if (place == PREDICATE) {
      return;
    }
    int degree = degree(term, place) + 1;
    set(latest, term, place + LINK, degree);
    if (degree > CROWD) {
      linkByPredicate(at, place);
    } else if (degree == CROWD) {
      IntStream.iterate(at, earlier -> earlier != 0, earlier -> get(pages, earlier, place + LINK))
          .sorted()
          .forEach(earlier -> linkByPredicate(earlier, place));
    }
  }

  private void linkByPredicate(int at, int place) {
    int[] head =
        latestOfCrowded.computeIfAbsent(
            key(get(pages, at, place), place, get(pages, at, PREDICATE)), key -> new int[1]);
    set(pages, at, crowdedLink(place), head[0]);
    head[0] = at;
  }

  private int start(int term, int place, int predicate) {
    if (predicate == 0 || degree(term, place) < CROWD) {
      return get(latest, term, place);
    }
    int[] head = latestOfCrowded.get(key(term, place, predicate));
    return head == null ? 0 : head[0];
  }

  private int linkOf(int term, int place, int predicate) {
    return predicate == 0 || degree(term, place) < CROWD ? place + LINK : crowdedLink(place);
  }

  private int degree(int term, int place) {
    return get(latest, term, place + LINK);
  }

  private static int crowdedLink(int place) {
    return place == SUBJECT ? CELLS - 2 : CELLS - 1;
  }

  /** The odd factor keeps keys apart, and spreads their hashes. */
  private static long key(int term, int place, int predicate) {
    return ((long) term << Integer.SIZE | (long) predicate << 1 | place / OBJECT)
        * 0x9E3779B97F4A7C15L;
  }

  private static int get(int[][] table, int row, int cell) {
    return table[row >> PAGE_BITS][(row & ((1 << PAGE_BITS) - 1)) * CELLS + cell];
  }

  private static void set(int[][] table, int row, int cell, int value) {
    table[row >> PAGE_BITS][(row & ((1 << PAGE_BITS) - 1)) * CELLS + cell] = value;
  }

  private static int[][] withRoom(int[][] table, int row) {
    int page = row >> PAGE_BITS;
    int[][] larger = page < table.length ? table : Arrays.copyOf(table, 2 * page);
    if (larger[page] == null) {
      larger[page] = new int[CELLS << PAGE_BITS];
    }
    return larger;
  }

  /** The latest triples come first, so those that are added meanwhile are not met. */
  private final class Found extends NiceIterator<Triple> {
    private final int link;
    private final int s;
    private final int p;
    private final int o;
    private int at;

    /** Without a link, it goes through every triple. */
    Found(int start, int link, int s, int p, int o) {
      this.at = start;
      this.link = link;
      this.s = s;
      this.p = p;
      this.o = o;
    }

    @Override
    public boolean hasNext() {
      while (at != 0 && !matches(at, s, p, o)) {
        advance();
      }
      return at != 0;
    }

    @Override
    public Triple next() {
      ensureHasNext();
      Triple triple = Triple.create(term(SUBJECT), term(PREDICATE), term(OBJECT));
      advance();
      return triple;
    }

    private Node term(int place) {
      return terms.get(get(pages, at, place));
    }

    private void advance() {
      at = link < 0 ? at - 1 : get(pages, at, link);
    }
  }
}
