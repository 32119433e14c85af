package org.talegraph.proposal;

/**
 * What becomes of one of the archive's columns.
 *
 * @param ours our name for it, or empty if it is left out
 * @param source what the mapping says: the header, or a template around it
 * @param example a value of it, or empty where one might be private
 * @param remark why it is left out, or what to check
 */
public record Guess(String header, String ours, String source, String example, String remark) {
  static Guess of(ColumnSample column, String ours) {
    return new Guess(
        column.header(),
        ours,
        column.header().replaceAll("[{}]", " ").strip(),
        column.example(),
        "");
  }

  static Guess leftOut(ColumnSample column, String why) {
    boolean hidden = column.hasContacts() || column.hasLongNumbers();
    return new Guess(column.header(), "", "", hidden ? "" : column.example(), why);
  }

  public boolean isMapped() {
    return !ours.isEmpty();
  }
}
