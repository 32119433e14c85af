package org.talegraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.json.Json;
import org.talegraph.source.ReleaseId;

class DiffRoutesTest {
  private static final String HEADER = "tale_id,rights_status,type_code_1,content_description\n";
  private static final String LONG = "Once upon a time. ".repeat(20);

  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server =
        TestServer.serving(
            release(folder, "early", "t0,open,300,Hidden later\n"),
            release(
                folder, "one", "t1,open,707,Sons\nt2,open,709,Mirror\nt3,open,300," + LONG + "A\n"),
            release(
                folder,
                "two",
                "t1,open,706,Sons\nt3,open,300," + LONG + "B\nt4,open,300,\nt5,open,300,\n"),
            release(folder, "late", "t0,partly_anonymised,300,Hidden later\n"));
  }

  private static Path release(Path parent, String id, String rows) throws IOException {
    Path folder = Files.createDirectory(parent.resolve(id));
    Files.writeString(folder.resolve("release.yaml"), "id: " + id + "\n");
    Files.writeString(folder.resolve("index.csv"), HEADER + rows);
    return folder;
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Path folder(String id) {
    return server.store().layout().release(server.store().catalog().require(new ReleaseId(id)));
  }

  @Test
  void aDiffNamesRecordsFieldsAndValues() {
    JsonNode diff = server.get("/releases/one/diff/two").json();

    assertThat(diff.path("added").findValuesAsText("id")).containsExactly("t4", "t5");
    assertThat(diff.path("removed").findValuesAsText("id")).containsExactly("t2");
    assertThat(diff.path("changed").findValuesAsText("field"))
        .containsExactly("type", "description");
    assertThat(diff.at("/changed/0/changes/0/old/0").asText()).isEqualTo("707");
    assertThat(diff.at("/changed/0/changes/0/new/0").asText()).isEqualTo("706");
  }

  @Test
  void aLongDiffLinksToItsNextPage() {
    Reply first = server.get("/releases/one/diff/two?size=1");
    Reply second = server.get("/releases/one/diff/two?page=2&size=1");

    assertThat(first.header("Link"))
        .contains("/releases/one/diff/two?page=2&size=1>; rel=\"next\"");
    assertThat(second.json().path("added").findValuesAsText("id")).containsExactly("t5");
    assertThat(second.header("Link")).doesNotContain("next");
  }

  @Test
  void theDiffsOfAReleaseThatShowsASinceRestrictedRecordAreForCuratorsOnly() {
    assertThat(server.asCurator("GET", "/releases/early/diff/late").text()).contains("rights");
    assertThat(server.get("/releases/early/diff/late").status()).isEqualTo(401);
    assertThat(server.get("/releases/two/diff/early").status()).isEqualTo(401);
    assertThat(server.get("/search?release=early").status()).isEqualTo(401);
  }

  @Test
  void anUnknownReleaseGetsA404() {
    assertThat(server.get("/releases/one/diff/three").status()).isEqualTo(404);
  }

  @Test
  void asTextALongValueIsShownWhereItChanges() {
    StringWriter text = new StringWriter();
    DiffPrinter.text(folder("one"), folder("two"), new PrintWriter(text));

    assertThat(text.toString())
        .contains("removed t2", "ATU type: ATU 707 → ATU 706", "time. A → …")
        .contains("2 added, 1 removed, 2 changed");
  }

  @Test
  void asJsonTheCommandListsWhatTheRouteDoes() throws IOException {
    StringWriter text = new StringWriter();
    DiffPrinter.json(folder("one"), folder("two"), new PrintWriter(text));
    JsonNode route = server.get("/releases/one/diff/two").json();

    assertThat(Json.MAPPER.readTree(text.toString()).properties())
        .hasSize(4)
        .allSatisfy(list -> assertThat(list.getValue()).isEqualTo(route.get(list.getKey())));
  }

  @Test
  void norDoesTheCorrectionOfANameThatWasMissed(@TempDir Path inputs) {
    String index =
        """
        tale_id,rights_status,narrator,content_description
        a,restricted_anon,Maria Zott,Told by %s
        """;
    try (TestServer own =
        TestServer.serving(
            Releases.folder(inputs, "missed", index.formatted("Pusya")),
            Releases.folder(inputs, "mended", index.formatted("Maria")))) {
      assertThat(own.asCurator("GET", "/releases/missed/diff/mended").text()).contains("Pusya");
      assertThat(own.get("/releases/missed/diff/mended").toString())
          .startsWith("200")
          .doesNotContain("Pusya");
    }
  }

  @Test
  void noPublicDiffPairsANameWithItsPseudonym(@TempDir Path inputs) {
    String index = "tale_id,rights_status,narrator\n%s,Ada Thorn\n";
    try (TestServer own =
        TestServer.serving(
            Releases.folder(inputs, "hidden", index.formatted("a,restricted_anon")),
            Releases.folder(inputs, "named", index.formatted("a,open")))) {
      for (String path : List.of("/releases/hidden/diff/named", "/releases/named/diff/hidden")) {
        assertThat(own.asCurator("GET", path).text()).contains("Ada Thorn", "anon-");
        assertThat(own.get(path).toString()).startsWith("200").doesNotContain("anon-");
      }
    }
  }
}
