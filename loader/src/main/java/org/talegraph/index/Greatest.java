package org.talegraph.index;

import java.util.stream.IntStream;
import org.apache.lucene.util.LongHeap;

/** Keeps the few items of greatest weight. Of two equal weights, the lower item wins. */
final class Greatest {
  private final LongHeap heap;

  Greatest(int capacity) {
    heap = new LongHeap(Math.max(1, capacity));
  }

  /** Neither number may be negative. */
  void offer(int item, int weight) {
    heap.insertWithOverflow((long) weight << Integer.SIZE | (Integer.MAX_VALUE - item));
  }

  /** Empties the heap into its items, the greatest first. */
  IntStream drain() {
    int[] items = new int[heap.size()];
    for (int i = items.length - 1; i >= 0; i--) {
      items[i] = Integer.MAX_VALUE - (int) heap.pop();
    }
    return IntStream.of(items);
  }
}
