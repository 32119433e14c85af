package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.talegraph.TestServer;

/** A folklorist searches the sample, and reads what she finds. */
@ExtendWith(Chromium.class)
class ExploreJourneyTest {
  @RegisterExtension static final ProxiedServer SITE = new ProxiedServer(TestServer.SAMPLE);

  @Test
  void aSearchMarksItsWordsAndLeadsToTheRecording(Browser browser) {
    browser.open(SITE.url("/"));
    browser.see("#total", "60 recordings");
    browser.type("#q", "ерш", Keys.ENTER);
    browser.see("#hits mark", "ёрш");
    browser.audit();

    browser.click("#hits h3 a", "Золотой ёрш");
    browser.see("h1", "Золотой ёрш");
    browser.see(".archive-type", "ATU 555");
    browser.see(".leading dd", "July 1927");
    browser.audit();

    browser.click(".leading a", "Nevodov");
    browser.see("#narrator", "Золотой ёрш");
    browser.audit();
  }

  @Test
  void facetsAndChartsFilterAndBackUndoesEachStep(Browser browser) {
    browser.open(SITE.url("/"));
    browser.click("[data-facet=type] [value='707']");
    browser.see("#total", "6 recordings");
    browser.click("[data-chart=decade] button", "1920s");
    browser.see("#total", recordings("type=707&decade=1920"));
    assertThat(browser.address()).endsWith("/?type=707&decade=1920");

    browser.click(".chip", "ATU 707");
    browser.see("#total", recordings("decade=1920"));
    browser.back();
    browser.see(".chip", "ATU 707");
    browser.back();
    browser.see("#total", "6 recordings");
    assertThat(browser.texts(".chip")).hasSize(1);
  }

  @Test
  void aSharedAddressGivesTheSameHitsAsDownloadAndAsSparql(Browser browser) {
    browser.open(SITE.url("/?type=atu+707&type=480&utm_source=mail"));
    browser.see("#total", "10 recordings");
    URI csv = URI.create(browser.see("#csv").getDomProperty("href"));
    assertThat(SITE.server().get(csv.toString()).text().lines()).hasSize(1 + 10);

    browser.click(".chip", "ATU 707");
    browser.see("#total", "4 recordings");
    browser.click("#as-sparql");
    browser.see(".yasr_response_chip", "4 results");
  }

  @Test
  void aLongFacetCanBeSearched(Browser browser) {
    browser.open(SITE.url("/"));
    browser.click("[data-facet=type] .facet-more");
    browser.type("[data-facet=type] .facet-search", "tail");
    browser.click("[data-facet=type] .facet-value", "Tail-Fisher");
    browser.see(".chip", "ATU 2 The Tail-Fisher");
  }

  @Test
  void theKeyboardAloneFiltersAndKeepsItsPlace(Browser browser) {
    browser.open(SITE.url("/"));
    String box = "[data-facet=type] [value='707']";
    browser.tabTo(box);
    browser.press(Keys.SPACE);
    browser.see("#total", "6 recordings");
    assertThat(browser.hasFocus(box)).isTrue();

    browser.tabTo("#hits h3 a");
    browser.press(Keys.ENTER);
    browser.see("main h2", "Catalogue entry");
  }

  @Test
  void resultsArePaged(Browser browser) {
    browser.open(SITE.url("/"));
    String first = browser.see("#hits h3").getText();
    browser.click(".pager button", "Next");
    browser.see(".pager", "Page 2 of 3");
    assertThat(browser.texts("#hits h3")).hasSize(20).doesNotContain(first);
  }

  @Test
  void noHitsAndAWrongAddressEachSayWhatToDo(Browser browser) {
    browser.open(SITE.url("/?q=zeppelin"));
    browser.see(".empty", "No recordings match");
    browser.click(".empty a", "clear the search");
    browser.see("#total", "60 recordings");

    browser.open(SITE.url("/?narator=x"));
    browser.see("[role=alert]", "narator");
    browser.expectFailedRequest(400);
  }

  @Test
  void theTreeLeadsToATypeAndTheOntologyDefinesItsTerms(Browser browser) {
    browser.open(SITE.url("/app/types"));
    browser.audit();
    browser.click(".branch a", "The Three Golden Children");
    browser.see("#type h2", "Recordings 6");

    browser.click("nav a", "Ontology");
    browser.see("#TaleRecording", "rft:TaleRecording");
    browser.audit();
  }

  private static String recordings(String query) {
    int total = SITE.server().get("/search?" + query).json().get("total").asInt();
    assertThat(total).isBetween(1, 59);
    return total + " recording";
  }
}
