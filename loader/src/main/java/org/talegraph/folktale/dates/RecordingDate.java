package org.talegraph.folktale.dates;

import java.time.YearMonth;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** A year, a month or a day: no more exact than the archive knows it. */
public record RecordingDate(int year, @Nullable Integer month, @Nullable Integer day) {

  boolean exists() {
    return month == null
        || (month >= 1
            && month <= 12
            && (day == null || YearMonth.of(year, month).isValidDay(day)));
  }

  /** Whether this is wholly before the other; May 1930 is not before 1930. */
  public boolean isBefore(RecordingDate other) {
    String mine = toString();
    String theirs = other.toString();
    int shared = Math.min(mine.length(), theirs.length());
    return mine.substring(0, shared).compareTo(theirs.substring(0, shared)) < 0;
  }

  public Node literal() {
    XSDDatatype partial = month == null ? XSDDatatype.XSDgYear : XSDDatatype.XSDgYearMonth;
    return NodeFactory.createLiteralDT(toString(), day == null ? partial : XSDDatatype.XSDdate);
  }

  @Override
  public String toString() {
    return StringUtils.leftPad(Integer.toString(year), 4, '0') + part(month) + part(day);
  }

  private static String part(@Nullable Integer number) {
    return number == null ? "" : (number < 10 ? "-0" : "-") + number;
  }
}
