package org.talegraph.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;

class EveryProfileTest {
  /** A file of the tutorial: its path in bold code, then its text in a fenced block. */
  private static final Pattern FILE =
      Pattern.compile("(?s)\\*\\*`([^`]+)`\\*\\*[^\\n]*\\n\\n```\\w*\\n(.*?)```");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "varela, item/SA-1, cavalos, mulas",
    "issa, document/2, cacao, café",
    "custodians, observation/footnote, Oudheidkamer, Rariteitenkamer"
  })
  void releasesDiffSearchAndLinkedDataWorkAndClassificationIsAbsent(
      String profile, String record, String word, String correction) throws IOException {
    Path example = Path.of("examples", profile);
    try (Stream<Path> files = Files.list(example)) {
      for (Path file : files.toList()) {
        String text =
            Files.readString(file).replace(word, correction).replace("-example", "-second");
        Files.writeString(temp.resolve(file.getFileName()), text);
      }
    }

    try (TestServer server = TestServer.serving(temp, example)) {
      JsonNode diff =
          server.get("/releases/%1$s-example/diff/%1$s-second".formatted(profile)).json();
      assertThat(diff.toString()).contains(record, word, correction);
      assertThat(new ServerAnswers(server).total("q=" + word)).isEqualTo(1);
      assertThat(server.get("/rdf/" + record, "Accept", "text/turtle").text()).contains(word);
      assertThat(server.get("/rdf/" + record, "Accept", "text/html").text()).contains(word);
      assertThat(server.get("/rdf/ontology", "Accept", "text/turtle").text())
          .contains("owl:Ontology");

      JsonNode queries = server.get("/queries").json();
      assertThat(queries.path("findings")).isEmpty();
      assertThat(queries.findValuesAsText("example")).isNotEmpty();
      for (JsonNode query : queries.path("queries")) {
        URI link = URI.create(query.path("example").asText());
        String path =
            link.getRawPath() + (link.getRawQuery() == null ? "" : "?" + link.getRawQuery());
        assertThat(server.get(path).status()).as(path).isEqualTo(200);
      }

      assertThat(server.get("/classifications").status()).isEqualTo(404);
      assertThat(server.post("/suggest", "application/json", "{\"text\":\"x\"}").status())
          .isEqualTo(404);
      assertThat(server.get("/openapi.json").json().path("paths").has("/classifications"))
          .isFalse();
      assertThat(server.get("/profile").text()).doesNotContain("classification");
    }
  }

  @Test
  void fifthModelIsServedFromTheFilesOnTheDocsPageAlone() throws IOException {
    Matcher file = FILE.matcher(Files.readString(Path.of("docs/profiles.md")));
    while (file.find()) {
      Path path = temp.resolve(file.group(1));
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.group(2));
    }

    try (TestServer server =
        TestServer.serving(Configuration.overlaidWith(temp.resolve("my-config")))) {
      List<Finding> findings = server.load(temp.resolve("my-songs")).findings();
      ServerAnswers answers = new ServerAnswers(server);

      assertThat(findings)
          .filteredOn(finding -> !finding.code().equals("no-base"))
          .extracting(Finding::describe)
          .containsExactly("songs.csv, row 4: The song has no singer. Add one if it is known.");
      assertThat(answers.total("")).isEqualTo(3);
      assertThat(answers.total("singer=Mari+Kask&from=1930")).isEqualTo(1);
      assertThat(answers.column("songs-by-singer?singer=Mari+Kask", "title"))
          .containsExactly("The Lost Herd", "The Swing");
      assertThat(server.get("/rdf/song/1", "Accept", "text/html").text()).contains("The Swing");
    }
  }
}
