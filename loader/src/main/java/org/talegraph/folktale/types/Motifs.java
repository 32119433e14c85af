package org.talegraph.folktale.types;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Links contents to their motifs. Only motifs that are used enter the graph. */
public final class Motifs {
  /** A code of Thompson's index, and perhaps its title. */
  private static final Pattern MOTIF =
      Pattern.compile(
          "(?i:(?:TMI|Mot\\.?|Thompson) )?(?<letter>[A-Za-z])"
              + " ?(?<number>[0-9]+(?:\\.[0-9]+){0,12})\\.?(?<star>\\*?)(?:(?::| [-–—])?"
              + " (?<title>.+))?");

  private static final Pattern BEFORE_CODE = Pattern.compile(", ?(?=[A-Z] ?[0-9])");

  private final Corpus corpus;
  private final Map<String, Row> listed = new HashMap<>();

  /** For each motif in use, what cells call it. */
  private final Map<String, TreeSet<String>> coded = new HashMap<>();

  private final Map<String, TreeSet<String>> worded = new HashMap<>();

  public Motifs(Corpus corpus, List<Row> rows) {
    this.corpus = corpus;
    for (Row row : rows) {
      Matcher motif = MOTIF.matcher(row.get("motif"));
      listed.putIfAbsent(motif.matches() ? code(motif) : Romanisation.slug(row.get("motif")), row);
    }
  }

  public void map(Entry entry, Node content) {
    for (String item : Cells.items(entry.text("motifs"))) {
      for (String written : BEFORE_CODE.split(StringUtils.strip(item, "[]"), -1)) {
        Matcher motif = MOTIF.matcher(written);
        String key = motif.matches() ? code(motif) : Romanisation.slug(written);
        if (!key.isEmpty()) {
          TreeSet<String> titles =
              (motif.matches() ? coded : worded).computeIfAbsent(key, absent -> new TreeSet<>());
          Optional.ofNullable(motif.matches() ? motif.group("title") : written)
              .ifPresent(titles::add);
          corpus.add(content, Rft.HAS_MOTIF, node(key));
        }
      }
    }
  }

  public void finish() {
    coded.forEach(
        (code, titles) -> {
          corpus.addText(node(code), Skos.NOTATION, code);
          describe(code, code + " ", titles);
        });
    worded.forEach(
        (slug, titles) ->
            describe(slug, listed.containsKey(slug) ? titles.first() + " " : "", titles));
  }

  private void describe(String key, String opening, NavigableSet<String> titles) {
    Node motif = node(key);
    corpus.addTypes(Rft.MOTIF_SCHEME, Skos.CONCEPT_SCHEME);
    corpus.addEnglish(Rft.MOTIF_SCHEME, Skos.PREF_LABEL, "Motifs");
    corpus.addTypes(motif, Rft.MOTIF, Skos.CONCEPT);
    corpus.add(motif, Skos.IN_SCHEME, Rft.MOTIF_SCHEME);
    Row row = listed.get(key);
    String title =
        row != null ? Cells.oneLine(row.get("title_en")) : titles.isEmpty() ? "" : titles.first();
    corpus.addText(
        motif,
        Skos.PREF_LABEL,
        (opening + title).strip(),
        row == null ? "" : corpus.tagOf(row, "title_en", "en"));
  }

  private Node node(String key) {
    return corpus.resource("motif", key.replace("*", "-star"));
  }

  private static String code(Matcher motif) {
    return motif.group("letter").toUpperCase(Locale.ROOT)
        + motif.group("number")
        + motif.group("star");
  }
}
