package org.talegraph.classification.run;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.datatypes.xsd.XSDDateTime;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Literals in the form in which TDB2 gives them back. */
public final class Literals {
  private Literals() {}

  public static Node decimal(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    String form = bare.setScale(Math.max(1, bare.scale())).toPlainString();
    return NodeFactory.createLiteralDT(form, XSDDatatype.XSDdecimal);
  }

  public static Node integer(long value) {
    return NodeFactory.createLiteralDT(Long.toString(value), XSDDatatype.XSDinteger);
  }

  /** The moment of an {@code xsd:dateTime}; one with no zone is taken as UTC. */
  public static long millis(Node time) {
    return ((XSDDateTime) time.getLiteralValue()).asCalendar().getTimeInMillis();
  }

  public static Node time(Instant time) {
    String form = time.truncatedTo(ChronoUnit.MILLIS).toString();
    return NodeFactory.createLiteralDT(form, XSDDatatype.XSDdateTime);
  }
}
