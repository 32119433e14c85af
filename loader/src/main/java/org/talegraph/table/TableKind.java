package org.talegraph.table;

import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A sort of table, recognised by its header.
 *
 * @param name what a curator calls it, such as {@code index}
 * @param required the columns that make a table one of this kind
 * @param known the other columns that may occur; any column beyond these is reported
 * @param undated the columns in which a date can only be a spreadsheet's misreading of a code
 * @param foreign the columns of which any one shows that a table is of another kind
 */
public record TableKind(
    String name,
    Set<String> required,
    Set<String> known,
    Set<String> undated,
    Set<String> foreign) {
  public TableKind(String name, Set<String> required, Set<String> known, Set<String> undated) {
    this(name, required, known, undated, Set.of());
  }

  public TableKind(String name, Set<String> required, Set<String> known) {
    this(name, required, known, Set.of());
  }

  public TableKind {
    required = Set.copyOf(required);
    known = Set.copyOf(known);
  }

  public SortedSet<String> columns() {
    SortedSet<String> columns = new TreeSet<>(required);
    columns.addAll(known);
    return columns;
  }
}
