package org.talegraph.index;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.talegraph.disk.Disk;
import org.talegraph.record.InventedRelease;

/** The patterns here are written apart from the profile's, so that they can catch its mistakes. */
class FacetsAgreeWithSparqlTest {
  private static final String CODE =
      "?r prov:wasDerivedFrom/dcterms:subject [ skos:notation ?code ; skos:inScheme rft:%s_Scheme ] ";
  private static final String ATU = CODE.formatted("ATU");
  private static final String LAST_SEGMENT = " BIND (REPLACE(STR(?o), '.*/', '') AS ?v)";
  private static final String AGENT =
      "?r prov:qualifiedAttribution [ prov:agent ?o ; prov:hadRole locrel:%s ]" + LAST_SEGMENT;
  private static final Map<String, String> PATTERNS =
      new TreeMap<>(
          Map.ofEntries(
              entry("type", ATU + "BIND (?code AS ?v)"),
              entry(
                  "family",
                  ATU
                      + "VALUES ?v { '300' '327' '327A' '327A*' '480' '480A' '707' '1060' '1060*' }"
                      + " FILTER STRSTARTS(?code, ?v)"),
              entry(
                  "division",
                  ATU
                      + "VALUES (?digit ?v) { ('3' '300-399') ('4' '460-499') ('7' '700-749')"
                      + " ('1' '1060-1114') } FILTER STRSTARTS(?code, ?digit)"),
              entry("localType", CODE.formatted("SUS") + "BIND (CONCAT('SUS ', ?code) AS ?v)"),
              entry("narrator", AGENT.formatted("nrt")),
              entry("collector", AGENT.formatted("col")),
              entry("place", "?r dcterms:spatial ?o" + LAST_SEGMENT),
              entry("region", "?r dcterms:spatial/crm:P89_falls_within ?o" + LAST_SEGMENT),
              entry("collection", "?r dcterms:isPartOf/dcterms:isPartOf ?o" + LAST_SEGMENT),
              entry("volume", "?r dcterms:isPartOf ?o" + LAST_SEGMENT),
              entry(
                  "decade",
                  "?r dcterms:created ?d BIND (STR(xsd:integer(YEAR(?d) / 10) * 10) AS ?v)"),
              entry("genre", "?r rft:hasGenre ?o" + LAST_SEGMENT),
              entry(
                  "rights",
                  "?r dcterms:accessRights ?o BIND (STRAFTER(STR(?o), 'rights_') AS ?v)")));
  private static final String PROLOGUE =
      InventedRelease.PROFILE.prefixes().entrySet().stream()
          .map(prefix -> "PREFIX %s: <%s>%n".formatted(prefix.getKey(), prefix.getValue()))
          .collect(Collectors.joining());

  private static Graph graph;
  private static Path folder;
  private static RecordIndex index;

  @BeforeContainer
  static void index() throws IOException {
    graph = InventedCorpus.graph();
    folder = Files.createTempDirectory("talegraph-test-");
    index = InventedRelease.index(graph, folder);
  }

  @AfterContainer
  static void close() {
    index.close();
    Disk.remove(folder);
  }

  @Property(seed = "1930", tries = 40, shrinking = ShrinkingMode.OFF)
  void totalsAndCountsEqualThoseOfSparql(@ForAll long seed) {
    Selection selection = randomSelection(new Random(seed));
    Matches matches = index.select(selection);

    List<String> expected =
        iris("r", PROLOGUE + "SELECT DISTINCT ?r {" + where(selection, "") + "}");
    assertThat(matches.total()).as("%s", selection).isEqualTo(expected.size());
    assertThat(matches.hits("-date", 0, 1000))
        .extracting(Hit::iri)
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(iris("record", matches.toSparql()))
        .as(matches.toSparql())
        .containsExactlyInAnyOrderElementsOf(expected);
    for (String facet : PATTERNS.keySet()) {
      Map<String, Integer> counts = new HashMap<>();
      matches
          .facet(facet, "", 0, 1000)
          .counts()
          .forEach(c -> counts.put(c.value().value(), c.count()));
      assertThat(counts).as("%s in %s", facet, selection).isEqualTo(counts(selection, facet));
    }
  }

  private static Selection randomSelection(Random random) {
    Matches all = index.select(Selection.of(Map.of()));
    List<String> facets = List.copyOf(PATTERNS.keySet());
    Map<String, List<String>> values = new TreeMap<>();
    for (int chosen = random.nextInt(4); chosen > 0; chosen--) {
      String facet = facets.get(random.nextInt(facets.size()));
      List<String> known = new ArrayList<>(List.of("unheard-of"));
      all.facet(facet, "", 0, 1000).counts().forEach(count -> known.add(count.value().value()));
      values.put(
          facet, random.ints(1 + random.nextInt(3), 0, known.size()).mapToObj(known::get).toList());
    }
    Integer from = random.nextInt(4) == 0 ? random.nextInt(1920, 1940) : null;
    Integer to = random.nextInt(4) == 0 ? random.nextInt(1940, 1960) : null;
    return new Selection(values, "", from, to, null);
  }

  private static Map<String, Integer> counts(Selection selection, String facet) {
    Map<String, Integer> counts = new HashMap<>();
    selection.values().getOrDefault(facet, List.of()).forEach(value -> counts.put(value, 0));
    String query =
        "SELECT ?v (COUNT(DISTINCT ?r) AS ?n) { { SELECT ?r { %s } } %s } GROUP BY ?v"
            .formatted(where(selection, facet), valuesOf(facet));
    for (Binding row : rows(PROLOGUE + query)) {
      if (row.contains("v")) {
        counts.put(row.get("v").getLiteralLexicalForm(), (Integer) row.get("n").getLiteralValue());
      }
    }
    return counts;
  }

  /** Binds {@code ?v} to each value that {@code ?r} has, or to the value for none. */
  private static String valuesOf(String facet) {
    return "{ SELECT ?r ?v { { %s } UNION { ?r a rft:TaleRecording MINUS { %s } BIND ('_none' AS ?v) } } }"
        .formatted(PATTERNS.get(facet), PATTERNS.get(facet).replace("?v", "?any"));
  }

  private static String where(Selection selection, String ignoredFacet) {
    StringBuilder where = new StringBuilder("?r a rft:TaleRecording . ");
    selection
        .values()
        .forEach(
            (facet, values) -> {
              if (!facet.equals(ignoredFacet)) {
                where.append(
                    "{ SELECT DISTINCT ?r { %s FILTER (?v IN ('%s')) } }"
                        .formatted(valuesOf(facet), String.join("', '", values)));
              }
            });
    if (selection.from() != null) {
      where.append("?r dcterms:created ?date FILTER (YEAR(?date) >= " + selection.from() + ")");
    }
    if (selection.to() != null) {
      where.append("?r dcterms:created ?date FILTER (YEAR(?date) <= " + selection.to() + ")");
    }
    return where.toString();
  }

  private static List<String> iris(String variable, String query) {
    return rows(query).stream().map(row -> row.get(variable).getURI()).toList();
  }

  private static List<Binding> rows(String query) {
    try (QueryExec execution = QueryExec.graph(graph).query(query).build()) {
      return execution.select().stream().toList();
    }
  }
}
