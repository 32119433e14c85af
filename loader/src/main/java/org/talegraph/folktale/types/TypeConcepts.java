package org.talegraph.folktale.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Gives a concept to every type that a table defines or the index uses. */
public final class TypeConcepts {
  /** How the archive's reference table marks the national types that it lists with no prefix. */
  private static final Map<String, TypeScheme> NATIONAL_SOURCES =
      Map.of("Source: SUS", TypeScheme.SUS, "Source: Estonian", TypeScheme.EE);

  private record Definition(String title, String description) {}

  /** A described type beats a bare title, so that adding a list of titles changes no label. */
  private static final Comparator<Definition> FULLEST_FIRST =
      Comparator.comparing((Definition definition) -> definition.title().isEmpty())
          .thenComparing(definition -> definition.description().isEmpty());

  private final Corpus corpus;
  private final Map<TypeCode, Node> concepts = new TreeMap<>();
  private final Map<TypeCode, List<Definition>> definitions = new HashMap<>();

  public TypeConcepts(Corpus corpus, List<Row> rows) {
    this.corpus = corpus;
    rows.forEach(this::define);
  }

  Node of(TypeCode code, Row row) {
    Node concept = concepts.get(code);
    if (concept == null) {
      concept = NodeFactory.createURI(code.iri(corpus.base()));
      concepts.put(code, concept);
      corpus.origins().put(concept, row);
    }
    return concept;
  }

  public void finish() {
    AtuIndex atu = new AtuIndex(corpus);
    concepts.keySet().stream()
        .map(TypeCode::scheme)
        .distinct()
        .forEach(
            scheme -> {
              corpus.addTypes(scheme.node(), Skos.CONCEPT_SCHEME);
              corpus.addEnglish(scheme.node(), Skos.PREF_LABEL, scheme.title());
              if (scheme == TypeScheme.ATU) {
                atu.describe();
              }
            });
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
    corpus.add(concept, Skos.IN_SCHEME, code.scheme().node());
    corpus.addText(concept, Skos.NOTATION, code.notation());
    corpus.addText(concept, Rft.SORT_KEY, code.sortKey());

    List<Definition> known =
        definitions.getOrDefault(code, List.of()).stream().sorted(FULLEST_FIRST).toList();
    String title = known.isEmpty() ? "" : known.getFirst().title();
    // RDF files of the same release may have named the type already.
    if (!corpus.graph().contains(concept, Skos.PREF_LABEL, Node.ANY)) {
      corpus.addEnglish(concept, Skos.PREF_LABEL, (code + " " + title).strip());
    }
    for (Definition definition : known) {
      corpus.addEnglish(concept, Skos.DEFINITION, definition.description());
      if (!definition.title().equalsIgnoreCase(title)) {
        corpus.addEnglish(concept, Skos.ALT_LABEL, definition.title());
      }
    }
  }

  private void define(Row row) {
    String written = (row.get("scheme") + " " + row.get("code")).strip();
    TypeCode code =
        TypeCode.parse(written)
            .or(
                () ->
                    TypeScheme.named(row.get("scheme"))
                        .flatMap(scheme -> TypeCode.parse(row.get("code"), scheme)))
            .orElse(null);
    if (code == null) {
      String message = "The row is passed over. Write a code like 510A, 1060* or SUS 480.";
      corpus.report(
          row.at("code", Finding.warning("unreadable-type-definition", message))
              .withValue(written));
      return;
    }
    Definition definition =
        new Definition(Cells.oneLine(row.get("title_en")), Cells.oneLine(row.get("desc_en")));
    of(code, row);
    definitions.computeIfAbsent(code, key -> new ArrayList<>()).add(definition);
    NATIONAL_SOURCES.forEach(
        (source, scheme) -> {
          if (code.scheme() == TypeScheme.ATU && definition.description().startsWith(source)) {
            lend(
                definition, new TypeCode(scheme, code.number(), code.letters(), code.stars()), row);
          }
        });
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
