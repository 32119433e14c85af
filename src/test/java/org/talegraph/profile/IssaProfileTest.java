package org.talegraph.profile;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.RealData;
import org.talegraph.TestServer;
import org.talegraph.finding.Finding;
import org.talegraph.release.Report;

class IssaProfileTest {
  private static final Path EXAMPLE = Path.of("examples/issa");
  private static final String COCOA = "concept=https://example.org/articles/concept/cocoa";

  @Test
  void documentedFormLoadsWithNoFindingAndAnswersEveryQuery() {
    try (TestServer server = TestServer.serving()) {
      assertThat(server.load(EXAMPLE).findings()).isEmpty();
      ServerAnswers answers = new ServerAnswers(server);

      assertThat(answers.column("documents", "authors"))
          .containsExactly("Moreau, Luc", "Zuber, Ines; Amani, Kofi; Moreau, Luc");
      assertThat(answers.column("documents?year=2019&author=amani", "document"))
          .containsExactly("1");
      assertThat(answers.column("descriptors?document=2", "label"))
          .containsExactly("cocoa", "drought");
      assertThat(answers.column("entities", "quote")).containsExactly("Ghana", "drought");
      assertThat(answers.column("entities?confidence=0.9", "quote")).containsExactly("Ghana");
      assertThat(answers.column("documents-by-concept?" + COCOA, "annotations"))
          .containsExactly("2", "1");
      assertThat(answers.column("related-concepts?" + COCOA, "label"))
          .startsWith("drought")
          .doesNotContain("cocoa");
      assertThat(answers.column("descriptor-agreement?document=1", "concept"))
          .containsExactly("cocoa", "shade", "drought");
      assertThat(answers.column("descriptor-agreement?document=1", "byIndexer"))
          .containsExactly("true", "false", "true");

      assertThat(answers.facet("type")).containsOnly(entry("article", 1), entry("report", 1));
      assertThat(answers.facet("year")).containsOnlyKeys("2019", "2021");
      assertThat(answers.facet("author")).containsEntry("Moreau, Luc", 2);
      assertThat(answers.facet("descriptor")).containsEntry("cocoa", 2);
      assertThat(answers.facet("domain")).containsOnlyKeys("F01 - Crops", "Not stated");
      assertThat(answers.facet("entity")).containsOnlyKeys("Ghana", "drought", "Not stated");
      assertThat(answers.facet("language")).containsOnlyKeys("eng", "fre");
    }
  }

  @Test
  void yearWithADecimalPointAndAnotherNamespaceAreReportedAndStillRead(@TempDir Path release)
      throws IOException {
    Files.copy(EXAMPLE.resolve("release.yaml"), release.resolve("release.yaml"));
    Files.writeString(
        release.resolve("documents.ttl"),
        Files.readString(EXAMPLE.resolve("documents.ttl"))
            .replace("\"2019\"", "\"2008.0\"")
            .replace("http://data-issa.cirad.fr/", "https://issa.example.org/"));

    try (TestServer server = TestServer.serving()) {
      Report report = server.load(release);
      ServerAnswers answers = new ServerAnswers(server);

      assertThat(report.accepted()).isTrue();
      assertThat(ServerAnswers.causes(report)).containsKeys("ill-formed-year", "other-namespace");
      assertThat(report.findings()).extracting(Finding::value).contains("2008.0");
      assertThat(answers.total("year=2008")).isEqualTo(1);
      assertThat(answers.facet("descriptor")).containsEntry("cocoa", 2);
      assertThat(answers.column("entities?confidence=0.9", "quote")).containsExactly("Ghana");
    }
  }

  @Test
  void realArticleLoadsWholeAndItsFaultySelectorsAreCounted() {
    Path release = RealData.path("issa");
    try (TestServer server = TestServer.serving()) {
      Report report = server.load(release);
      ServerAnswers answers = new ServerAnswers(server);

      assertThat(report.accepted()).isTrue();
      assertThat(report.triples()).isEqualTo(13_292);
      assertThat(ServerAnswers.causes(report))
          .contains(entry("no-end", 339), entry("empty-file", 1));
      assertThat(report.findings())
          .filteredOn(finding -> finding.code().equals("offset-mismatch"))
          .singleElement()
          .satisfies(
              finding -> {
                assertThat(finding.focus()).endsWith("#body_text");
                assertThat(finding.message()).startsWith("709 of the 721 offsets");
              });
      assertThat(answers.column("misplaced-quotes", "part"))
          .hasSize(709)
          .containsOnly("543654#body_text");
      assertThat(answers.total("")).isEqualTo(1);
      assertThat(answers.column("documents", "authors"))
          .containsExactly("Laumonier, Yves; Bourgeois, Robin; Pfund, Jean-Laurent");
      assertThat(answers.column("descriptors", "concept")).hasSize(30);
      assertThat(answers.column("entities", "entity")).hasSize(767);
      assertThat(answers.column("descriptor-agreement", "byDocumentalist"))
          .filteredOn("true"::equals)
          .hasSize(15);
    }
  }
}
