package org.talegraph.mapping;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Progress.Stage;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.FolktaleMapping;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.corpus.Tagging;
import org.talegraph.folktale.privacy.Protection;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.folktale.privacy.Reidentification;
import org.talegraph.folktale.privacy.RightsCheck;
import org.talegraph.profile.Profile;
import org.talegraph.rdf.RdfReader;
import org.talegraph.rdf.Rule;
import org.talegraph.rdf.SparqlFile;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;
import org.talegraph.source.ReleaseSource;
import org.talegraph.table.Origins;
import org.talegraph.table.Row;
import org.talegraph.table.Table;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;

/** Merges the RDF, applies the profile's rules to it, maps the tables and describes the dataset. */
public final class ReleaseMapper {
  private static final String FOLKTALE_MAPPING = "folktale";

  private final ReleaseSource source;
  private final Configuration configuration;
  private final Profile profile;
  private final String base;
  private final Findings findings;
  private final Progress progress;
  private final Graph graph = RdfReader.emptyRelease();
  private final Origins origins = new Origins();
  private @Nullable Protection protection;

  private ReleaseMapper(
      ReleaseSource source,
      Configuration configuration,
      Profile profile,
      Findings findings,
      Progress progress) {
    this.source = source;
    this.configuration = configuration;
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
    return new ReleaseMapper(source, configuration, profile, findings, progress)
        .map(rules(profile, configuration), secret);
  }

  private MappedRelease map(List<SparqlFile> rules, byte[] secret) {
    progress.report(Stage.READING, 0, 0);
    if (!source.rdfFiles().isEmpty()) {
      new RdfMerge(graph, origins, findings, progress).read(source, base);
      applyRules(rules.stream().filter(rule -> !TableImport.isImport(rule)).toList());
    }

    Set<Node> rdfRecords = MappedRelease.records(graph, profile);
    Set<Node> rdfTerms =
        source.hasTables()
            ? graph.stream().map(Triple::getObject).collect(Collectors.toSet())
            : Set.of();
    TableImport imports =
        new TableImport(rules.stream().filter(TableImport::isImport).toList(), base, findings);
    List<Table> tables =
        profile.mapping().isPresent() ? mapIndex(imports, secret) : mapByRules(imports);
    Set<Node> tableRecords = MappedRelease.records(graph, profile);
    tableRecords.removeAll(rdfRecords);
    checkRights(rdfTerms, secret);

    Manifest manifest = source.manifest();
    ReleaseId id =
        manifest.id() != null ? manifest.id() : DerivedId.of(source.name(), manifest, graph);
    if (!tableRecords.isEmpty()) {
      new DatasetDescription(graph, base, id, languageOfManifest(tables))
          .add(manifest, tableRecords);
      if (manifest.base() == null) {
        String message =
            "release.yaml names no base, so every IRI begins with %s, an address of those who made"
                + " the model \"%s\". Write one of your own, such as \"base:"
                + " https://example.org/tales/\", before anyone cites them.";
        findings.add(Finding.info("no-base", message.formatted(base, profile.title())));
      }
    }
    if (manifest.catalogue().rights() != null
        && (profile.mapping().isEmpty() || !rdfRecords.isEmpty())) {
      String message =
          "This applies only to the index of a folktale release. RDF, and what a rule imports, must"
              + " state its own rights.";
      Severity severity =
          manifest.catalogue().rights().equals("open") ? Severity.INFO : Severity.ERROR;
      findings.add(
          Finding.of(severity, "rights-not-applied", message)
              .inFile("release.yaml")
              .inColumn("rights"));
    }
    graph.getPrefixMapping().setNsPrefixes(profile.prefixes());
    return new MappedRelease(
        id,
        manifest,
        profile,
        base,
        graph,
        origins,
        protection == null ? Set.of() : protection.hashes());
  }

  /** Every way into the graph lies before this check. */
  private void checkRights(Set<Node> rdfTerms, byte[] secret) {
    Set<Node> restricted = profile.restrictedIn(graph);
    restricted.removeIf(record -> !graph.contains(record, Rdf.TYPE, Rft.TALE_RECORDING));
    RightsCheck check = new RightsCheck(graph, origins, findings);
    check.run(restricted);
    if (protection != null && !rdfTerms.isEmpty()) {
      check.searchText(restricted, profile.parts(), rdfTerms, protection);
    }
    new Reidentification(graph, origins, new Pseudonyms(secret), findings).check(restricted);
  }

  private List<Table> mapIndex(TableImport imports, byte[] secret) {
    if (!source.hasTables() && source.texts().isEmpty()) {
      return List.of();
    }
    Tables tables = Tables.read(source, imports.kinds());
    Tagging tagging =
        new Tagging(
            source.manifest().catalogue().language(),
            tables.of(Tables.INDEX).stream().noneMatch(Table::isMapped));
    Corpus corpus = new Corpus(base, graph, origins, findings, source.languages(), tagging);
    FolktaleMapping mapping = new FolktaleMapping(source, tables, corpus, configuration, secret);
    mapping.map(profile, progress);
    protection = mapping.protection();
    TableImport.Target target =
        new TableImport.Target(graph, graph, mapping.ruleCells(), origins, progress);
    for (Table index : tables.of(Tables.INDEX)) {
      imports.kinds().stream()
          .filter(Tables::extendsIndex)
          .forEach(rule -> imports.extend(index, rule, target));
    }
    imports.map(tables.all(), target);
    return tables.all();
  }

  private List<Table> mapByRules(TableImport imports) {
    List<Table> tables = source.tables().read(imports.kinds());
    imports.map(
        tables, new TableImport.Target(graph, Graph.emptyGraph, Row::get, origins, progress));
    if (!source.texts().isEmpty()) {
      findings.add(
          Finding.warning("unread-texts", "Skipped: this profile reads no transcripts.")
              .inFile("texts/"));
    }
    return tables;
  }

  /**
   * Without a language, a release in our own column names has always been taken to describe itself
   * in English.
   */
  private UnaryOperator<String> languageOfManifest(List<Table> tables) {
    String language = source.manifest().catalogue().language();
    if (language != null) {
      return new Tagging(language, false)::ofProse;
    }
    boolean mapped = tables.stream().anyMatch(Table::isMapped);
    return text -> !mapped && text.chars().allMatch(c -> c < 0x80) ? "en" : "";
  }

  private void applyRules(List<SparqlFile> rules) {
    for (int done = 0; done < rules.size(); done++) {
      progress.report(Stage.MAPPING, done, rules.size());
      new Rule(rules.get(done)).apply(graph, base, findings);
    }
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
