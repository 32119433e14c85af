package org.talegraph.folktale.types;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code of a tale type, such as {@code ATU 327A*}. Codes sort as a printed index lists them: 2,
 * 300, 327A, 327A*, 1000.
 */
public record TypeCode(TypeScheme scheme, int number, String letters, int stars)
    implements Comparable<TypeCode> {

  private static final Pattern CODE =
      Pattern.compile(
          "(?:(?<scheme>\\p{L}{2,4})[ .:_-]{0,2})?0{0,3}(?<number>[1-9][0-9]{0,3})(?:\\.0)?"
              + " ?(?<letters>\\p{L}{0,2}) ?(?<stars>\\*{0,9})");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern STAR = Pattern.compile("(?i)[-_]star|∗");
  private static final String CYRILLIC_LOOK_ALIKES = "АВСЕНІЈКМОРТХУ";
  private static final String LATIN_LETTERS = "ABCEHIJKMOPTXY";
  private static final Comparator<TypeCode> ORDER =
      Comparator.comparing(TypeCode::scheme)
          .thenComparingInt(TypeCode::number)
          .thenComparing(TypeCode::letters)
          .thenComparingInt(TypeCode::stars);

  /** Reads {@code 707}, {@code ATU 510a}, {@code Ee 328C*} or {@code 1060-star}. */
  public static Optional<TypeCode> parse(String text) {
    return parse(text, TypeScheme.ATU);
  }

  /** Reads a code that belongs to {@code assumed} unless it names its own scheme. */
  static Optional<TypeCode> parse(String text, TypeScheme assumed) {
    String spaced =
        SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ").strip();
    Matcher code = CODE.matcher(STAR.matcher(spaced).replaceAll("*"));
    if (!code.matches()) {
      return Optional.empty();
    }
    String letters = latin(code.group("letters").toUpperCase(Locale.ROOT));
    if (!letters.chars().allMatch(letter -> letter >= 'A' && letter <= 'Z')) {
      return Optional.empty();
    }
    int number = Integer.parseInt(code.group("number"));
    int stars = code.group("stars").length();
    String prefix = code.group("scheme");
    return (prefix == null ? Optional.of(assumed) : TypeScheme.named(prefix))
        .map(scheme -> new TypeCode(scheme, number, letters, stars));
  }

  private static String latin(String letters) {
    StringBuilder latin = new StringBuilder();
    for (int i = 0; i < letters.length(); i++) {
      int lookAlike = CYRILLIC_LOOK_ALIKES.indexOf(letters.charAt(i));
      latin.append(lookAlike < 0 ? letters.charAt(i) : LATIN_LETTERS.charAt(lookAlike));
    }
    return latin.toString();
  }

  /** The code without its scheme: {@code 327A*}. */
  public String notation() {
    return number + letters + "*".repeat(stars);
  }

  /** The concept's IRI under a release's base: {@code …/taleType/atu/327A-star}. */
  public String iri(String base) {
    String folder = scheme.name().toLowerCase(Locale.ROOT);
    return base + "taleType/" + folder + "/" + number + letters + "-star".repeat(stars);
  }

  /** The type with the bare number, which is this one if it has no letter and no star. */
  public TypeCode base() {
    return new TypeCode(scheme, number, "", 0);
  }

  /** Text that sorts like the codes of one scheme, for {@code ORDER BY}. */
  public String sortKey() {
    return String.format(Locale.ROOT, "%04d%s%d", number, letters, stars);
  }

  @Override
  public int compareTo(TypeCode other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return scheme.prefix() + " " + notation();
  }
}
