package org.talegraph.proposal;

import org.talegraph.table.Mapping;
import org.talegraph.table.Template;

/**
 * What becomes of one of the archive's columns.
 *
 * @param ours our name for it, or empty if it is left out
 * @param source what the mapping says: the header, or a template around it
 * @param example a value of it, or empty where one might be private
 * @param remark why it is left out, or what to check
 * @param isOpen whether the remark is a question for the curator
 */
public record Guess(
    String header, String ours, String source, String example, String remark, boolean isOpen) {
  static Guess of(ColumnSample column, String ours) {
    return new Guess(column.header(), ours, column.source(), column.example(), "", false);
  }

  static Guess leftOut(ColumnSample column, String why) {
    boolean hidden = column.hasContacts() || column.hasLongNumbers();
    return new Guess(column.header(), "", "", hidden ? "" : column.example(), why, false);
  }

  static Guess withheld(ColumnSample column, String why) {
    return new Guess(column.header(), "", "", "", why, false);
  }

  Guess from(String template) {
    return new Guess(header, ours, template, example, remark, isOpen);
  }

  Guess asking(String question) {
    return new Guess(header, ours, source, example, question, true);
  }

  /** What the source makes of one cell of this column. */
  String filled(String cell) {
    return String.join(cell, Template.parse(source).texts()).strip();
  }

  /** Whether the column seems to hold rights, or is in doubt. */
  public boolean needsCare() {
    return isOpen || ours.equals(Mapping.RIGHTS);
  }

  public boolean isId() {
    return ours.equals(IdColumn.ID);
  }

  public boolean isMapped() {
    return !ours.isEmpty();
  }
}
