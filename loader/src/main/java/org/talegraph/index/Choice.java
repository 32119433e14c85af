package org.talegraph.index;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What was chosen in one facet.
 *
 * @param unknown the typed values that no record has
 */
record Choice(FacetColumn column, BitSet ordinals, Set<String> unknown) {

  static Choice of(FacetColumn column, List<String> typed) {
    Choice choice = new Choice(column, new BitSet(), new LinkedHashSet<>());
    for (String value : typed) {
      List<Integer> found =
          value.equals(Selection.NONE)
              ? List.of(column.missing())
              : column.dictionary().resolve(value);
      found.forEach(choice.ordinals::set);
      if (found.isEmpty()) {
        choice.unknown.add(value);
      }
    }
    return choice;
  }
}
