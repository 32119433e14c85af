package org.talegraph.mapping;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Progress.Stage;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.FolktaleMapping;
import org.talegraph.profile.Profile;
import org.talegraph.rdf.RdfReader;
import org.talegraph.rdf.Rule;
import org.talegraph.rdf.SparqlFile;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;
import org.talegraph.source.ReleaseSource;
import org.talegraph.table.Origins;

/** Merges the RDF, applies the profile's rules to it, maps the tables and describes the dataset. */
public final class ReleaseMapper {
  private static final String FOLKTALE_MAPPING = "folktale";

  private final ReleaseSource source;
  private final Profile profile;
  private final String base;
  private final Findings findings;
  private final Progress progress;
  private final Graph graph = RdfReader.emptyGraph();
  private final Origins origins = new Origins();

  private ReleaseMapper(
      ReleaseSource source, Profile profile, Findings findings, Progress progress) {
    this.source = source;
    this.profile = profile;
    this.base = Objects.requireNonNullElse(source.manifest().base(), profile.base());
    this.findings = findings;
    this.progress = progress;
  }

  /**
   * The same input and secret always give the same graph. Faults of the data go to {@code
   * findings}, and the graph then holds what could be read.
   *
   * @param secret the key from which pseudonyms are made
   * @throws TalegraphException if the profile is unknown or its files are faulty
   */
  public static MappedRelease map(
      ReleaseSource source,
      Configuration configuration,
      byte[] secret,
      Findings findings,
      Progress progress) {
    Profile profile = profile(source.manifest(), configuration);
    return new ReleaseMapper(source, profile, findings, progress)
        .map(rules(profile, configuration), secret);
  }

  private MappedRelease map(List<SparqlFile> rules, byte[] secret) {
    progress.report(Stage.READING, 0, 0);
    boolean hasRdf = !source.rdfFiles().isEmpty();
    if (hasRdf) {
      new RdfMerge(graph, origins, findings, progress).read(source, base);
      applyRules(rules.stream().filter(rule -> !TableImport.isImport(rule)).toList());
    }

    Set<Node> rdfRecords = MappedRelease.records(graph, profile);
    mapTables(rules.stream().filter(TableImport::isImport).toList(), secret);
    Set<Node> tableRecords = MappedRelease.records(graph, profile);
    tableRecords.removeAll(rdfRecords);
    if (hasRdf && isFolktale()) {
      FolktaleMapping.checkRights(graph, findings);
    }

    Manifest manifest = source.manifest();
    ReleaseId id =
        manifest.id() != null ? manifest.id() : DerivedId.of(source.name(), manifest, graph);
    if (!tableRecords.isEmpty()) {
      new DatasetDescription(graph, base, id).add(manifest, tableRecords);
    }
    graph.getPrefixMapping().setNsPrefixes(profile.prefixes());
    return new MappedRelease(id, manifest, profile, base, graph, origins);
  }

  private void mapTables(List<SparqlFile> imports, byte[] secret) {
    boolean hasTexts = !source.texts().isEmpty();
    if (isFolktale()) {
      if (source.hasTables() || hasTexts) {
        FolktaleMapping.map(source, base, secret, graph, origins, findings, progress);
      }
      return;
    }
    new TableImport(imports, base, findings).map(source, graph, origins, progress);
    if (hasTexts) {
      findings.add(
          Finding.warning("unread-texts", "Skipped: this profile reads no transcripts.")
              .inFile("texts/"));
    }
  }

  private void applyRules(List<SparqlFile> rules) {
    for (int done = 0; done < rules.size(); done++) {
      progress.report(Stage.MAPPING, done, rules.size());
      new Rule(rules.get(done)).apply(graph, base, findings);
    }
  }

  private boolean isFolktale() {
    return profile.mapping().isPresent();
  }

  private static Profile profile(Manifest manifest, Configuration configuration) {
    SortedSet<String> names = Profile.names(configuration);
    if (!names.contains(manifest.profile())) {
      String message = "There is no profile \"%s\". Write one of %s, or add yours with --config.";
      Finding unknown =
          Finding.error(
                  "unknown-profile",
                  message.formatted(manifest.profile(), String.join(", ", names)))
              .inFile("release.yaml")
              .inColumn("profile")
              .withValue(manifest.profile());
      throw TalegraphException.refused(unknown.describe(), List.of(unknown));
    }
    Profile profile = Profile.load(configuration, manifest.profile());
    if (!profile.mapping().orElse(FOLKTALE_MAPPING).equals(FOLKTALE_MAPPING)) {
      throw TalegraphException.invalid(
          "fuseki-config/%s.ttl: tg:mapping can only be \"%s\". Leave it out to import tables by rule."
              .formatted(profile.name(), FOLKTALE_MAPPING));
    }
    return profile;
  }

  private static List<SparqlFile> rules(Profile profile, Configuration configuration) {
    String folder = "queries/" + profile.name() + "/rules";
    SortedSet<String> paths = new TreeSet<>(configuration.list(folder, ".rq"));
    paths.addAll(configuration.list(folder, ".ru"));
    return paths.stream().map(path -> SparqlFile.read(configuration, path)).toList();
  }
}
