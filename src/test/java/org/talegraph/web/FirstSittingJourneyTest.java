package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.talegraph.Client;
import org.talegraph.RealData;
import org.talegraph.Releases;
import org.talegraph.ServerProcess;
import org.talegraph.Slow;
import org.talegraph.TestServer;
import org.talegraph.spreadsheet.Spreadsheet;

/** From a first start to a published site, with nothing but the browser. */
@ExtendWith(Chromium.class)
class FirstSittingJourneyTest {
  private static final List<String> HEADERS =
      List.of("No.", "Title", "Told by", "Phone", "Village", "Year", "Access", "Text");

  /** Invented. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of(
              "1",
              "The fox and the crane",
              "Anna Example",
              "555 0100",
              "Lakeside",
              "1930",
              "fine",
              "A fox asked a crane to dinner."),
          List.of(
              "2",
              "The hill folk",
              "Berta Specimen",
              "555 0101",
              "Hillside",
              "1931",
              "family objects",
              "They danced under the hill."));

  @TempDir Path folder;

  @Test
  @Slow
  void aCuratorPublishesTheJukeboxNamesTheSiteAddsAReviewerAndPublishesAgain(Browser browser)
      throws Exception {
    Path songs = RealData.path("archives/jukebox/songs.csv");
    try (ServerProcess server = ServerProcess.fresh(folder.resolve("store"))) {
      String curator = welcome(browser, server);
      browser.upload(songs);
      browser.see(".column", "Kabe");
      assertThat(browser.see("[data-column=Song]").getDomProperty("value")).isEqualTo("title");
      browser.choose("[data-column=Song_notes]", "public_note");
      browser.choose("[name=rights]", "open");
      browser.type("[name=title]", "Songs of the world");
      browser.type("[name=id]", "spring 2027", Keys.ENTER);
      browser.see(".impact", "6,043");
      browser.click("#publish");

      browser.click("a", "Name the site");
      browser.type("#texts [name=name]", "The Song Archive", Keys.ENTER);
      browser.see(".brand", "The Song Archive");
      browser.type("#add-person [name=name]", "Rita", Keys.ENTER);
      String reviewer = browser.see("#people-outcome .token").getText();
      browser.click("#account-button", "Sign out");
      browser.signIn(reviewer);
      browser.see("#account-name", "Rita, reviewer");
      browser.click("#account-button", "Sign out");

      browser.click(".masthead a", "Releases");
      browser.signIn(curator);
      browser.upload(
          Files.writeString(
              folder.resolve("april.csv"),
              Files.readString(songs).replace("Kembang Mas", "Kembang Emas")));
      browser.see("[data-kind=changed] ins", "Kembang Emas");
      browser.click("#publish");
      browser.see(".report", "is published");
      JsonNode found = server.get("/search?q=Emas").json();
      assertThat(found.at("/items/0/iri").asText()).startsWith(server.url("/rdf/").toString());
      assertThat(server.get("/search?q=medicine-man").json().get("total").asInt()).isPositive();
    }
  }

  @Test
  void aWorkbookIsAskedAboutPreviewedAndPublishedByKeyboard(Browser browser) throws Exception {
    try (ServerProcess server = ServerProcess.fresh(folder.resolve("store"))) {
      welcome(browser, server);
      browser.upload(workbook("march.xlsx", HEADERS, ROWS));
      browser.see(".column", "Anna Example");
      browser.audit();
      browser.tabTo("[data-word=fine]");
      browser.press("Open");
      browser.tabTo("[data-word='family objects']");
      browser.press("Restricted");
      browser.tabTo("[name=title]");
      browser.press("Lakeside tales", Keys.ENTER);

      browser.see(".preview", "A fox asked a crane");
      browser.see(".preview", "Access to this recording is restricted");
      assertThat(browser.see(".report").getText()).doesNotContain("Berta", "They danced", "555 01");
      browser.audit();
      assertThat(server.get("/releases").json().get("releases")).isEmpty();
      browser.tabTo("#publish");
      browser.press(Keys.ENTER);
      browser.see(".report", "is published");
      assertThat(server.get("/search").json().get("total").asInt()).isEqualTo(2);

      List<String> wider = ListUtils.union(HEADERS, List.of("Genre"));
      List<List<String>> opened =
          ROWS.stream()
              .map(row -> ListUtils.union(row, List.of("legend")))
              .map(row -> row.stream().map(cell -> cell.replace("family objects", "fine")).toList())
              .toList();
      browser.upload(workbook("april.xlsx", wider, opened));
      browser.see(".column:has(.badge)", "Genre");
      assertThat(browser.texts(".column .badge")).containsExactly("New");
      browser.click("#check");
      browser.click("#publish");
      assertThat(server.get("/search?q=Berta").json().get("total").asInt()).isZero();
      browser.click(".choice", "lift the restriction on 1 record");
      browser.click("#publish");
      browser.see(".report", "is published");
      assertThat(server.get("/search?q=Berta").json().get("total").asInt()).isOne();
    }
  }

  @Test
  void aFolderIsTakenWithItsSubfolders(Browser browser) throws IOException {
    Path release = Releases.folder(folder, "lake", Releases.index(1));
    Files.writeString(
        Files.createDirectory(release.resolve("texts")).resolve("tale_1.txt"), "Once upon a lake.");
    Files.writeString(release.resolve(".DS_Store"), "litter");
    try (TestServer server = TestServer.serving()) {
      browser.open(server.url("/app/releases"));
      browser.signIn(Client.CURATOR);
      browser.uploadFolder(release);
      browser.see(".preview", "Once upon a lake.");
      browser.click("button", "Discard");
      browser.see(".empty", "No release yet");
    }
  }

  @Test
  void theSiteIsNamedInTextAndSpeaksTheVisitorsLanguage(Browser browser) throws IOException {
    try (TestServer server = TestServer.serving(TestServer.SAMPLE);
        SubPathProxy proxy = new SubPathProxy(server)) {
      browser.open(proxy.url("/app/site"));
      browser.signIn(Client.CURATOR);
      browser.type("[name=about]", "<i class=injected>Tales</i>");
      browser.type("#texts [name=name]", "<i class=injected>Lake", Keys.ENTER);
      browser.see("#texts-outcome", "Saved");
      Path logo = folder.resolve("logo.png");
      ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
      browser.upload(logo);
      browser.see(".brand img[src*='/app/logo']");
      browser.click("[aria-label='Revoke: rita']");
      browser.click("#confirm-yes");
      browser.see("#people-outcome", "rita can no longer sign in");
      browser.audit();

      browser.click(".masthead a", "About");
      browser.see(".reading", "<i class=injected>Tales</i>");
      assertThat(browser.texts(".injected")).isEmpty();
      browser.audit();

      browser.open(proxy.url("/?type=707"));
      browser.click(".languages summary");
      browser.click(".languages a", "Русский");
      browser.see("#total", "6 записей");
      browser.see(".colophon", "языковой моделью");
      assertThat(browser.texts("[data-facet=narrator] label").getFirst())
          .matches("(?s)\\p{IsCyrillic}.*");
      browser.audit();
    }
  }

  /** Follows the link that the first start printed, and returns the token that the page shows. */
  private static String welcome(Browser browser, ServerProcess server) throws IOException {
    Matcher link = Pattern.compile("http\\S+#welcome=\\S+").matcher(server.log());
    assertThat(link.find()).as(server.log()).isTrue();
    browser.open(URI.create(link.group()));
    browser.see("#drop-zone");
    return browser.see("#welcome .token").getText();
  }

  private Path workbook(String name, List<String> headers, List<List<String>> rows)
      throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve(name))) {
      Spreadsheet.XLSX.write(headers, rows.iterator(), file);
    }
    return folder.resolve(name);
  }
}
