package org.talegraph.folktale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Severity;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.people.Age;
import org.talegraph.language.Languages;
import org.talegraph.mapping.Loaded;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.mapping.ReleaseMapper;
import org.talegraph.rdf.RdfSafety;
import org.talegraph.source.ReleaseSource;
import org.talegraph.validation.Validator;

/** A release, mapped and validated as a load would. */
record Mapped(Graph graph, List<Finding> findings) {
  static final String BASE = "https://eugeniavd.github.io/magic_tagger/rdf/";
  static final Path CASES = Path.of("loader/src/test/resources/cases");
  static final String PROLOGUE =
      """
      BASE <https://eugeniavd.github.io/magic_tagger/rdf/>
      PREFIX rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#>
      PREFIX crm: <http://www.cidoc-crm.org/cidoc-crm/>
      PREFIX dcat: <http://www.w3.org/ns/dcat#>
      PREFIX dcmitype: <http://purl.org/dc/dcmitype/>
      PREFIX dcterms: <http://purl.org/dc/terms/>
      PREFIX foaf: <http://xmlns.com/foaf/0.1/>
      PREFIX geo: <http://www.w3.org/2003/01/geo/wgs84_pos#>
      PREFIX locrel: <http://id.loc.gov/vocabulary/relators/>
      PREFIX owl: <http://www.w3.org/2002/07/owl#>
      PREFIX prov: <http://www.w3.org/ns/prov#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX schema: <https://schema.org/>
      PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      """;

  private static final Configuration CONFIGURATION = Configuration.packed();

  static final Languages LANGUAGES = new Languages(CONFIGURATION);

  static Optional<Age> age(String text) {
    return Age.parse(text, new DateReader(LANGUAGES, null), new Lexicon(LANGUAGES));
  }

  /** One of the files in {@code cases/}, with that {@code release.yaml} beside it. */
  static Mapped ofCase(Path temp, String file, String yaml) {
    try {
      Path source = CASES.resolve(file);
      return of(
          Loaded.folder(
              temp,
              Map.of(
                  source.getFileName().toString(),
                  Files.readAllBytes(source),
                  "release.yaml",
                  yaml)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Mapped of(Path release) {
    return of(release, "a secret");
  }

  static Mapped of(Path release, String secret) {
    return of(release, secret, CONFIGURATION);
  }

  static Mapped of(Path release, String secret, Configuration configuration) {
    RdfSafety.install();
    Findings findings = new Findings();
    try (ReleaseSource source = ReleaseSource.open(release, configuration, findings)) {
      MappedRelease mapped =
          ReleaseMapper.map(source, configuration, secret.getBytes(UTF_8), findings, Progress.NONE);
      Validator.validate(mapped, configuration, findings, Progress.NONE);
      return new Mapped(mapped.graph(), findings.list());
    }
  }

  static Mapped of(Path temp, Map<String, String> files) {
    return of(folder(temp, files));
  }

  /** An index of open recordings r1, r2…, with these columns; cells are parted by tabs. */
  static String index(String columns, String... rows) {
    StringBuilder table = new StringBuilder("tale_id\trights_status\t" + columns + "\n");
    for (int i = 0; i < rows.length; i++) {
      table.append("r" + (i + 1) + "\topen\t" + rows[i] + "\n");
    }
    return table.toString();
  }

  static Mapped ofIndex(Path temp, String columns, String... rows) {
    return of(temp, Map.of("index.tsv", index(columns, rows)));
  }

  static Mapped ofTurtle(Path temp, String turtle) {
    return of(temp, Map.of("graph.ttl", PROLOGUE + turtle));
  }

  static Path folder(Path temp, Map<String, String> files) {
    try {
      Path folder = Files.createTempDirectory(temp, "in").resolve("invented");
      Files.createDirectories(folder.resolve("texts"));
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line for each solution: its values, with IRIs shortened, parted by spaces. */
  List<String> select(String query) {
    List<String> lines = new ArrayList<>();
    try (QueryExec execution = QueryExec.graph(graph).query(PROLOGUE + query).build()) {
      RowSet rows = execution.select();
      rows.forEachRemaining(
          row -> {
            StringJoiner line = new StringJoiner(" ");
            rows.getResultVars().stream()
                .filter(row::contains)
                .forEach(variable -> line.add(shown(row.get(variable))));
            lines.add(line.toString());
          });
    }
    return lines;
  }

  List<String> values(String pattern) {
    return select("SELECT * { " + pattern + " }");
  }

  /** The values of a path from the recording with that id. */
  List<String> at(String id, String path) {
    return select(
        "SELECT ?v { [] a rft:TaleRecording ; dcterms:identifier '%s' ; %s ?v } ORDER BY STR(?v)"
            .formatted(id, path));
  }

  List<Finding> found(String code) {
    return findings.stream().filter(finding -> finding.code().equals(code)).toList();
  }

  List<Finding> errors() {
    return findings.stream().filter(finding -> finding.severity() == Severity.ERROR).toList();
  }

  String export() {
    return RDFWriter.source(graph).lang(Lang.NTRIPLES).asString();
  }

  private static String shown(Node node) {
    if (node.isURI()) {
      return node.getURI().replace(BASE, "").replaceFirst(".*#", "");
    }
    String language = node.getLiteralLanguage();
    return node.getLiteralLexicalForm() + (language.isEmpty() ? "" : "@" + language);
  }
}
