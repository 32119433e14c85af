package org.talegraph.triples;

import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;

/**
 * A small integer or a date without a zone as one int, so that such terms are compared without
 * being read. Two ordinals of one scale are in the order of their values. Any other term has NONE.
 */
public final class Ordinal {
  public static final int NONE = 0;

  private static final int INTEGER = 1;
  private static final int DAY = 2;
  private static final int FIRST_DAY = 3;
  private static final int SCALE_BITS = 2;
  private static final int SCALE = 3;
  private static final int DAYS_DIGITS = 10_000;
  private static final Pattern SMALL = Pattern.compile("-?[0-9]{1,8}");
  private static final Pattern DATE = Pattern.compile("[1-9][0-9]{3}(-[0-9]{2}){0,2}");

  private Ordinal() {}

  public static int of(Node term) {
    if (!term.isLiteral()) {
      return NONE;
    }
    RDFDatatype type = term.getLiteralDatatype();
    String text = term.getLiteralLexicalForm();
    if (type.equals(XSDDatatype.XSDinteger)) {
      return SMALL.matcher(text).matches() ? Integer.parseInt(text) << SCALE_BITS | INTEGER : NONE;
    }
    boolean partial = type.equals(XSDDatatype.XSDgYear) || type.equals(XSDDatatype.XSDgYearMonth);
    if (!(partial || type.equals(XSDDatatype.XSDdate))
        || !DATE.matcher(text).matches()
        || !term.getLiteral().isWellFormed()) {
      return NONE;
    }
    int day = Integer.parseInt((text.replace("-", "") + "0101").substring(0, "yyyymmdd".length()));
    return day << SCALE_BITS | (partial ? FIRST_DAY : DAY);
  }

  /** That of the first day, for a year or a month. */
  public static int asDay(int ordinal) {
    return (ordinal & SCALE) == FIRST_DAY ? ordinal - FIRST_DAY + DAY : ordinal;
  }

  /** Whether both are integers or both are days. */
  public static boolean comparable(int one, int other) {
    int scale = one & SCALE;
    return scale == (other & SCALE) && (scale == INTEGER || scale == DAY);
  }

  /** The year of a date of any precision, or else 0. */
  public static int year(int ordinal) {
    return (asDay(ordinal) & SCALE) == DAY ? (ordinal >> SCALE_BITS) / DAYS_DIGITS : 0;
  }
}
