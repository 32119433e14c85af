package org.talegraph.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.RealData;
import org.talegraph.Releases;
import org.talegraph.Slow;
import org.talegraph.TestServer;
import org.talegraph.cli.Main;

/** What is harvested as ISEBEL is loaded again, and held against the release that it came from. */
class IsebelRoundTripTest {
  private static final String NAME = "(skos:altLabel|rdfs:label)";
  private static final Map<String, String> FACTS =
      Map.of(
          "titles",
          "?r dcterms:title ?x",
          "languages of titles",
          "?r dcterms:title ?t BIND (LANG(?t) AS ?x)",
          "languages of transcripts",
          "?r rft:transcript ?t BIND (LANG(?t) AS ?x)",
          "other titles",
          "?r dcterms:alternative ?x",
          "transcripts",
          "?r rft:transcript ?x",
          "translations",
          "?r rft:translation ?x",
          "summaries",
          "?r dcterms:description ?x FILTER NOT EXISTS { ?r rft:transcript [] }",
          "types",
          "?r prov:wasDerivedFrom/dcterms:subject ?t BIND (STRAFTER(STR(?t), 'taleType/') AS ?x)",
          "motifs",
          "?r prov:wasDerivedFrom/rft:hasMotif ?t BIND (STRAFTER(STR(?t), 'motif/') AS ?x)");

  @TempDir Path folder;

  @Test
  void sampleLoadsAgain() throws IOException {
    assertLoadsAgain(TestServer.SAMPLE);
  }

  @Test
  void awkwardValuesLoadAgain() throws IOException {
    Path release =
        Releases.folder(
            folder,
            "awkward",
            """
        tale_id,rights_status,title,transcript,translation,type_code_1,narrator,collector_1,recording_place,latitude,longitude,places_mentioned,recorded_date_start,motifs
        1/ä,open,<b>A; B</b> & C,"Line one
        Line two",In other words,510A; ML 5070,"Kask, Mari",Jaan Tamm; Liis Sepp,Upper Mill,58.1,26.2,Hell; The Moon,1930-02,B211.1
        2,open,,,,SUS 480,,,,57.5,25.5,,1920s,magic ring
        3,restricted_anon,Hidden,Never shown,,327A,Secret Person,,Lower Mill,,,,,
        """);
    Files.writeString(
        release.resolve("types.csv"), "code,title_en\n510A,Cinderella; or 2 Slippers\n");

    assertLoadsAgain(release);
  }

  @ParameterizedTest
  @ValueSource(strings = {"folktales/curated-index", "archives/caucasus", "archives/jukebox"})
  @Slow
  void realArchiveLoadsAgain(String name) throws IOException {
    Path copy = folder.resolve("archive");
    FileUtils.copyDirectory(RealData.path(name).toFile(), copy.toFile());
    if (name.startsWith("archives")) {
      assertThat(
              Main.run(
                  new String[] {"init", copy.toString(), "--rights", "open"},
                  OutputStream.nullOutputStream(),
                  System.err))
          .isZero();
    }
    assertLoadsAgain(copy);
  }

  private void assertLoadsAgain(Path release) throws IOException {
    Path harvest = Files.createDirectory(folder.resolve("harvest"));
    Files.writeString(harvest.resolve("release.yaml"), "rights: open\n");
    try (TestServer first = TestServer.serving(release)) {
      String query = "metadataPrefix=isebel";
      for (int page = 0; !query.endsWith("="); page++) {
        Reply reply = first.get("/oai?verb=ListRecords&" + query);
        Files.write(harvest.resolve(page + ".xml"), reply.bytes());
        query = "resumptionToken=" + XmlAnswer.of(reply).one("//resumptionToken");
      }
      try (TestServer second = TestServer.serving(harvest)) {
        assertThat(facts(first, "?r dcterms:identifier ?x")).isNotEmpty();
        FACTS.forEach(
            (what, pattern) -> assertSame(what, facts(first, pattern), facts(second, pattern)));
        for (String link :
            List.of(
                "prov:qualifiedAttribution [ prov:hadRole locrel:nrt ; prov:agent ?n ]",
                "prov:qualifiedAttribution [ prov:hadRole locrel:col ; prov:agent ?n ]",
                "dcterms:spatial ?n",
                "schema:contentLocation ?n")) {
          // The format has room for one name of each, so it must be one of those that it had.
          String named = "?r %s . ?n %s ?x".formatted(link, NAME);
          assertThat(
                  without(
                      facts(second, "?r %s . ?n rdfs:label ?x".formatted(link)),
                      facts(first, named)))
              .as(link)
              .isEmpty();
          String counted = "{ SELECT ?r (COUNT(?n) AS ?x) { ?r %s } GROUP BY ?r }".formatted(link);
          assertSame(link, facts(first, counted), facts(second, counted));
        }
      }
    }
  }

  private static void assertSame(String what, Set<String> before, Set<String> after) {
    assertThat(without(before, after)).as("lost " + what).isEmpty();
    assertThat(without(after, before)).as("gained " + what).isEmpty();
  }

  private static List<String> without(Set<String> facts, Set<String> others) {
    return facts.stream().filter(fact -> !others.contains(fact)).limit(5).toList();
  }

  /** Each with its recording's id, which a harvest begins with the archive's. */
  private static Set<String> facts(Client server, String pattern) {
    return server
        .sparql(
            "SELECT ?id ?x { ?r a rft:TaleRecording ; dcterms:identifier ?id . %s }"
                .formatted(pattern))
        .json()
        .requiredAt("/results/bindings")
        .valueStream()
        .map(
            row ->
                row.at("/id/value").asText().replaceFirst("^(org.example|io.github)\\.", "")
                    + ": "
                    + row.at("/x/value").asText())
        .collect(Collectors.toSet());
  }
}
