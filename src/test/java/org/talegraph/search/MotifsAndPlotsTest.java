package org.talegraph.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Progress;
import org.talegraph.release.Report;
import org.talegraph.store.Submission;

/** The rows are invented. */
class MotifsAndPlotsTest {
  private static final String INDEX =
      """
      tale_id,rights_status,narrator,type_code_1,motifs,transcript
      fox,open,Anna Example,300,B211.1.8,"😀 The fox stole
      the hen. The dog beat the fox."
      owl,open,,300,B211.2,An owl married.
      hid,restricted_anon,Berta Specimen,300,,
      """;
  private static final String HEADER = "tale_id,function,role,character,motif,quote,start,end\n";
  private static final String ANNOTATIONS =
      HEADER
          + """
          fox,I,hero,Dog,,The dog beat,,
          fox,A,villain,Fox,,fox stole the hen,,
          owl,31 Wedding,,,,,7,14
          hid,Villainy,villain,Berta Specimen,K1911,A secret passage,3,19
          hid,victory,,,,,,
          """;

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException {
    server = TestServer.serving(release("plots", ANNOTATIONS));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "motif=B211.1.8, fox",
    "motif=B211.1, fox",
    "motif=B211, fox owl",
    "motif=B, fox owl",
    "motif=K1911, hid",
    "q=speaking, fox owl",
    "function=victory, fox hid"
  })
  void facetsFindASubtreeATitleAndAFunction(String query, String ids) {
    assertThat(server.get("/search?sort=id&" + query).json().get("items").findValuesAsText("id"))
        .containsExactly(ids.split(" "));
  }

  @Test
  void graphHasTheMotifsInUseAndAboveThemAndACitationIsNoClaimAboutARecording() {
    assertThat(values("SELECT ?v { [] a rft:Motif ; skos:notation ?v }"))
        .containsExactlyInAnyOrder(
            "B", "B211", "B211.1", "B211.1.8", "B211.2", "K", "K1911", "H", "H105", "H105.1");
    assertThat(
            server
                .get("/queries/types-by-motif?format=flat&motif=H105")
                .json()
                .findValuesAsText("typeLabel"))
        .containsExactly("ATU 300 Dragon");
    assertThat(server.get("/queries/recordings-by-motif?format=flat&motif=H105").json()).isEmpty();
    assertThat(
            server
                .get("/queries/recordings-by-motif?format=flat&motif=b211")
                .json()
                .findValuesAsText("id"))
        .containsExactly("fox", "owl");
  }

  @Test
  void schemeHasEveryFunctionAndRole() {
    assertThat(values("SELECT ?v { ?v a rft:ProppFunction ; skos:definition [] }")).hasSize(31);
    assertThat(values("SELECT ?v { ?v a rft:DramatisPersona ; skos:definition [] }")).hasSize(7);
  }

  @Test
  void passagesAreFoundByQuoteOrOffsetsAndARestrictedOneKeepsNoWords() {
    assertThat(
            values(
                "SELECT (CONCAT(STR(?start), ' ', ?quote) AS ?v) { [] rft:quote ?quote ; rft:offsetStart ?start }"))
        .containsExactlyInAnyOrder("6 fox stole\nthe hen", "25 The dog beat", "7 married");
    assertThat(server.get("/releases/plots/dump.nt").text())
        .contains("passage/hid/1")
        .doesNotContain("secret passage", "Berta");
  }

  @ParameterizedTest
  @CsvSource({
    "first=villainy&second=victory, fox hid",
    "first=victory&second=villainy, ''",
    "first=villainy&second=victory&third=wedding, ''"
  })
  void sequenceFollowsTheTextAndElseTheRows(String query, String ids) {
    assertThat(
            server
                .get("/queries/tales-by-sequence?format=flat&" + query)
                .json()
                .findValuesAsText("id"))
        .containsExactly(StringUtils.split(ids));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fox,A,,,,the goose,,      | quote-not-found   | quote    | false
      fox,A,,,,the hen,0,7      | bad-offsets       | start    | false
      fox,A,,,,,5,500           | bad-offsets       | end      | false
      fox,A,,,,,5,              | bad-offsets       | start    | false
      fox,flying,,,,,,          | unknown-function  | function | false
      fox,,king,,,,,            | unknown-role      | role     | false
      fox,A,,,,fox,,            | repeated-quote    | quote    | true
      elk,A,,,,,,               | orphan-annotation | tale_id  | true
      """)
  void faultIsNamedByRowAndColumn(String row, String code, String column, boolean accepted)
      throws IOException {
    Report report =
        server
            .server()
            .publisher()
            .load(
                Submission.of(
                    release("faulty", HEADER + row), Submission.Goal.DRY_RUN, false, "test"),
                Progress.NONE);
    assertThat(report.accepted()).isEqualTo(accepted);
    assertThat(report.findings())
        .filteredOn(finding -> finding.code().equals(code))
        .singleElement()
        .extracting(Finding::file, Finding::row, Finding::column)
        .containsExactly("annotations.csv", 2, column);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    tale_id,title,function                    | fox,The fox,victory       | 3
    tale_id,rights_status,function,role,motif | elk,open,to warn,main,elk | 4
    """)
  void tableIsAnIndexByWhatOnlyAnIndexHas(String header, String row, int recordings)
      throws IOException {
    try (TestServer own = TestServer.serving(release("kinds", header + "\n" + row))) {
      assertThat(own.get("/search").json().get("total").asInt()).isEqualTo(recordings);
    }
  }

  @Test
  void annotationsAreNoIndexBesideOneWithItsOwnHeaders(@TempDir Path own) throws IOException {
    Files.writeString(own.resolve("tales.csv"), "No.,Title,Text\nowl,The owl,An owl married.\n");
    Files.writeString(
        own.resolve("annotations.csv"), "tale_id,function\nowl,wedding\nowl,return\n");
    Files.writeString(
        own.resolve("release.yaml"),
        "rights: open\ncolumns: {tale_id: No., title: Title, transcript: Text}\n");
    try (TestServer mapped = TestServer.serving(own)) {
      assertThat(mapped.get("/search?function=wedding").json().get("items").findValuesAsText("id"))
          .containsExactly("owl");
    }
  }

  @Test
  void reviewersAnchorMayNameAMotifAndAFunction() {
    String[] token = {"Authorization", "Bearer " + server.reviewer()};
    String run =
        server
            .post(
                "/classifications",
                "application/json",
                "{\"id\": \"fox\", \"candidates\": [{\"atu\": \"300\", \"score\": 0.3}]}",
                token)
            .json()
            .get("id")
            .asText();
    String review =
        "{\"finalATU\": \"300\", \"anchors\": [{\"quote\": \"The dog beat\", \"motif\": \"b211.1\", \"function\": \"%s\"}]}";
    assertThat(
            server
                .post(
                    "/classifications/" + run + "/reviews",
                    "application/json",
                    review.formatted("flying"),
                    token)
                .status())
        .isEqualTo(422);
    JsonNode anchor =
        server
            .post(
                "/classifications/" + run + "/reviews",
                "application/json",
                review.formatted("Victory"),
                token)
            .json()
            .at("/reviews/0/anchors/0");
    assertThat(List.of(anchor.path("motif").asText(), anchor.path("function").asText()))
        .containsExactly("B211.1", "victory");
  }

  private static Path release(String id, String annotations) throws IOException {
    Path release = Releases.folder(folder, id, INDEX);
    Files.writeString(release.resolve("annotations.csv"), annotations);
    Files.writeString(
        release.resolve("motifs.csv"), "motif,title_en\nB211,Speaking beasts\nA1,Never used\n");
    Files.writeString(
        release.resolve("types.csv"),
        "code,title_en,desc_en\n300,Dragon,\"Tongues are proof [cf. H105.1, B200-B299].\"\n");
    return release;
  }

  private static List<String> values(String query) {
    return server.sparql(query).json().at("/results/bindings").findValuesAsText("value");
  }
}
