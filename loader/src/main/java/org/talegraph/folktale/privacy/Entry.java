package org.talegraph.folktale.privacy;

import java.util.List;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.table.Row;

/** A row of the index with its protection applied. Free text is read through {@link #text}. */
public record Entry(Row row, Rights rights, List<Participant> participants, Redaction redaction) {

  public String id() {
    return row.get("tale_id");
  }

  /** The cell on one line, with protected names replaced. */
  public String text(String column) {
    String cell = row.get(column);
    return cell.isEmpty() ? cell : redaction.apply(Cells.oneLine(cell));
  }

  /** The values of a column that has several sources, each as {@link #text} gives it. */
  public List<String> texts(String column) {
    return row.all(column).stream().map(value -> redaction.apply(Cells.oneLine(value))).toList();
  }

  public boolean isOpen() {
    return rights == Rights.OPEN;
  }

  /** The finding, placed in a cell and carrying that cell's redacted text. */
  public Finding at(String column, Finding finding) {
    return row.at(column, finding).withValue(text(column));
  }
}
