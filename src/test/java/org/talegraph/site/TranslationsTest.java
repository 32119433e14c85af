package org.talegraph.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Overlay;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;
import org.talegraph.web.page.Section;

class TranslationsTest {
  private static final Translations PACKED = new Translations(Configuration.packed());
  private static final Pattern IN_TEMPLATE = Pattern.compile("\\[\\[([^|\\]]+)");
  private static final Pattern IN_CODE =
      Pattern.compile("\\b(?:t|phrase|say|line)\\(\\s*\"([^\"]+)\"");

  @ParameterizedTest
  @ValueSource(strings = {"ru", "et", "de"})
  void everyMessageIsTranslatedWithItsPlaceholders(String tag) throws IOException {
    Map<String, String> texts = PACKED.choose(Optional.of(tag), Optional.empty(), "en").texts();
    Set<String> wanted = new TreeSet<>(found("src/main/resources/web/templates", IN_TEMPLATE));
    wanted.addAll(found("src/main/resources/web/assets/js", IN_CODE));
    wanted.addAll(found("src/main/java/org/talegraph/web", IN_CODE));
    wanted.addAll(
        found("fuseki-config", Pattern.compile("tg:(?:label|records?Noun) \"([^\"]+)\"")));
    Stream.of(Section.values()).map(Section::label).forEach(wanted::add);
    assertThat(wanted)
        .contains("Sign in", "Narrator", "Loading…", "aged {0}")
        .isSubsetOf(texts.keySet());
    texts.forEach(
        (english, text) ->
            assertThat(placeholders(text)).as(text).isEqualTo(placeholders(english)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
         | de-AT,de;q=0.9,en;q=0.5 | de
         | fi, ru;q=0.4, en;q=0.3  | ru
         | fi                      | et
         | ;;q=x                   | et
      en | ru                      | en
      xx | ru                      | ru
      """)
  void switchComesBeforeTheBrowserAndTheBrowserBeforeTheSite(
      String chosen, String accepted, String tag) {
    assertThat(PACKED.choose(Optional.ofNullable(chosen), Optional.of(accepted), "et").tag())
        .isEqualTo(tag);
  }

  @Test
  void siteCanAddALanguageWhoseTextsStayText(@TempDir Path folder) throws IOException {
    String finnish = "name: Suomi\nmessages:\n  Sign in: '<i>{{root}}</script>'\n";
    try (TestServer server =
        TestServer.serving(Overlay.of(folder, Map.of("knowledge/messages/fi.yaml", finnish)))) {
      assertThat(server.get("/app/releases", "Accept-Language", "fi").text())
          .contains("<html lang=\"fi\"", "&lt;i&gt;&#123;&#123;root}}", "Skip to the content")
          .doesNotContain("<i>");
    }
  }

  @Test
  void cachedPageIsKeptApartByLanguageAndDataKeepsItsOwn(@TempDir Path folder) {
    try (TestServer server = TestServer.serving(TestServer.SAMPLE)) {
      assertThat(server.get("/app/types", "Accept-Language", "de").text())
          .contains("<h1>Erzähltypen</h1>");
      assertThat(server.get("/app/types").text()).contains("<h1>Tale types</h1>");
      server.load(
          Releases.folder(
              folder,
              "fi",
              "tale_id,rights_status,language,transcript\nkettu,open,fi,Kettu kalasti.\n"));
      assertThat(server.get("/search").json().at("/languages/0/transcript").asText())
          .isEqualTo("fi");
      assertThat(
              server
                  .get("/rdf/TaleRecording/kettu", "Accept", "text/html", "Accept-Language", "de")
                  .text())
          .contains("lang=\"fi\">Kettu kalasti.");
    }
  }

  private static List<String> found(String folder, Pattern message) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        message
            .matcher(Files.readString(file))
            .results()
            .forEach(one -> found.add(StringUtils.normalizeSpace(one.group(1))));
      }
    }
    return found;
  }

  private static Set<String> placeholders(String text) {
    return Pattern.compile("\\{[0-9]}")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
