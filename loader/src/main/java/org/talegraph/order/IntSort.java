package org.talegraph.order;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A stable merge sort of ints. Unlike the JDK's, it ends quietly where SPARQL's order is not
 * transitive.
 */
public final class IntSort {
  private IntSort() {}

  /** The numbers from 0 to below {@code count}, in the given order. */
  public static int[] positions(int count, IntBinaryOperator order) {
    int[] sorted = new int[count];
    Arrays.setAll(sorted, position -> position);
    sort(sorted.clone(), sorted, 0, count, order);
    return sorted;
  }

  private static void sort(int[] spare, int[] target, int from, int to, IntBinaryOperator order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle, order);
    sort(target, spare, middle, to, order);
    if (order.applyAsInt(spare[middle - 1], spare[middle]) <= 0) {
      System.arraycopy(spare, from, target, from, to - from);
      return;
    }
    int left = from;
    int right = middle;
    for (int at = from; at < to; at++) {
      boolean takeLeft =
          right == to || (left < middle && order.applyAsInt(spare[left], spare[right]) <= 0);
      target[at] = takeLeft ? spare[left++] : spare[right++];
    }
  }
}
