package org.talegraph.folktale.privacy;

import java.util.List;
import java.util.regex.Pattern;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.redaction.Redaction;
import org.talegraph.table.Row;

/** A row of the index with its protection applied. Free text is read through {@link #text}. */
public record Entry(Row row, Rights rights, List<Participant> participants, Redaction redaction) {

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]++)\"");
  private static final Pattern LIKE_A_NAME =
      Pattern.compile("\\p{Lu}\\p{L}|\\p{Lo}|\\p{L}{2}[^\\p{L}\\p{N}]++\\p{L}{2}");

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

  /**
   * The cell as written, unless it has a whole protected name: Pskov is a region, whoever Pskova
   * is.
   */
  public String placeName(String column) {
    String cell = Cells.oneLine(row.get(column));
    return redaction.ofWholeNames().findsName(cell) ? text(column) : cell;
  }

  public boolean isOpen() {
    return rights == Rights.OPEN;
  }

  /**
   * The finding, placed in a cell and carrying that cell's text, unless it {@linkplain #mayHoldName
   * may hold a name}.
   */
  public Finding at(String column, Finding finding) {
    String text = text(column);
    if (!mayHoldName(row.get(column))) {
      return row.at(column, finding).withValue(text);
    }
    String message =
        QUOTED
            .matcher(finding.message())
            .replaceAll(quoted -> text.contains(quoted.group(1)) ? "\"…\"" : "$0");
    return row.at(
        column,
        Finding.of(finding.severity(), finding.code(), message.replace('"' + text + '"', "\"…\"")));
  }

  /** A cell that has slipped into another column holds a name that redaction does not know of. */
  private boolean mayHoldName(String cell) {
    return !isOpen() && LIKE_A_NAME.matcher(cell).find();
  }
}
