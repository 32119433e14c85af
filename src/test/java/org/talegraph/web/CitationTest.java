package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Releases;
import org.talegraph.TestServer;

/** The row is invented. */
class CitationTest {
  private static final String INDEX =
      """
      tale_id,rights_status,title,narrator,collector_1,recording_place,recorded_date_start,source_ref
      fox,open,"50% {fox} & <i>hare</i>\\",Anna Example,Otto Sample,Lakeside,1930-05-24,"Lake 1, 3"
      """;
  private static final String FOX = "/rdf/TaleRecording/fox";

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(Releases.folder(folder, "lake", INDEX));
    server.asCurator("PUT", "/admin/site", "{\"name\": \"The Lake Archive\"}");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void pageNamesWhoWhereWhenAndTheArchiveToAReaderAndToZotero() {
    assertThat(server.get(FOX + "?release=lake", "Accept", "text/html").text())
        .contains(
            "Narrator: Anna Example. Collector: Otto Sample. Lakeside. 1930-05-24. Lake 1, 3.",
            "<link rel=\"canonical\" href=\"" + server.url(FOX) + "\">",
            "<meta name=\"citation_author\" content=\"Anna Example\">",
            "<meta name=\"citation_publisher\" content=\"The Lake Archive\">")
        .doesNotContain("<i>");
  }

  @Test
  void risHasALineForEach() {
    assertThat(server.get(FOX + "?format=ris").text().lines())
        .startsWith("TY  - MANSCPT")
        .contains(
            "AU  - Anna Example",
            "A2  - Otto Sample",
            "CY  - Lakeside",
            "PY  - 1930",
            "PB  - The Lake Archive",
            "UR  - " + server.url(FOX + "?release=lake"))
        .endsWith("ER  - ");
  }

  @Test
  void bibtexKeepsATitleText() {
    assertThat(server.get(FOX + "?format=bibtex").text())
        .startsWith("@misc{fox,")
        .contains(
            "title = {{50\\% \\textbraceleft{}fox\\textbraceright{} \\& <i>hare</i>\\textbackslash{}}}",
            "author = {{Anna Example}}", "year = {1930}", "Otto Sample");
  }

  @Test
  void whatIsNotThereCannotBeCited() {
    assertThat(server.get("/rdf/TaleRecording/owl?format=ris").status()).isEqualTo(404);
  }
}
