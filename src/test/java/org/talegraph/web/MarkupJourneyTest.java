package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.talegraph.Client;

/** Markup in the data stays text on every page. File names and notes are in the other journeys. */
@ExtendWith(Chromium.class)
class MarkupJourneyTest {
  @RegisterExtension
  static final ProxiedServer SITE = new ProxiedServer(Path.of("src/test/resources/web/markup"));

  @Test
  void exploreAndTheResourcePagesShowMarkupAsText(Browser browser) {
    browser.open(SITE.url("/?q=fox"));
    browser.see("#hits", "<img class=injected src=x onerror=alert(1)>");
    browser.see("#facets", "<i class=injected>Anna</i>");
    assertHarmless(browser);

    browser.click("#hits h3 a", "<i class=injected>Shelf</i>");
    browser.see(".summary", "</p><script>alert(1)</script>");
    browser.see(".facts", "javascript:alert(1)");
    assertHarmless(browser);

    browser.click(".facts a", "Test 1");
    browser.see(".facts", "javascript:alert(1)");
    assertHarmless(browser);

    browser.open(SITE.url("/app/releases?release=markup"));
    browser.see(".facts", "<i class=\"injected\">Publisher</i>");
    assertHarmless(browser);
  }

  @Test
  void queryResultsShowMarkupAsTextAndLinkNoScript(Browser browser) {
    String query = "SELECT ?o { ?s ?p ?o FILTER REGEX(STR(?o), 'alert') }";
    browser.open(SITE.url("/app/sparql#query=" + Client.encode(query)));
    browser.see(".bindings td", "javascript:alert(1)");
    browser.see(".bindings td", "<img class=injected");
    browser.see(".bindings td", "{{o}}");
    assertHarmless(browser);
  }

  @Test
  void aScriptThatGotIntoAPageWouldNotRun(Browser browser) {
    browser.open(SITE.url("/rdf/TaleRecording/two"));
    Object ran =
        browser.run(
            """
            const script = document.createElement("script");
            script.textContent = "window.ran = true";
            document.body.append(script);
            return window.ran === true;
            """);
    assertThat(ran).isEqualTo(false);
    assertThat(browser.consoleErrors())
        .singleElement()
        .asString()
        .contains("Content Security Policy");
  }

  private static void assertHarmless(Browser browser) {
    assertThat(browser.texts(".injected, [onfocus], [href^='javascript' i]")).isEmpty();
  }
}
