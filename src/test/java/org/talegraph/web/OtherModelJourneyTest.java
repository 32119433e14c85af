package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The same pages serve a model that has nothing to do with folktales. */
@ExtendWith(Chromium.class)
class OtherModelJourneyTest {
  @RegisterExtension
  static final ProxiedServer SITE = new ProxiedServer(Path.of("examples/varela"));

  @Test
  void lettersAreExploredByTheirOwnFacetsAndHaveAPage(Browser browser) {
    browser.open(SITE.url("/"));
    browser.see("#total", "letters");
    assertThat(browser.texts(".masthead nav a"))
        .containsExactly(
            "Explore", "People", "Places", "Queries", "Ontology", "SPARQL", "API", "Releases");
    browser.click("[data-facet=sender] input[type=checkbox]");
    browser.see(".chip", "Sender");
    String title = browser.see("#hits h3 a").getText();

    browser.click("#hits h3 a");
    browser.see("h1", title);
    browser.see(".facts dt", "Sender");
    browser.audit();
  }
}
