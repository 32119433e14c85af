package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.talegraph.Releases;
import org.talegraph.TestServer;

/** A folklorist on the invented sample: views, people, saved queries and a long text. */
@ExtendWith(Chromium.class)
class ResearchJourneyTest {
  @RegisterExtension static final ProxiedServer SITE = new ProxiedServer(TestServer.SAMPLE);

  @Test
  void oneSelectionIsAMapATableAndATimeline(Browser browser) {
    browser.open(SITE.url("/?genre=muinasjutt"));
    browser.click("#views a", "Map");
    browser.see("figcaption", "Without coordinates");
    browser.see(".map path.land");

    browser.tabTo(".cluster:not(.several)");
    browser.press(Keys.ENTER);
    browser.see(".leaflet-popup", "recordings");
    browser.click(".leaflet-popup .place-row > a:last-child");
    browser.see(".chip", "Area");
    browser.see("figcaption", "Places on the map: 1.");
    browser.click(".map-places summary");
    browser.see(".map-places .place-row", "recordings");
    browser.audit();
    String total = browser.see("#total").getText();

    browser.click("#views a", "Table");
    browser.click("th button", "Date");
    browser.see("[aria-sort=ascending]", "Date");
    assertThat(browser.address()).contains("genre=muinasjutt", "bbox=", "view=table", "sort=date");
    assertThat(browser.texts(".sortable tbody tr"))
        .hasSize(Integer.parseInt(total.replaceAll("\\D", "")));
    browser.audit();

    browser.open(SITE.url("/?view=timeline"));
    browser.see(".timeline a");
    browser.audit();
    browser.click(".timeline [aria-label^='1926']");
    browser.see(".chip", "From 1926");
  }

  @Test
  void aTypeIsOfferedWhileTypingAndHasItsOwnMap(Browser browser) {
    browser.open(SITE.url("/"));
    browser.see("#total");
    browser.type("#q", "cinder");
    browser.click("#matches a", "Cinderella");
    browser.see(".figures-of .cluster");
    browser.click(".masthead a", "Tale types");
    browser.type("[name=q]", "dragon", Keys.ENTER);
    browser.see("[name=q][value=dragon]");
    assertThat(browser.texts(".branch:not(.division) .notation")).containsExactly("300");
    browser.audit();
  }

  @Test
  void aNarratorIsFoundBySurnameAndShownWithRepertoireAndNetwork(Browser browser) {
    browser.open(SITE.url("/app/people"));
    browser.audit();
    browser.type("[name=q]", "лукина аг", Keys.ENTER);
    browser.see("h1 .count", "1");
    browser.click(".names a", "Lukina");
    browser.see(".overview", "The Three Golden Children");
    browser.see(".network text", "Listopadova");
    browser.audit();
    browser.click(".masthead a", "Places");
    browser.see(".names li", "Kamyshovka");
  }

  @Test
  void aSavedQueryIsAFormWithASortableTableAndOpensInTheEditor(Browser browser) {
    browser.open(SITE.url("/app/queries"));
    browser.see(".query-list");
    browser.audit();
    browser.click("a", "The recordings of an ATU type");
    browser.type("#argument-type", "ATU 480", Keys.ENTER);
    browser.see("#answer h2", "4 results");
    browser.click("th button", "Recording");
    browser.click("th button", "Recording");
    browser.see("[aria-sort=descending]");
    assertThat(browser.texts("td:first-child").getFirst()).contains("school_");
    browser.audit();
    browser.click("#to-editor");
    browser.see(".bindings");
    assertThat(browser.texts(".bindings tbody tr")).hasSize(4);

    browser.open(SITE.url("/app/queries/network"));
    browser.see(".network text", "Verstov");
    browser.audit();
  }

  @Test
  void aPlotIsAStripAndTheNearestTextsAreReadSideBySide(Browser browser) {
    browser.open(SITE.url("/rdf/TaleRecording/lake_1_10_2"));
    browser.click(".plot a", "Receipt of a magical agent");
    browser.see("mark[title^=Receipt]", "шубу и сундук");
    browser.see("#nearest li", "Дед Мороз и две девочки");
    browser.audit();
    browser.click("#nearest [value=school_1_7_2]");
    browser.click("button", "Read side by side");
    browser.see(".aligned mark", "ATU 480");
    browser.see(".sides mark[title*=S31]", "её в лес");
    browser.audit();
    browser.click(".aligned a", "S31");
    browser.see(".page-head", "Under S Unnatural cruelty");
  }

  @Test
  void aLongTranscriptIsFoldedBelowTheFactsAndCanLoseItsLineBreaks(
      Browser browser, @TempDir Path folder) throws IOException {
    Path release = Releases.folder(folder, "long", Releases.index(2));
    Files.writeString(
        Files.createDirectory(release.resolve("texts")).resolve("tale_1.txt"),
        "The fox went a-\nway and\n".repeat(200) + "\nThe end.");
    try (TestServer server = TestServer.serving(release)) {
      browser.open(server.url("/rdf/TaleRecording/tale_1"));
      int text = browser.see(".transcript.folded").getLocation().getY();
      assertThat(browser.see(".variants").getLocation().getY()).isLessThan(text);
      browser.audit();
      browser.click("label", "line breaks");
      browser.click("button", "Read all");
      assertThat(browser.see(".transcript:not(.folded)").getText())
          .startsWith("The fox went away and The fox")
          .endsWith("\n\nThe end.");
    }
  }
}
