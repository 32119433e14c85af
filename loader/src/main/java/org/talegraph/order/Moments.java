package org.talegraph.order;

import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** Brings dates of every precision onto one line of time. */
public final class Moments {
  private Moments() {}

  /** A year or a month as the date of its first day, and any other value as it is. */
  static NodeValue firstDay(NodeValue value) {
    return isPartial(value) ? NodeValue.makeDate(withDay(value)) : value;
  }

  /**
   * What a value sorts by. A date becomes its first instant, and a missing zone is UTC: XSD leaves
   * such values unordered, and a sort needs a total order.
   */
  public static @Nullable NodeValue sortKey(@Nullable NodeValue value) {
    if (value == null
        || !(value.isDateTime() || value.isDate() || value.isTime() || isPartial(value))) {
      return value;
    }
    XMLGregorianCalendar moment = value.isTime() ? value.getDateTime() : withDay(value);
    if (moment.getHour() == DatatypeConstants.FIELD_UNDEFINED) {
      moment.setTime(0, 0, 0);
    }
    if (moment.getTimezone() == DatatypeConstants.FIELD_UNDEFINED) {
      moment.setTimezone(0);
    }
    return value.isTime()
        ? NodeValue.makeNode(moment.toXMLFormat(), XSDDatatype.XSDtime)
        : NodeValue.makeDateTime(moment.normalize());
  }

  static boolean isPartial(NodeValue value) {
    return value.isGYear() || value.isGYearMonth();
  }

  private static XMLGregorianCalendar withDay(NodeValue value) {
    XMLGregorianCalendar day = (XMLGregorianCalendar) value.getDateTime().clone();
    day.setMonth(Math.max(1, day.getMonth()));
    day.setDay(Math.max(1, day.getDay()));
    return day;
  }
}
