package org.talegraph.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a curator should know about the data.
 *
 * @param code names the cause, such as {@code duplicate-id}; reports group by it
 * @param message says what to change, and leaves the place to the other fields
 * @param row the row of a table as a spreadsheet numbers it, the number of a record in XML or JSON,
 *     or the line of a text file
 * @param focus the IRI of the resource concerned
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
    Severity severity,
    String code,
    String message,
    @Nullable String file,
    @Nullable Integer row,
    @Nullable String column,
    @Nullable String value,
    @Nullable String focus) {

  public static Finding of(Severity severity, String code, String message) {
    return new Finding(severity, code, message, null, null, null, null, null);
  }

  public static Finding error(String code, String message) {
    return of(Severity.ERROR, code, message);
  }

  public static Finding warning(String code, String message) {
    return of(Severity.WARNING, code, message);
  }

  public static Finding info(String code, String message) {
    return of(Severity.INFO, code, message);
  }

  public Finding inFile(@Nullable String name) {
    return new Finding(severity, code, message, name, row, column, value, focus);
  }

  public Finding atRow(@Nullable Integer number) {
    return new Finding(severity, code, message, file, number, column, value, focus);
  }

  public Finding inColumn(@Nullable String name) {
    return new Finding(severity, code, message, file, row, name, value, focus);
  }

  public Finding withValue(@Nullable String text) {
    return new Finding(severity, code, message, file, row, column, text, focus);
  }

  public Finding about(@Nullable String iri) {
    return new Finding(severity, code, message, file, row, column, value, iri);
  }

  /** The place and the message on one line: {@code index.xlsx, row 41, narrator: …}. */
  public String describe() {
    StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
    if (file != null) {
      place.add(file);
    }
    if (row != null) {
      place.add(unit(file) + " " + row);
    }
    if (column != null) {
      place.add(column);
    }
    if (row == null && focus != null) {
      place.add("<" + focus + ">");
    }
    return place + message;
  }

  /** How a message names another place: {@code index.xlsx, row 41}. */
  public static String place(String file, int row) {
    return file + ", " + unit(file) + " " + row;
  }

  private static String unit(@Nullable String file) {
    if (file == null || file.matches("(?is).*\\.(csv|tsv|xls[xm]?|ods)\\b.*")) {
      return "row";
    }
    return file.matches("(?is).*\\.(xml|tei|jsonl?|ndjson)(\\.gz)?") ? "record" : "line";
  }
}
