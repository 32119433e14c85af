package org.talegraph.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.talegraph.profile.Field;
import org.talegraph.record.Column;

/**
 * The ordinals of one field's values in each record, as flat arrays. A record with no value holds
 * {@link #missing()}, so that lacking a value is counted and chosen like having one.
 */
final class FacetColumn {
  private final Field field;
  private final Dictionary dictionary;
  private final int records;
  private final int[] ordinals;

  /** Where each record's ordinals start; empty if every record has exactly one. */
  private final int[] starts;

  private final int[] totals;

  private record Overview(int limit, FacetPage page) {}

  private static final class Tally {
    int records;
    int last = -1;
  }

  private volatile @Nullable Overview overview;

  FacetColumn(Field field, int records, DataInput in) throws IOException {
    this.field = field;
    this.records = records;
    this.dictionary = Dictionary.read(in, field.normaliser());
    this.ordinals = IntArrays.read(in);
    this.starts = IntArrays.read(in);
    this.totals = IntArrays.read(in);
  }

  static void write(Field field, Column column, int records, DataOutput out) throws IOException {
    int missing = column.values().size();
    IntStream.Builder ordinals = IntStream.builder();
    int[] starts = new int[records + 1];
    int[] totals = new int[missing + 1];
    for (int record = 0; record < records; record++) {
      int[] own = column.asShown(record);
      for (int ordinal : own.length == 0 ? new int[] {missing} : own) {
        ordinals.add(ordinal);
        totals[ordinal]++;
      }
      starts[record + 1] = starts[record] + Math.max(1, own.length);
    }
    Dictionary.write(field, column.values(), out);
    IntArrays.write(ordinals.build().toArray(), out);
    IntArrays.write(starts[records] == records ? new int[0] : starts, out);
    IntArrays.write(totals, out);
  }

  Field field() {
    return field;
  }

  Dictionary dictionary() {
    return dictionary;
  }

  int missing() {
    return dictionary.size();
  }

  List<Dictionary.Entry> of(int record) {
    List<Dictionary.Entry> values = new ArrayList<>(2);
    for (int i = start(record); i < start(record + 1); i++) {
      if (ordinals[i] != missing()) {
        values.add(dictionary.get(ordinals[i]));
      }
    }
    return values;
  }

  /** The records that have any of the chosen ordinals. */
  FixedBitSet recordsWith(BitSet chosen) {
    // A table of 0 and 1 keeps the loops free of branches that cannot be predicted.
    byte[] wanted = new byte[totals.length];
    chosen.stream().forEach(ordinal -> wanted[ordinal] = 1);
    long[] bits = new long[FixedBitSet.bits2words(records)];
    if (starts.length == 0) {
      for (int record = 0; record < records; record++) {
        bits[record >> 6] |= (long) wanted[ordinals[record]] << record;
      }
    } else {
      for (int record = 0; record < records; record++) {
        for (int i = starts[record]; i < starts[record + 1]; i++) {
          bits[record >> 6] |= (long) wanted[ordinals[i]] << record;
        }
      }
    }
    return new FixedBitSet(bits, records);
  }

  /** How many of the records have each ordinal. Never visits more than half of all records. */
  int[] count(FixedBitSet among) {
    boolean most = among.cardinality() > records / 2;
    int[] counts = most ? totals.clone() : new int[totals.length];
    int step = most ? -1 : 1;
    long[] words = among.getBits();
    for (int word = 0; word < words.length; word++) {
      for (long bits = most ? ~words[word] : words[word]; bits != 0; bits &= bits - 1) {
        int record = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (record >= records) {
          break;
        }
        for (int i = start(record), end = start(record + 1); i < end; i++) {
          counts[ordinals[i]] += step;
        }
      }
    }
    return counts;
  }

  /** How many records have a value of each group, in one pass. */
  <K> Map<K, Integer> countGroups(Function<FieldValue, Collection<K>> groupsOf) {
    Map<K, Tally> tallies = new HashMap<>();
    Tally[][] byOrdinal = new Tally[totals.length][0];
    for (int ordinal = 0; ordinal < missing(); ordinal++) {
      byOrdinal[ordinal] =
          groupsOf.apply(dictionary.get(ordinal).value()).stream()
              .map(group -> tallies.computeIfAbsent(group, any -> new Tally()))
              .toArray(Tally[]::new);
    }
    for (int record = 0; record < records; record++) {
      for (int i = start(record); i < start(record + 1); i++) {
        for (Tally tally : byOrdinal[ordinals[i]]) {
          tally.records += tally.last == record ? 0 : 1;
          tally.last = record;
        }
      }
    }
    return tallies.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, group -> group.getValue().records));
  }

  /** The first values over all records. Every visit starts there, so the latest such is kept. */
  FacetPage overview(int limit) {
    Overview kept = overview;
    if (kept == null || kept.limit() != limit) {
      kept = new Overview(limit, FacetPage.of(Choice.of(this, List.of()), totals, "", 0, limit));
      overview = kept;
    }
    return kept.page();
  }

  private int start(int record) {
    return starts.length == 0 ? record : starts[record];
  }
}
