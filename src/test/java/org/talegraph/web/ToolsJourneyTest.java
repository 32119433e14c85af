package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.talegraph.Client;
import org.talegraph.TestServer;

/** A programmer tries the SPARQL editor and the API. */
@ExtendWith(Chromium.class)
class ToolsJourneyTest {
  @RegisterExtension static final ProxiedServer SITE = new ProxiedServer(TestServer.SAMPLE);

  @Test
  void aSavedQueryRunsAsAnExampleOnTheChosenRelease(Browser browser) {
    browser.open(SITE.url("/app/sparql"));
    browser.choose("#release", "sample");
    browser.see("#endpoint", "/folklore/archive/releases/sample/sparql");
    browser.choose("#examples", "tales-by-type");
    browser.see(".bindings a", "TaleRecording/");
    String example = exampleOf("tales-by-type");
    int rows = SITE.server().get(example).json().at("/results/bindings").size();
    assertThat(browser.texts(".bindings tbody tr")).hasSize(rows);
    browser.audit();

    browser.click(".bindings a", "TaleRecording/");
    browser.see("main h2", "Catalogue entry");
  }

  @Test
  void typingAPrefixDeclaresItAndTabLeavesTheEditor(Browser browser) {
    browser.open(SITE.url("/app/sparql"));
    browser.see(".CodeMirror", "rft:TaleRecording");
    browser.run("document.querySelector('.CodeMirror').CodeMirror.setValue('')");
    browser.tabTo(".CodeMirror textarea");
    browser.press("ASK { ?s skos:");
    browser.see(".CodeMirror", "PREFIX skos:");
    browser.press("notation ?o }", Keys.TAB);
    browser.tabTo("#run");
    browser.press(Keys.ENTER);
    browser.see(".yasr_results", "True");
    browser.click(".select_response");
    browser.see(".yasr .CodeMirror", "boolean");
    browser.audit();
  }

  @Test
  void aBrokenQueryGetsTheServersExplanation(Browser browser) {
    browser.open(SITE.url("/app/sparql#query=" + Client.encode("SELECT * { ?s nope:x ?o }")));
    browser.see("[role=alert]", "nope");
    browser.expectFailedRequest(400);
  }

  @Test
  void aRouteCanBeTriedWithTheSignedInToken(Browser browser) {
    browser.open(SITE.url("/app/api"));
    browser.signIn(SITE.server().reviewer());
    browser.click("[data-path='/admin/session']");
    browser.click(".execute");
    browser.see(".live-responses-table", "rita");
    browser.click("[data-path='/search']");
    browser.see("[data-param-name=sort] input");
    browser.audit();
  }

  private static String exampleOf(String name) {
    return SITE.server()
        .get("/queries")
        .json()
        .get("queries")
        .valueStream()
        .filter(query -> query.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow()
        .get("example")
        .asText();
  }
}
