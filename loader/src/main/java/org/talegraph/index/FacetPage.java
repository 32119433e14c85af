package org.talegraph.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.talegraph.profile.Field.Use;

/**
 * Some values of a facet with their counts. The first page of an unsearched facet ends with the
 * selected values that it would otherwise lack, and then with {@link Selection#NONE}.
 *
 * @param total how many values have a count and match the prefix, on all pages
 */
public record FacetPage(int total, List<Count> counts) {
  /** How many records the selection would hold with this value as the facet's only choice. */
  public record Count(FieldValue value, int count, boolean selected) {}

  private static final FieldValue MISSING =
      new FieldValue(Selection.NONE, "Not stated", null, null);

  static FacetPage of(Choice choice, int[] counts, String prefix, long offset, int limit) {
    FacetColumn column = choice.column();
    IntPredicate matches =
        prefix.isBlank() ? ordinal -> true : column.dictionary().startingWith(prefix);
    boolean byCount = !column.field().is(Use.ORDERED);
    Greatest greatest = new Greatest((int) Math.min(offset + limit, counts.length));
    int total = 0;
    for (int ordinal = 0; ordinal < column.missing(); ordinal++) {
      if (counts[ordinal] > 0 && matches.test(ordinal)) {
        total++;
        greatest.offer(ordinal, byCount ? counts[ordinal] : 0);
      }
    }
    int[] page = greatest.drain().skip(offset).limit(limit).toArray();

    List<Count> listed = new ArrayList<>();
    BitSet unlisted = (BitSet) choice.ordinals().clone();
    unlisted.clear(column.missing());
    for (int ordinal : page) {
      listed.add(count(choice, counts, ordinal));
      unlisted.clear(ordinal);
    }
    if (offset == 0 && prefix.isBlank()) {
      unlisted.stream().forEach(ordinal -> listed.add(count(choice, counts, ordinal)));
      choice
          .unknown()
          .forEach(v -> listed.add(new Count(new FieldValue(v, v, null, null), 0, true)));
      Count missing = count(choice, counts, column.missing());
      if (missing.count() > 0 || missing.selected()) {
        listed.add(missing);
      }
    }
    return new FacetPage(total, listed);
  }

  private static Count count(Choice choice, int[] counts, int ordinal) {
    FacetColumn column = choice.column();
    FieldValue value =
        ordinal == column.missing() ? MISSING : column.dictionary().get(ordinal).value();
    return new Count(value, counts[ordinal], choice.ordinals().get(ordinal));
  }
}
