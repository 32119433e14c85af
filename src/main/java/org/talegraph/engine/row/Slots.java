package org.talegraph.engine.row;

import java.util.BitSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A set of variables, each by the number of its column. It never changes. */
public final class Slots {
  public static final Slots NONE = new Slots(new BitSet());

  private final BitSet bits;

  private Slots(BitSet bits) {
    this.bits = bits;
  }

  /** Negative numbers, which stand for no variable, are passed over. */
  public static Slots of(int... slots) {
    return NONE.with(slots);
  }

  public Slots with(int... slots) {
    BitSet more = (BitSet) bits.clone();
    for (int slot : slots) {
      if (slot >= 0) {
        more.set(slot);
      }
    }
    return new Slots(more);
  }

  public Slots or(Slots other) {
    return changed(BitSet::or, other);
  }

  public Slots and(Slots other) {
    return changed(BitSet::and, other);
  }

  public Slots minus(Slots other) {
    return changed(BitSet::andNot, other);
  }

  public boolean has(int slot) {
    return slot >= 0 && bits.get(slot);
  }

  public boolean meets(Slots other) {
    return bits.intersects(other.bits);
  }

  public boolean isEmpty() {
    return bits.isEmpty();
  }

  public int[] toArray() {
    int[] slots = new int[bits.cardinality()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = bits.nextSetBit(i == 0 ? 0 : slots[i - 1] + 1);
    }
    return slots;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slots slots && bits.equals(slots.bits);
  }

  @Override
  public int hashCode() {
    return bits.hashCode();
  }

  private Slots changed(BiConsumer<BitSet, BitSet> change, Slots other) {
    BitSet copy = (BitSet) bits.clone();
    change.accept(copy, other.bits);
    return new Slots(copy);
  }
}
