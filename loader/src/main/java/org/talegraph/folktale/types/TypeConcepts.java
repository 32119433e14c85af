package org.talegraph.folktale.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Gives a concept to every type that a table defines or the index uses. */
public final class TypeConcepts {
  /** How the archive's reference table marks the national types that it lists with no prefix. */
  private static final Map<String, String> NATIONAL_SOURCES =
      Map.of("Source: SUS", "SUS", "Source: Estonian", "Ee");

  private record Definition(String title, String description, String language) {}

  /** A described type beats a bare title, so that adding a list of titles changes no label. */
  private static final Comparator<Definition> FULLEST_FIRST =
      Comparator.comparing((Definition definition) -> definition.title().isEmpty())
          .thenComparing(definition -> definition.description().isEmpty());

  private final Corpus corpus;
  private final Map<TypeCode, Node> concepts = new TreeMap<>();
  private final Map<TypeCode, List<Definition>> definitions = new HashMap<>();

  private final Map<TypeCode, TreeSet<String>> titlesInCells = new HashMap<>();
  private final Set<String> reportedSchemes = new HashSet<>();
  private final TypeIndexes indexes;
  private final AtuIndex atu;

  public TypeConcepts(
      Corpus corpus, Tables tables, TypeIndexes indexes, Configuration configuration) {
    this.corpus = corpus;
    this.indexes = indexes;
    this.atu = new AtuIndex(corpus, configuration);
    // Sorted, so that the order of rows cannot choose between two spellings of a name.
    Stream.concat(
            tables.rows(Tables.TYPES).stream().map(row -> row.get("scheme")),
            tables.rows(Tables.INDEX).stream().map(row -> row.get("local_type_scheme")))
        .distinct()
        .sorted()
        .forEach(indexes::declare);
    tables.rows(Tables.TYPES).forEach(this::define);
  }

  TypeIndexes indexes() {
    return indexes;
  }

  /** Notes what a cell of the index calls the type, which counts if no table has a title for it. */
  void noteTitle(TypeCode code, String title) {
    titlesInCells.computeIfAbsent(code, key -> new TreeSet<>()).add(title);
  }

  Node of(TypeCode code, Row row) {
    Node concept = concepts.get(code);
    if (concept == null) {
      concept = NodeFactory.createURI(code.iri(corpus.base()));
      concepts.put(code, concept);
      corpus.origins().put(concept, row);
      if (indexes.isUndeclared(code.scheme()) && reportedSchemes.add(code.scheme())) {
        String message =
            "No index %s is known, so it counts as a local one. If it is, name it under"
                + " type_indexes in release.yaml; if not, correct the prefix.";
        corpus.report(
            row.at(Finding.warning("unknown-type-scheme", message.formatted(code.scheme())))
                .withValue(code.scheme()));
      }
    }
    return concept;
  }

  public void finish() {
    if (concepts.keySet().stream().anyMatch(TypeCode::isAtu)) {
      atu.describe();
    }
    concepts.forEach(
        (code, concept) -> {
          describe(code, concept);
          Node base = code.equals(code.base()) ? null : concepts.get(code.base());
          Optional.ofNullable(base)
              .or(() -> atu.sectionOf(code))
              .ifPresent(broader -> corpus.add(concept, Skos.BROADER, broader));
          atu.cite(code, concept);
        });
  }

  private void describe(TypeCode code, Node concept) {
    corpus.addTypes(concept, Rft.TALE_TYPE, Skos.CONCEPT);
    corpus.add(concept, Skos.IN_SCHEME, indexes.scheme(code.scheme()).describe(corpus));
    corpus.addText(concept, Skos.NOTATION, code.notation());
    corpus.addText(concept, Rft.SORT_KEY, code.sortKey());

    List<Definition> known =
        definitions.getOrDefault(code, List.of()).stream().sorted(FULLEST_FIRST).toList();
    String inCell =
        known.isEmpty() && titlesInCells.containsKey(code) ? titlesInCells.get(code).first() : "";
    String title = known.isEmpty() ? inCell : known.getFirst().title();
    // RDF files of the same release may have named the type already.
    if (!corpus.graph().contains(concept, Skos.PREF_LABEL, Node.ANY)) {
      String language =
          known.isEmpty() ? (inCell.isEmpty() ? "en" : "") : known.getFirst().language();
      corpus.addText(concept, Skos.PREF_LABEL, (code + " " + title).strip(), language);
    }
    for (Definition definition : known) {
      corpus.addText(concept, Skos.DEFINITION, definition.description(), definition.language());
      if (!definition.title().equalsIgnoreCase(title)) {
        corpus.addText(concept, Skos.ALT_LABEL, definition.title(), definition.language());
      }
    }
  }

  private void define(Row row) {
    String written = (row.get("scheme") + " " + row.get("code")).strip();
    TypeCode code =
        indexes
            .parse(
                row.get("code"),
                row.get("scheme").isEmpty()
                    ? TypeCode.ATU
                    : indexes.named(row.get("scheme")).orElse(""))
            .or(() -> indexes.parseUndeclared(written))
            .orElse(null);
    if (code == null) {
      String message = "The row is passed over. Write a code like 510A, 1060* or SUS 480.";
      corpus.report(
          row.at("code", Finding.warning("unreadable-type-definition", message))
              .withValue(written));
      return;
    }
    Definition definition =
        new Definition(
            Cells.oneLine(row.get("title_en")),
            Cells.oneLine(row.get("desc_en")),
            corpus.tagOf(row, "title_en", "en"));
    addConcordance(of(code, row), row);
    definitions.computeIfAbsent(code, key -> new ArrayList<>()).add(definition);
    NATIONAL_SOURCES.forEach(
        (source, scheme) -> {
          if (code.isAtu() && definition.description().startsWith(source)) {
            lend(
                definition,
                new TypeCode(scheme, "", code.number(), code.letters(), code.stars()),
                row);
          }
        });
  }

  /** A close match is the most that a bare concordance claims. */
  private void addConcordance(Node concept, Row row) {
    String written = Cells.first(row.get("mapping_relation"), "close");
    for (String item : Cells.list(row.get("atu_code"))) {
      Optional<TypeCode> target = indexes.parse(item, TypeCode.ATU);
      Optional<MappingRelation> relation = MappingRelation.parse(written);
      if (target.isPresent() && relation.isPresent()) {
        corpus.add(concept, relation.get().property(), of(target.get(), row));
      } else {
        String message =
            "The mapping is left out. "
                + (target.isEmpty() ? "Write a code like 510A." : MappingRelation.ADVICE);
        corpus.report(
            row.at(
                target.isEmpty() ? "atu_code" : "mapping_relation",
                Finding.warning("incomplete-mapping", message)));
      }
    }
  }

  private void lend(Definition definition, TypeCode national, Row row) {
    definitions.computeIfAbsent(national, key -> new ArrayList<>()).add(definition);
    String message =
        ("With no prefix this code is an ATU type, but its description cites a national index, so"
                + " %s shares its title. Write the code as %s if it is not in ATU.")
            .formatted(national, national);
    corpus.report(
        row.at("code", Finding.info("national-type-as-atu", message)).withValue(row.get("code")));
  }
}
