package org.talegraph.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.talegraph.disk.Disk;
import org.talegraph.index.text.Snippet;
import org.talegraph.record.InventedRelease;

class TextSearchTest {
  private static final String TALES =
      """
      <t1> a rft:TaleRecording ; dcterms:description "Сказка про Аленушку и злой мачехе." ;
        dcterms:bibliographicCitation "Lake 2, 13/7 (1)" ; dcterms:spatial <kukita> .
      <t2> a rft:TaleRecording ; dcterms:description "The king's daughters were dancing." ;
        dcterms:bibliographicCitation "Lake 1, 7 (13)" ; dcterms:format "2" ;
        rft:transcript "%s Жил-был ца\u0301рь въ лѣсу. 2 %s" .
      <t3> a rft:TaleRecording ; dcterms:description "Dancing daughters of a <b>king</b>." ;
        prov:qualifiedAttribution [ prov:hadRole locrel:nrt ; prov:agent <fedor> ] .
      <kukita> rdfs:label "Kükita" ; crm:P89_falls_within [ rdfs:label "Jõgeva" ] .
      <fedor> rdfs:label "Фёдор"@ru, "Fedor"@en .
      """
          .formatted("Присказка 😀. ".repeat(30), "Конец. ".repeat(60));

  private static Path folder;
  private static RecordIndex index;

  @BeforeContainer
  static void index() throws IOException {
    folder = Files.createTempDirectory("talegraph-test-");
    index = InventedRelease.index(InventedRelease.graph(TALES), folder);
  }

  @AfterContainer
  static void close() {
    index.close();
    Disk.remove(folder);
  }

  private static List<Hit> hits(String text) {
    return index.select(Selection.of(text)).hits("relevance", 0, 10);
  }

  private static List<String> ids(String text) {
    return hits(text).stream().map(Hit::id).toList();
  }

  private static List<String> highlighted(Snippet snippet) {
    return snippet.highlights().stream()
        .map(mark -> snippet.text().substring(mark.start(), mark.end()))
        .toList();
  }

  @Example
  void russianAndEnglishAreStemmed() {
    assertThat(ids("сказки мачеха")).containsExactly("t1");
    assertThat(ids("daughter dances")).containsExactlyInAnyOrder("t2", "t3");
    assertThat(ids("king’s")).containsExactlyInAnyOrder("t2", "t3");
  }

  @Example
  void caseAndAccentsAreFoldedInEitherUnicodeForm() {
    for (String typed :
        List.of("АЛЁНУШКА", "Але\u0308нушка", "злои\u0306", "kukita", "KU\u0308KITA", "jogeva")) {
      assertThat(ids(typed)).as(typed).containsExactly("t1");
    }
  }

  @Example
  void stressMarksAndOldSpellingDoNotHideAWord() {
    assertThat(ids("царя в лес")).containsExactly("t2");
  }

  @Example
  void aPersonIsFoundByAnyOfTheirNames() {
    assertThat(ids("Федор")).isEqualTo(ids("fedor")).containsExactly("t3");
    assertThat(hits("Федор").getFirst().snippets())
        .containsExactly(new Snippet("narrator", "Фёдор", List.of(new Snippet.Highlight(0, 5))));
  }

  @Example
  void quotesMakeAPhraseAndAStarAPrefix() {
    assertThat(ids("\"dancing daughters\"")).containsExactly("t3");
    assertThat(ids("\"dancing daughters")).hasSize(2);
    assertThat(ids("Ален*")).containsExactly("t1");
    assertThat(ids("Ален")).isEmpty();
  }

  @Example
  void aShelfmarkFindsItsOwnRecordFirst() {
    assertThat(ids("Lake 1, 7 (13)")).containsExactly("t2", "t1");
    assertThat(ids("Lake 2, 13/7 (1)")).containsExactly("t1", "t2");
  }

  @Example
  void aSnippetOfALongTextIsThePassageAroundTheWord() {
    Snippet snippet = hits("царь").getFirst().snippets().getFirst();

    assertThat(snippet.field()).isEqualTo("transcript");
    assertThat(snippet.text()).startsWith("…Присказка").endsWith("…").hasSizeLessThan(230);
    assertThat(highlighted(snippet)).containsExactly("ца\u0301рь");
  }

  @Example
  void thousandsOfWordsAreAValidSearch() {
    String words =
        IntStream.range(0, 3000).mapToObj(n -> "w" + n + "x*").collect(Collectors.joining(" "));

    assertThat(ids(words)).isEmpty();
  }

  @Property(seed = "5", tries = 300)
  void anyTypedTextIsAValidSearchWhoseHitsShowWhyTheyWereFound(@ForAll("typed") String typed) {
    for (Hit hit : hits(typed + " king")) {
      assertThat(hit.id()).isIn("t2", "t3");
      assertThat(highlighted(hit.snippets().getFirst())).contains("king");
    }
    assertThat(hits(typed)).hasSizeLessThanOrEqualTo(3);
  }

  @Provide
  Arbitrary<String> typed() {
    Arbitrary<String> syntax =
        Arbitraries.of(
            "\"", "*", "(", ")", "\\", "/", ":", "~", "^", "[", "-", " ", " AND ", "«", "\u0301",
            "\ud83d", "ъ", "\u3164", "dancing");
    return Arbitraries.frequencyOf(
            Tuple.of(4, syntax), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
