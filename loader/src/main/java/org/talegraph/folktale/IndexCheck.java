package org.talegraph.folktale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.privacy.Rights;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.table.Row;
import org.talegraph.table.Spelling;
import org.talegraph.table.Table;

/** Finds the faults of an index that would no longer show once it is a graph. */
final class IndexCheck {
  /** These become IRIs that others cite, so a name in them cannot be quietly replaced. */
  private static final List<String> KEY_COLUMNS = List.of("tale_id", "volume_id", "collection");

  /** Escaped, it must fit in the line of a request. */
  private static final int LONGEST_ID = 1000;

  private final String unstatedRights;
  private final Set<String> rightsHeaders = new HashSet<>();
  private final Findings findings;
  private final Map<String, Row> rowsById = new HashMap<>();

  IndexCheck(String unstatedRights, Languages languages, Findings findings) {
    this.unstatedRights = unstatedRights;
    this.findings = findings;
    languages.forEachHeader(
        (header, column) -> {
          if (column.equals("rights_status")) {
            rightsHeaders.add(Spelling.key(header));
          }
        });
    Stream.of(Meaning.RESTRICTED, Meaning.PUBLISH)
        .flatMap(meaning -> languages.words(meaning).stream())
        .forEach(word -> rightsHeaders.add(Spelling.key(word)));
  }

  void checkColumns(Table index) {
    if (index.has("rights_status") || index.rows().isEmpty()) {
      return;
    }
    if (unstatedRights.isEmpty()) {
      String message =
          "The index does not say what may be shown. Add a column rights_status, with open or"
              + " restricted_anon in each row; or write \"rights: open\" in release.yaml if all of"
              + " it is public.";
      findings.add(
          Finding.error("unknown-rights", message).inFile(index.file()).inColumn("rights_status"));
    } else if (unstatedRights.equals("open")) {
      String message =
          "Every row is published as open, and this column, which may say otherwise, was not read."
              + " Map it as rights_status in release.yaml.";
      index.unread().stream()
          .filter(header -> rightsHeaders.contains(Spelling.key(header)))
          .forEach(
              header ->
                  findings.add(
                      Finding.warning("unread-rights", message)
                          .inFile(index.file())
                          .inColumn(header)));
    }
  }

  /** Reports the faults of a row, and says whether it can become a recording. */
  boolean admits(Entry entry, Table index) {
    if (index.has("rights_status")) {
      checkRights(entry);
    }
    if (!unstatedRights.isEmpty() && entry.row().hasOnly("tale_id")) {
      String message =
          "The row has nothing but an id, and is published as a recording. Delete it if it is a"
              + " heading or a footnote.";
      findings.add(entry.row().at(Finding.warning("only-an-id", message)));
    }
    return hasNamelessKeys(entry) && hasOwnId(entry) && hasAddressableIds(entry);
  }

  private boolean hasAddressableIds(Entry entry) {
    for (String column : List.of("tale_id", "volume_id")) {
      String id = entry.row().get(column);
      if (id.equals(".") || id.equals("..") || id.getBytes(UTF_8).length > LONGEST_ID) {
        String message =
            "No web address can end in this id. Use one that is neither . nor .., of at most %d bytes."
                .formatted(LONGEST_ID);
        findings.add(entry.row().at(column, Finding.error("unusable-id", message)));
        return false;
      }
    }
    return true;
  }

  private void checkRights(Entry entry) {
    if (Rights.of(entry.row(), unstatedRights).isEmpty()) {
      String written = entry.text("rights_status");
      String fault =
          written.isEmpty()
              ? "The rights are missing."
              : "\"" + written + "\" is not a rights value.";
      Finding finding =
          Finding.error(
              "unknown-rights",
              fault
                  + " Write open or restricted_anon"
                  + (written.isEmpty()
                      ? "."
                      : ", or say which it means under values in release.yaml."));
      findings.add(entry.at("rights_status", finding));
    }
  }

  private boolean hasNamelessKeys(Entry entry) {
    for (String column : KEY_COLUMNS) {
      long words = entry.redaction().ownWordsIn(entry.row().get(column));
      if (words > 1) {
        String message = "This is published as written, and names a protected person. Change it.";
        findings.add(entry.row().at(column, Finding.error("name-in-key", message)));
        return false;
      }
      if (words == 1) {
        String message =
            "This is published as written, and one of its words resembles a protected name. Change"
                + " it if it gives the person away.";
        findings.add(entry.row().at(column, Finding.warning("name-in-key", message)));
      }
    }
    return true;
  }

  private boolean hasOwnId(Entry entry) {
    if (entry.id().isEmpty()) {
      String message =
          "The row has no tale_id. Give it one, or delete the row if it is a note or a row of"
              + " totals.";
      findings.add(entry.row().at("tale_id", Finding.error("missing-id", message)));
      return false;
    }
    Row earlier = rowsById.putIfAbsent(entry.id(), entry.row());
    if (earlier != null) {
      String message =
          "Duplicate tale_id: \"%s\" is already in %s. Give each recording its own."
              .formatted(entry.text("tale_id"), Finding.place(earlier.file(), earlier.number()));
      findings.add(entry.at("tale_id", Finding.error("duplicate-id", message)));
    }
    return earlier == null;
  }
}
