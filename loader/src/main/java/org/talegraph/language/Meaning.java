package org.talegraph.language;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a word of a language's file stands for. Its key there is the name in lower case. */
public enum Meaning {
  /** Stands where a name would, and names no one and no place. */
  UNKNOWN,
  /** Joins the names of two people. */
  AND,
  ABOUT,
  BEFORE,
  AFTER,
  NOT_BEFORE,
  NOT_AFTER,
  /** Follows a round year, as in 1920s. */
  DECADE,
  CENTURY,
  /** May stand in an approximate date without changing its years, such as "summer". */
  IN_DATES,
  /** May stand in an exact date, as the "г." of "1930 г.". */
  PARTICLES,
  /** Marks a type as compared and not assigned. */
  COMPARE,
  /** Opens a spreadsheet's row of totals. */
  TOTAL,
  MALE,
  FEMALE,
  /** May stand in a header without changing what it names, as in "name of the narrator". */
  IN_HEADERS,
  /** Marks a header whose column may be private. */
  DOUBTFUL,
  /** Marks a column as one of rights, and a file as one to keep back. */
  RESTRICTED,
  /** Marks a column of {@link #YES_OR_NO} as one of rights by standing in its header. */
  PUBLISH,
  YES_OR_NO,
  /** An element or key that only groups the fields of a record. */
  WRAPPERS,
  /** A header that says no more than "name". */
  NAME,
  FORENAME,
  SURNAME,
  DAY,
  MONTH,
  /** Fills a cell that has no value. */
  BLANK,
  /** Stands for the value of another row. */
  DITTO,
  /** Comes before a telephone number. */
  PHONE,
  /** Stands beside the name of a street, or ends it. */
  STREET,
  /** Names a recording machine, where a header could also mean the person who used it. */
  EQUIPMENT;

  @JsonValue
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
