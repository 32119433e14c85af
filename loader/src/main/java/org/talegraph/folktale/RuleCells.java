package org.talegraph.folktale;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.redaction.Redaction;
import org.talegraph.table.Row;

/**
 * What an import rule may see of a cell. A rule is one more way into the graph, so it gets what the
 * mapping would.
 */
final class RuleCells implements BiFunction<Row, String, String> {
  private static final Pattern WITHHELD =
      Pattern.compile("narrator.*|collector.*|transcript|translation|quote|media_url");

  private final Map<String, Redaction> restricted = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Redaction general;

  RuleCells(Redaction general) {
    this.general = general;
  }

  void note(Entry entry) {
    if (entry.isOpen()) {
      open.add(entry.id());
    } else {
      restricted.put(entry.id(), entry.redaction());
    }
  }

  @Override
  public String apply(Row row, String column) {
    String id = row.get("tale_id");
    if (open.contains(id) || column.equals("tale_id")) {
      return row.get(column);
    }
    Redaction own = restricted.get(id);
    if (own == null) {
      return general.apply(row.get(column));
    }
    return WITHHELD.matcher(column).matches() ? "" : own.apply(row.get(column));
  }
}
