package org.talegraph.triples;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.tdb2.store.NodeId;
import org.jspecify.annotations.Nullable;
import org.talegraph.json.Json;

/**
 * The terms of a release, numbered from 1 in the order of {@link NodeCmp#compareRDFTerms}. They are
 * the terms that TDB2 gives back, which keeps numbers and dates by value. Thread-safe.
 */
public final class TermIndex {
  private static final int MOST_VALUES = 1 << 15;
  private static final int LONGEST_KEPT = 64;

  private record Parsed(int id, NodeValue value) {}

  private final List<TermKind> kinds;
  private final List<Function<String, Node>> makers;
  private final IntBuffer kindNumbers;
  private final IntBuffer ordinals;
  private final IntBuffer ranks;
  private final IntBuffer hashTable;
  private final TermTexts texts;
  private final boolean[] goesByText;

  /** Jena takes microseconds to parse a date. Threads may overwrite each other's entries. */
  private SoftReference<@Nullable Parsed[]> parsed = new SoftReference<>(null);

  TermIndex(Iterator<ByteBuffer> sections) throws IOException {
    kinds =
        List.of(Json.MAPPER.readValue(sections.next().asCharBuffer().toString(), TermKind[].class));
    makers = kinds.stream().map(TermKind::maker).toList();
    goesByText = new boolean[kinds.size()];
    for (int kind = 0; kind < goesByText.length; kind++) {
      goesByText[kind] = kinds.get(kind).goesByText();
    }
    kindNumbers = sections.next().asIntBuffer();
    ordinals = sections.next().asIntBuffer();
    ranks = sections.next().asIntBuffer();
    hashTable = sections.next().asIntBuffer();
    texts = new TermTexts(sections);
  }

  static void write(List<Node> terms, Sections file) throws IOException {
    Map<TermKind, Integer> kinds = new LinkedHashMap<>();
    int[] kindNumbers =
        column(terms, term -> kinds.computeIfAbsent(TermKind.of(term), kind -> kinds.size()));
    String json = Json.MAPPER.writeValueAsString(kinds.keySet());
    for (int i = 0; i < json.length(); i++) {
      file.putChar(json.charAt(i));
    }
    file.end();
    file.write(kindNumbers);
    file.write(column(terms, Ordinal::of));
    file.write(Ranks.of(terms, kindNumbers, List.copyOf(kinds.keySet())));
    file.write(hashTable(terms));
    TermTexts.write(terms, file);
  }

  /** The term that TDB2 gives back for this one: {@code 0.5} for {@code 0.50}. */
  public static Node asStored(Node term) {
    NodeId inline = term.isLiteral() ? NodeId.inline(term) : null;
    return inline == null ? term : NodeId.extract(inline);
  }

  /** The highest number. */
  public int size() {
    return ranks.limit() - 1;
  }

  /** The number of exactly this term, or 0. */
  public int find(Node term) {
    String text = TermKind.textOf(term);
    TermKind kind = TermKind.of(term);
    int mask = hashTable.limit() - 1;
    for (int at = hash(text) & mask; ; at = (at + 1) & mask) {
      int id = hashTable.get(at);
      if (id == 0 || (kinds.get(kind(id)).equals(kind) && texts.text(id).equals(text))) {
        return id;
      }
    }
  }

  public String text(int id) {
    return texts.text(id);
  }

  public Node node(int id) {
    return makers.get(kind(id)).apply(texts.text(id));
  }

  public NodeValue value(int id) {
    if (goesByText[kind(id)]) {
      return kinds.get(kind(id)).value(node(id));
    }
    @Nullable Parsed[] entries = parsed.get();
    if (entries == null) {
      entries = new Parsed[Math.min(MOST_VALUES, size())];
      parsed = new SoftReference<>(entries);
    }
    Parsed entry = entries[id % entries.length];
    if (entry == null || entry.id != id) {
      Node term = node(id);
      entry = new Parsed(id, NodeValue.makeNode(term));
      if (term.getLiteralLexicalForm().length() <= LONGEST_KEPT) {
        entries[id % entries.length] = entry;
      }
    }
    return entry.value;
  }

  /** A position in {@link #kinds}. */
  public int kind(int id) {
    return kindNumbers.get(id);
  }

  public List<TermKind> kinds() {
    return kinds;
  }

  public int ordinal(int id) {
    return ordinals.get(id);
  }

  /** Its place under {@code ORDER BY}. Terms that tie share one, and that of 0 is the lowest. */
  public int rank(int id) {
    return ranks.get(id);
  }

  private static int[] column(List<Node> terms, ToIntFunction<Node> cell) {
    return IntStream.concat(IntStream.of(0), terms.stream().mapToInt(cell)).toArray();
  }

  private static int[] hashTable(List<Node> terms) {
    int[] table = new int[4 * Integer.highestOneBit(terms.size() + 1)];
    for (int id = 1; id <= terms.size(); id++) {
      int at = hash(TermKind.textOf(terms.get(id - 1)));
      while (table[at & (table.length - 1)] != 0) {
        at++;
      }
      table[at & (table.length - 1)] = id;
    }
    return table;
  }

  /** The language's specification fixes a string's hash, so it may be stored. */
  private static int hash(String text) {
    return (int) ((text.hashCode() * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
  }
}
