package org.talegraph.folktale.narrative;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/**
 * Links contents and types to motifs. Only the motifs in use, and those above them, enter the
 * graph.
 */
public final class Motifs {
  private static final Pattern BEFORE_CODE = Pattern.compile(", ?(?=[A-Z] ?[0-9])");

  private final Corpus corpus;
  private final Map<String, String> chapters = new HashMap<>();
  private final Map<String, Row> listed = new HashMap<>();

  /** For each motif in use, what cells call it. */
  private final Map<MotifCode, TreeSet<String>> coded = new HashMap<>();

  private final Map<String, TreeSet<String>> worded = new HashMap<>();

  public Motifs(Corpus corpus, List<Row> rows, Configuration configuration) {
    this.corpus = corpus;
    Knowledge.table(configuration, "knowledge/narrative/motif-chapters.csv")
        .forEach(
            row -> chapters.put(row.getOrDefault("letter", ""), row.getOrDefault("title", "")));
    for (Row row : rows) {
      String written = row.get("motif");
      listed.putIfAbsent(
          MotifCode.parse(written)
              .map(MotifCode::notation)
              .orElseGet(
                  () -> chapters.containsKey(written) ? written : Romanisation.slug(written)),
          row);
    }
  }

  public void map(Entry entry, Node content) {
    inCell(entry.text("motifs")).forEach(motif -> corpus.add(content, Rft.HAS_MOTIF, motif));
  }

  /** The motifs of a cell, by code or in words, which are in use from now on. */
  List<Node> inCell(String cell) {
    List<Node> motifs = new ArrayList<>();
    for (String item : Cells.items(cell)) {
      for (String written : BEFORE_CODE.split(StringUtils.strip(item, "[]"), -1)) {
        Optional<MotifCode> code = MotifCode.parse(written);
        String slug = Romanisation.slug(written);
        if (code.isPresent()) {
          motifs.add(use(code.get()));
          MotifCode.WRITTEN
              .matcher(written.strip())
              .results()
              .map(match -> match.group("title"))
              .filter(Objects::nonNull)
              .forEach(Objects.requireNonNull(coded.get(code.get()))::add);
        } else if (!slug.isEmpty()) {
          worded.computeIfAbsent(slug, absent -> new TreeSet<>()).add(written);
          motifs.add(corpus.resource("motif", slug));
        }
      }
    }
    return motifs;
  }

  /** The types must be described by now. */
  public void finish() {
    // A release that says nothing of motifs keeps the graph that it has always had.
    if (!listed.isEmpty() || !coded.isEmpty()) {
      for (Node type : G.listPO(corpus.graph(), Rdf.TYPE, Rft.TALE_TYPE)) {
        G.listSP(corpus.graph(), type, Skos.DEFINITION).stream()
            .filter(Node::isLiteral)
            .flatMap(definition -> MotifCode.citedIn(definition.getLiteralLexicalForm()).stream())
            .forEach(code -> corpus.add(type, Rft.CITES_MOTIF, use(code)));
      }
    }
    coded.forEach(
        (code, titles) -> {
          corpus.addText(node(code), Skos.NOTATION, code.notation());
          code.broader().ifPresent(broader -> corpus.add(node(code), Skos.BROADER, node(broader)));
          describe(
              node(code),
              code.notation(),
              code.notation() + " ",
              titles.isEmpty() ? chapters.getOrDefault(code.notation(), "") : titles.first());
        });
    worded.forEach(
        (slug, titles) ->
            describe(
                corpus.resource("motif", slug),
                slug,
                listed.containsKey(slug) ? titles.first() + " " : "",
                titles.first()));
  }

  private Node use(MotifCode code) {
    if (coded.putIfAbsent(code, new TreeSet<>()) == null) {
      code.broader().ifPresent(this::use);
    }
    return node(code);
  }

  /** A title in the motifs table stands above any other. */
  private void describe(Node motif, String key, String opening, String otherTitle) {
    corpus.addTypes(Rft.MOTIF_SCHEME, Skos.CONCEPT_SCHEME);
    corpus.addEnglish(Rft.MOTIF_SCHEME, Skos.PREF_LABEL, "Motifs");
    corpus.addTypes(motif, Rft.MOTIF, Skos.CONCEPT);
    corpus.add(motif, Skos.IN_SCHEME, Rft.MOTIF_SCHEME);
    Row row = listed.get(key);
    String title = row != null ? Cells.oneLine(row.get("title_en")) : otherTitle;
    corpus.addText(
        motif,
        Skos.PREF_LABEL,
        (opening + title).strip(),
        row == null ? "" : corpus.tagOf(row, "title_en", "en"));
  }

  private Node node(MotifCode code) {
    return corpus.resource("motif", code.segment());
  }
}
