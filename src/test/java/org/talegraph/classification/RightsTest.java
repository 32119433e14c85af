package org.talegraph.classification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Releases;
import org.talegraph.TestServer;

class RightsTest {
  private static final String SECRET = "Ermolai";
  private static final String TEXT =
      SECRET + " put the queen and her golden sons to sea in a barrel.";

  @TempDir Path folder;

  private Path release(String rights) throws IOException {
    Path release = folder.resolve(rights);
    Files.createDirectories(release.resolve("texts"));
    Files.writeString(release.resolve("texts/told.txt"), TEXT);
    Files.writeString(
        release.resolve("index.csv"),
        """
        tale_id,collection,volume_no,rights_status,content_description,type_code_1
        told,Invented,1,%s,A tale,
        barrel,Invented,1,open,The queen and her golden sons drift in a barrel,707
        frost,Invented,1,open,Frost rewards the kind girl,480
        """
            .formatted(rights));
    return release;
  }

  private static String everythingServed(TestServer server, List<String> runs) {
    StringBuilder served = new StringBuilder(server.get("/classifications").text());
    for (String run : runs) {
      for (String format : List.of("json", "jsonld", "ttl")) {
        served.append(server.get("/classifications/" + run + "?format=" + format).text());
      }
    }
    return served.append(server.sparql("SELECT * { GRAPH ?g { ?s ?p ?o } }").text()).toString();
  }

  @Test
  void textStoredWhileOpenIsWithheldOnceTheRecordingIsRestricted() throws IOException {
    try (TestServer server = TestServer.serving(release("open"))) {
      Reviewer rita = new Reviewer(server, server.reviewer());
      server.asCurator("POST", "/admin/classify");
      rita.post("/suggest", Map.of("text", TEXT + " Again.", "taleId", "told", "store", true));
      List<String> runs = rita.select("?run a rft:ClassificationRun ; dcterms:identifier ?x");
      Map<String, Object> review =
          Map.of("finalATU", "707", "anchors", List.of(Map.of("quote", SECRET)));
      runs.forEach(run -> rita.review(run, review));
      assertThat(runs).hasSize(2);
      assertThat(everythingServed(server, runs)).contains(SECRET);

      assertThat(server.load(release("restricted_anon")).accepted()).isTrue();

      assertThat(everythingServed(server, runs)).contains(runs).doesNotContain(SECRET);
      assertThat(rita.select("?x rft:anchorQuote '" + SECRET + "'")).isEmpty();
      assertThat(rita.review(runs.getFirst(), review).text())
          .contains("text-withheld")
          .doesNotContain(SECRET);

      assertThat(server.load(Releases.folder(folder, "without", Releases.index(1))).accepted())
          .isTrue();
      assertThat(everythingServed(server, runs)).contains(runs).doesNotContain(SECRET);
    }
  }
}
