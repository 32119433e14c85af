package org.talegraph.folktale.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The types in one cell.
 *
 * @param comparison whether the cataloguer wrote "vrd" (compare), which assigns nothing
 */
record TypeCell(List<TypeCode> codes, boolean comparison) {
  private static final Pattern COMPARE = Pattern.compile("(?iu)(?:vrd|cf|ср)\\.?:? ?");
  private static final Pattern BETWEEN_CODES = Pattern.compile(", |[;|]");

  /** Reads {@code 707}, {@code vrd Ee 424*} or {@code 300; 301}: all of the cell, or nothing. */
  static Optional<TypeCell> parse(String cell, TypeScheme assumed) {
    Matcher compare = COMPARE.matcher(cell);
    boolean comparison = compare.lookingAt();
    List<TypeCode> codes = new ArrayList<>();
    for (String part : BETWEEN_CODES.split(comparison ? cell.substring(compare.end()) : cell, -1)) {
      Optional<TypeCode> code = TypeCode.parse(part, assumed);
      // In "SUS 480; 510" the second code could belong to either index.
      boolean unclear =
          !codes.isEmpty() && !code.equals(TypeCode.parse(part, codes.getLast().scheme()));
      if (code.isEmpty() || unclear) {
        return Optional.empty();
      }
      codes.add(code.get());
    }
    return Optional.of(new TypeCell(List.copyOf(codes), comparison));
  }
}
