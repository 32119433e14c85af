package org.talegraph.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The located places of a release. Thread-safe. */
public final class Atlas {
  /** A place; its {@code number} counts from 0, with gaps. */
  public record Pin(int number, double latitude, double longitude, FieldValue place) {}

  private final FacetColumn column;
  private final List<Pin> pins = new ArrayList<>();
  private final FixedBitSet located;

  Atlas(FacetColumn column) {
    this.column = column;
    for (int ordinal = 0; ordinal < column.missing(); ordinal++) {
      FieldValue value = column.dictionary().get(ordinal).value();
      List<String> parts = List.of((value.value() + "  ").split(" ", 3));
      double latitude = Box.degrees(parts.get(0));
      double longitude = Box.degrees(parts.get(1));
      if (Box.isOnEarth(latitude, longitude)) {
        String iri = value.iri() != null ? value.iri() : StringUtils.stripToNull(parts.get(2));
        String label =
            value.label().equals(value.value()) ? latitude + ", " + longitude : value.label();
        pins.add(
            new Pin(
                ordinal,
                latitude,
                longitude,
                new FieldValue(value.value(), label, iri, value.otherScript())));
      }
    }
    located = column.recordsWith(within(null).ordinals());
  }

  public List<Pin> pins() {
    return Collections.unmodifiableList(pins);
  }

  /** With no box, all of them. */
  Choice within(@Nullable Box box) {
    Choice choice = Choice.of(column, List.of());
    pins.stream().filter(pin -> isIn(box, pin)).forEach(pin -> choice.ordinals().set(pin.number));
    return choice;
  }

  /** Hands over each place in the box that some of the records have, with their number. */
  void count(FixedBitSet records, @Nullable Box box, ObjIntConsumer<Pin> taker) {
    int[] counts = column.count(records);
    for (Pin pin : pins) {
      if (counts[pin.number] > 0 && isIn(box, pin)) {
        taker.accept(pin, counts[pin.number]);
      }
    }
  }

  int located(FixedBitSet records) {
    return (int) FixedBitSet.intersectionCount(records, located);
  }

  private static boolean isIn(@Nullable Box box, Pin pin) {
    return box == null || box.holds(pin.latitude, pin.longitude);
  }
}
