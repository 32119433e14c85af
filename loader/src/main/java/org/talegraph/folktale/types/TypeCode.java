package org.talegraph.folktale.types;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.talegraph.config.Configuration;
import org.talegraph.folktale.corpus.Corpus;

/**
 * The code of a tale type, such as {@code ATU 327A*}. Codes sort as a printed index lists them: 2,
 * 300, 327A, 327A*, 1000.
 *
 * @param scheme the abbreviation of its index
 * @param lead the letters before the number, in an index that has such
 * @param letters what follows the number, but for the stars
 */
public record TypeCode(String scheme, String lead, int number, String letters, int stars)
    implements Comparable<TypeCode> {
  public static final String ATU = "ATU";

  private static final Comparator<TypeCode> ORDER =
      Comparator.comparing(TypeCode::scheme)
          .thenComparing(TypeCode::lead)
          .thenComparingInt(TypeCode::number)
          .thenComparing(TypeCode::letters)
          .thenComparingInt(TypeCode::stars);

  private static final class Packed {
    static final TypeIndexes INDEXES = new TypeIndexes(Configuration.packed(), Map.of());
  }

  /**
   * Reads {@code 707}, {@code ATU 510a}, {@code Ee 328C*} or {@code 1060-star}, by the packed
   * indexes.
   */
  public static Optional<TypeCode> parse(String text) {
    return Packed.INDEXES.parse(text, ATU);
  }

  public boolean isAtu() {
    return scheme.equals(ATU);
  }

  /** The code without its scheme: {@code 327A*}. */
  public String notation() {
    return lead + number + letters + "*".repeat(stars);
  }

  /** The concept's IRI under a release's base: {@code …/taleType/atu/327A-star}. */
  public String iri(String base) {
    return base
        + "taleType/"
        + Corpus.segment(scheme.toLowerCase(Locale.ROOT))
        + "/"
        + lead
        + number
        + letters
        + "-star".repeat(stars);
  }

  /** The type with the bare number, which is this one if it has no letter and no star. */
  public TypeCode base() {
    return new TypeCode(scheme, lead, number, "", 0);
  }

  public TypeCode withStars(int count) {
    return new TypeCode(scheme, lead, number, letters, count);
  }

  /** Text that sorts like the codes of one scheme, for {@code ORDER BY}. */
  public String sortKey() {
    return String.format(Locale.ROOT, "%s%04d%s%d", lead, number, letters, stars);
  }

  @Override
  public int compareTo(TypeCode other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return scheme + " " + notation();
  }
}
