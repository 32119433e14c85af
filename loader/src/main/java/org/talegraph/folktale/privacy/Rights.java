package org.talegraph.folktale.privacy;

import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rft;

/** Whether the people and the text of a recording may be shown. */
public enum Rights {
  OPEN,
  RESTRICTED;

  public static Optional<Rights> of(Row row, String unstated) {
    return parse(Cells.first(row.get("rights_status"), unstated));
  }

  public static Optional<Rights> parse(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_')) {
      case "open" -> Optional.of(OPEN);
      case "restricted_anon", "partly_anonymised" -> Optional.of(RESTRICTED);
      default -> Optional.empty();
    };
  }

  public Node node() {
    return this == OPEN ? Rft.RIGHTS_OPEN : Rft.RIGHTS_PARTLY_ANONYMISED;
  }
}
