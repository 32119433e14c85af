package org.talegraph.engine.row;

/**
 * Positions sorted by the group that each belongs to.
 *
 * @param starts where the members of each group begin, and last where they all end
 */
@SuppressWarnings("ArrayRecordComponent")
public record Groups(int[] starts, int[] members) {
  /** Groups the first {@code count} positions, each into the group that {@code numbers} gives. */
  public static Groups of(int[] numbers, int count, int groups) {
    int[] starts = new int[groups + 1];
    for (int i = 0; i < count; i++) {
      starts[numbers[i] + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    int[] next = starts.clone();
    int[] members = new int[count];
    for (int i = 0; i < count; i++) {
      members[next[numbers[i]]++] = i;
    }
    return new Groups(starts, members);
  }
}
