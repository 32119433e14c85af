package org.talegraph.folktale.corpus;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers how texts were read, since an index repeats its cells from row to row. */
public final class Memo<V> {
  private static final int MOST_REMEMBERED = 100_000;

  private final Map<String, V> results = new HashMap<>();
  private final Function<String, V> reader;

  public Memo(Function<String, V> reader) {
    this.reader = reader;
  }

  public V get(String text) {
    if (results.size() > MOST_REMEMBERED) {
      results.clear();
    }
    return results.computeIfAbsent(text, reader);
  }
}
