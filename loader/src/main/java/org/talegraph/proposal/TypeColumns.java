package org.talegraph.proposal;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.folktale.types.TypeIndexes;

/** Tells which index the codes of a column belong to. */
record TypeColumns(UsualHeaders headers, TypeIndexes indexes) {
  static final String TYPE = "type_code_1";

  /** The index that a header such as "ATU no." names. */
  Optional<String> indexIn(String header) {
    return indexes
        .named(header)
        .or(
            () ->
                UsualHeaders.wordsOf(header).stream()
                    .filter(word -> isAlone(word, header))
                    .flatMap(word -> indexes.named(word).stream())
                    .findFirst());
  }

  Guess guess(ColumnSample column) {
    Guess guess = Guess.of(column, TYPE);
    Optional<String> index = indexIn(column.header());
    long bare = column.cells().stream().filter(cell -> Character.isDigit(cell.charAt(0))).count();
    if (bare == 0 || index.equals(Optional.of("ATU"))) {
      return guess;
    }
    if (index.isPresent()) {
      return bare * 2 >= column.cells().size()
          ? guess.from(index.get() + " " + column.inBraces())
          : Guess.leftOut(column, "")
              .asking(
                  "it is left out, since its codes without a prefix would be read as ATU. Give each one, and map it as %s."
                      .formatted(TYPE));
    }
    String others =
        "For another index, such as ML, write %s: \"ML %s\".".formatted(TYPE, column.inBraces());
    return column.cells().stream().allMatch(StringUtils::isNumeric)
        ? Guess.leftOut(column, "")
            .asking(
                "nothing says what its numbers are, so it is left out. If they are ATU types, map it as %s. %s"
                    .formatted(TYPE, others))
        : guess.asking("a code without a prefix is read as ATU. " + others);
  }

  /** Whether the header's other words say no more than "number" or "type". */
  private boolean isAlone(String word, String header) {
    return UsualHeaders.wordsOf(header).stream()
        .filter(other -> !other.equals(word) && !other.equalsIgnoreCase("code"))
        .allMatch(
            other ->
                headers.isFiller(other)
                    || !Collections.disjoint(headers.named(other), Set.of(TYPE, IdColumn.ID)));
  }
}
