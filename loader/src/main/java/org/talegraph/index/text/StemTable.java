package org.talegraph.index.text;

import java.util.Arrays;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * The stems of the words met while indexing. Its look-ups number in the tens of millions, and wait
 * mostly for memory, so a word and its stem lie side by side in one array: that takes two reads
 * where a map of strings takes six. For one thread.
 */
public final class StemTable {
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int MOST_SLOTS = 1 << 21;
  private static final int SPREAD = 0x9E3779B9;

  /** A word's hash in the high half, and its place in the pool in the low; 0 is empty. */
  private long[] slots = new long[FIRST_SLOTS];

  /** For each word: its length, its characters, its stem's length, its stem's characters. */
  private char[] pool = new char[FIRST_SLOTS];

  private int used = 1;
  private int count;
  private final Stemmer stemmer;

  public StemTable(Stemmer stemmer) {
    this.stemmer = stemmer;
  }

  /** Sets {@code term} to the stem of that word of {@code text}. */
  public void stem(String text, Words.Span span, CharTermAttribute term) {
    int length = Math.min(span.end() - span.start(), Words.LONGEST_WORD);
    char[] word = term.resizeBuffer(length);
    text.getChars(span.start(), span.start() + length, word, 0);
    int stem = find(word, length) + 1 + length;
    term.copyBuffer(pool, stem + 1, pool[stem]);
  }

  private int find(char[] word, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash + word[i]) * SPREAD;
    }
    for (int slot = first(hash); slots[slot] != 0; slot = next(slot)) {
      int place = (int) slots[slot];
      if (hashIn(slots[slot]) == hash
          && Arrays.equals(pool, place + 1, place + 1 + pool[place], word, 0, length)) {
        return place;
      }
    }
    return add(new String(word, 0, length), hash);
  }

  private int add(String word, int hash) {
    if (++count > slots.length / 2) {
      makeRoom();
    }
    int place = used;
    append(word);
    append(stemmer.stemOnce(word));
    put((long) hash << Integer.SIZE | place);
    return place;
  }

  /** Doubles the table, or at its largest starts afresh. */
  private void makeRoom() {
    long[] full = slots;
    if (full.length == MOST_SLOTS) {
      Arrays.fill(slots, 0);
      used = 1;
      count = 1;
    } else {
      slots = new long[full.length * 2];
      Arrays.stream(full).filter(entry -> entry != 0).forEach(this::put);
    }
  }

  private void append(String text) {
    if (used + 1 + text.length() > pool.length) {
      pool = Arrays.copyOf(pool, 2 * (used + 1 + text.length()));
    }
    pool[used++] = (char) text.length();
    text.getChars(0, text.length(), pool, used);
    used += text.length();
  }

  private void put(long entry) {
    int slot = first(hashIn(entry));
    while (slots[slot] != 0) {
      slot = next(slot);
    }
    slots[slot] = entry;
  }

  private static int hashIn(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  /** The high bits of the hash, which are the well-mixed ones. */
  private int first(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int next(int slot) {
    return (slot + 1) & (slots.length - 1);
  }
}
