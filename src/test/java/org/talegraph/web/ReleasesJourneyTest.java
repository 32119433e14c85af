package org.talegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.TestServer;

/** A curator fills an empty server, corrects a release and rolls it back. The rows are invented. */
@ExtendWith(Chromium.class)
class ReleasesJourneyTest {
  private static final String HEADER =
      "tale_id,collection,volume_no,rights_status,recorded_date_start,content_description,type_code_1\n";
  private static final String FOX = "fox,Test,1,open,1930,A fox fishes.,2\n";

  @RegisterExtension static final ProxiedServer SITE = new ProxiedServer();

  @TempDir Path folder;

  @Test
  void aCuratorPublishesReadsTheDiffAndRollsBack(Browser browser) throws IOException {
    browser.open(SITE.url("/"));
    browser.click("a", "Upload a release");
    browser.see(".empty", "No release yet");
    browser.signIn(Client.CURATOR);
    browser.upload(zip("first", FOX + "hare,Test,1,open,1931,A hare runs.,707\n"));
    browser.click("#publish");
    browser.see(".report", "first is published");
    browser.see(".colophon", "release first");
    browser.see(".masthead nav", "Explore");

    browser.upload(zip("second", FOX.replace(",2", ",480") + "owl,Test,1,open,1932,An owl.,\n"));
    browser.see(".report", "second is ready to publish");
    browser.see("[data-kind=added]", "owl");
    browser.see("[data-kind=removed]", "hare");
    browser.see("[data-kind=changed] del", "ATU 2");
    browser.see("[data-kind=changed] ins", "ATU 480");
    browser.click(".cause summary", "No type");
    browser.see(".findings td", "index.csv, row 3");
    browser.audit();
    assertThat(current()).isEqualTo("first");

    browser.click("button", "Stage for curators only");
    browser.see(".shelved", "Staged");
    assertThat(SITE.server().get("/releases/second").status()).isEqualTo(404);
    browser.open(SITE.url("/?release=second"));
    browser.see(".superseded", "Only curators can see it");
    browser.click("#hits a", "owl");
    browser.see("main", "An owl.");

    browser.open(SITE.url("/app/releases"));
    browser.click("[aria-label='Publish: second']");
    browser.click("#confirm-yes");
    assertThat(current()).as("the current release while the box is empty").isEqualTo("first");
    browser.click("#confirm .choice", "remove 1 of the 2 records");
    browser.click("#confirm-yes");
    browser.see("#outcome", "second is now the current release");

    browser.click(".shelved a", "second");
    browser.see(".figures div", "1 · 50%");
    browser.see("[data-kind=removed]", "hare");
    String dump = browser.see(".dump a", "Turtle").getDomProperty("href");
    assertThat(SITE.server().get(dump).text()).contains("An owl.");
    browser.audit();

    browser.back();
    browser.click("[aria-label='Roll back: first']");
    browser.click("#confirm .choice");
    browser.click("#confirm-yes");
    browser.see("#outcome", "first is now the current release");
    assertThat(current()).isEqualTo("first");

    browser.click("[aria-label='Withdraw: second']");
    browser.click("#confirm-yes");
    browser.see(".shelved", "Withdrawn");
    assertThat(SITE.server().get("/releases/second").status()).isEqualTo(410);
  }

  @Test
  void aRefusedFileNamesItsRowAndCannotBePublished(Browser browser) {
    browser.open(SITE.url("/app/releases"));
    browser.signIn(Client.CURATOR);
    browser.drop(
        "#drop-zone",
        "<i class=injected>.csv",
        HEADER
            + FOX.replace("1930", "1931")
            + FOX.replace("fox,", "elk,").replace("1930", "1930-02-30"));
    browser.type("#questions [name=title]", "Invented");

    browser.click("#check");
    browser.see(".report", "cannot be published");
    browser.see(".findings td", "<i class=injected>.csv, row 3");
    assertThat(browser.texts("#publish, .injected")).isEmpty();
  }

  @Test
  void aWrongTokenIsTurnedDownAndAReviewerCannotUpload(Browser browser) {
    browser.open(SITE.url("/app/releases"));
    browser.click("[data-sign-in]");
    browser.type("#token", "wrong", Keys.ENTER);
    browser.see("[role=alert]", "That token is not known");
    browser.expectFailedRequest(401);
    browser.audit();

    browser.type("#token", SITE.server().reviewer(), Keys.ENTER);
    browser.see("#account-name", "rita, reviewer");
    browser.see("#invitation");
    assertThat(browser.texts("#upload:not([hidden])")).isEmpty();
  }

  private static String current() {
    return SITE.server().get("/releases").json().get("current").asText();
  }

  private Path zip(String id, String rows) throws IOException {
    Path zip = folder.resolve(id + ".zip");
    Map<String, String> files = Map.of("release.yaml", "id: " + id, "index.csv", HEADER + rows);
    try (OutputStream file = Files.newOutputStream(zip);
        ZipOutputStream out = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> entry : files.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return zip;
  }

  @Test
  void aCuratorSeesThatAReleaseIsDamagedAndRepairsIt(Browser browser) throws IOException {
    try (TestServer own = TestServer.serving(Releases.folder(folder, "one", Releases.index(2)))) {
      Files.delete(own.store().folder().resolve("releases/1-one/dump.ttl.gz"));
      browser.open(own.url("/app/releases"));
      browser.see(".shelved .badge", "Damaged");
      browser.signIn(Client.CURATOR);
      browser.audit();
      browser.click("[aria-label='Repair: one']");
      browser.see("#outcome", "one is whole again");
      assertThat(own.get("/releases/one/dump.ttl").status()).isEqualTo(200);
    }
  }
}
