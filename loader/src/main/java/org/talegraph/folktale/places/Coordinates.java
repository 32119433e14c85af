package org.talegraph.folktale.places;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Geo;

/** A point on WGS84, in degrees north and east. */
public record Coordinates(BigDecimal latitude, BigDecimal longitude) {
  /** One of the two numbers, with the letters for its two directions. */
  public enum Axis {
    LATITUDE(90, "n|north|с\\.? ?ш\\.?", "s|south|ю\\.? ?ш\\.?"),
    /** O is east in German and west in French, so it is neither. */
    LONGITUDE(180, "e|east|ø|ö|в\\.? ?д\\.?", "w|west|v|з\\.? ?д\\.?");

    private static final String NUMBER = "([0-9]{1,3}(?:[.,][0-9]{1,20})?)";
    private static final int DECIMALS = 6;
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private final int limit;
    private final String negative;
    private final Pattern form;

    Axis(int limit, String positive, String negative) {
      String side = positive + "|" + negative;
      this.limit = limit;
      this.negative = "[-−–]|" + negative;
      this.form =
          Pattern.compile(
              "("
                  + side
                  + "|[-−–+])? ?"
                  + NUMBER
                  + "(?:(?: ?[°º˚:] ?| )"
                  + NUMBER
                  + "(?:(?: ?['′’´:] ?| )"
                  + NUMBER
                  + ")?)? ?[°º˚'′’´\"″”]{0,2} ?("
                  + side
                  + ")?");
    }

    /** Reads {@code 56.48}, {@code 56,48}, {@code 56°29'N} or {@code W 3 11 20}. */
    public Optional<BigDecimal> parse(String text) {
      Matcher parts = form.matcher(text.strip().toLowerCase(Locale.ROOT));
      if (!parts.matches() || (parts.group(1) != null && parts.group(5) != null)) {
        return Optional.empty();
      }
      List<BigDecimal> numbers =
          Stream.of(parts.group(2), parts.group(3), parts.group(4))
              .filter(Objects::nonNull)
              .map(number -> new BigDecimal(number.replace(',', '.')))
              .toList();
      BigDecimal degrees = numbers.getLast();
      for (BigDecimal larger : numbers.reversed().subList(1, numbers.size())) {
        if (larger.scale() > 0 || degrees.compareTo(SIXTY) >= 0) {
          return Optional.empty();
        }
        degrees = larger.add(degrees.divide(SIXTY, MathContext.DECIMAL64));
      }
      String side =
          parts.group(1) == null ? Objects.requireNonNullElse(parts.group(5), "") : parts.group(1);
      return Optional.of(degrees.setScale(DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros())
          .filter(value -> value.compareTo(BigDecimal.valueOf(limit)) <= 0)
          .map(value -> side.matches(negative) ? value.negate() : value);
    }
  }

  private static final int LONGEST_PAIR = 80;

  /** The surest first. A lone comma between whole numbers is a decimal comma. */
  private static final List<Pattern> BETWEEN =
      Stream.of("[;/]", ", ", " ", "(?<=\\.[0-9]{1,20}|[\\p{L}°'\"]),")
          .map(Pattern::compile)
          .toList();

  public static Optional<Coordinates> parse(String latitude, String longitude) {
    return Axis.LATITUDE
        .parse(latitude)
        .flatMap(
            north -> Axis.LONGITUDE.parse(longitude).map(east -> new Coordinates(north, east)));
  }

  /** Reads a latitude and then a longitude, if the text can be parted in only one way. */
  public static Optional<Coordinates> parse(String pair) {
    for (Pattern between : pair.length() > LONGEST_PAIR ? List.<Pattern>of() : BETWEEN) {
      List<Coordinates> readings =
          between
              .matcher(pair)
              .results()
              .flatMap(
                  gap -> parse(pair.substring(0, gap.start()), pair.substring(gap.end())).stream())
              .distinct()
              .toList();
      if (!readings.isEmpty()) {
        return readings.size() == 1 ? Optional.of(readings.getFirst()) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Those of a row of the index or of the places table. Cells that give none are reported. */
  static Optional<Coordinates> of(Row row, Findings findings) {
    boolean apart = !row.get("latitude").isEmpty() || !row.get("longitude").isEmpty();
    if (!apart && row.get("coordinates").isEmpty()) {
      return Optional.empty();
    }
    Optional<Coordinates> point =
        apart ? parse(row.get("latitude"), row.get("longitude")) : parse(row.get("coordinates"));
    if (point.isPresent()
        && (point.get().latitude.signum() != 0 || point.get().longitude.signum() != 0)) {
      return point;
    }
    String column =
        !apart
            ? "coordinates"
            : Axis.LATITUDE.parse(row.get("latitude")).isEmpty() ? "latitude" : "longitude";
    String message =
        point.isPresent()
            ? "The coordinates are left out: 0, 0 is what programs write for none."
            : "The coordinates are left out. Give a latitude up to 90 and a longitude up to 180,"
                + " like 56.48 or 56°29'N.";
    findings.add(row.at(column, Finding.warning("bad-coordinates", message)));
    return Optional.empty();
  }

  void addTo(Node place, Corpus corpus) {
    corpus.add(
        place,
        Geo.LAT,
        NodeFactory.createLiteralDT(latitude.toPlainString(), XSDDatatype.XSDdecimal));
    corpus.add(
        place,
        Geo.LONG,
        NodeFactory.createLiteralDT(longitude.toPlainString(), XSDDatatype.XSDdecimal));
  }

  /** As in {@code 56.48°N 3.1°W}. */
  @Override
  public String toString() {
    return "%s°%s %s°%s"
        .formatted(
            latitude.abs().toPlainString(),
            latitude.signum() < 0 ? "S" : "N",
            longitude.abs().toPlainString(),
            longitude.signum() < 0 ? "W" : "E");
  }
}
