package org.talegraph.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

class RdfReaderTest {
  private static final String XML =
      "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:x='urn:example:'>"
          + "<rdf:Description rdf:about='urn:example:s'>%s</rdf:Description></rdf:RDF>";

  private record Parsed(Set<Triple> triples, List<String> said) {
    List<String> values() {
      return triples.stream().map(triple -> triple.getObject().getLiteralLexicalForm()).toList();
    }
  }

  @Test
  void everySyntaxGivesTheSameTripleWhateverGraphItNames() {
    Set<Triple> expected = parse("a.nt", "<urn:example:s> <urn:example:p> \"ö\" .").triples();

    assertThat(expected).hasSize(1);
    assertThat(
            List.of(
                parse("a.ttl", "\uFEFF<urn:example:s> <urn:example:p> 'ö' ."),
                parse("a.ttl", "<urn:example:s> <urn:example:p> 'ö' .".getBytes(UTF_16)),
                parse("a.nq", "<urn:example:s> <urn:example:p> \"ö\" <urn:example:g> ."),
                parse("a.trig", "<urn:example:g> { <urn:example:s> <urn:example:p> 'ö' }"),
                parse(
                    "a.jsonld",
                    "{\"@id\":\"urn:example:g\",\"@graph\":{\"@id\":\"urn:example:s\",\"urn:example:p\":\"ö\"}}"),
                parse("a.rdf", XML.formatted("<x:p>ö</x:p>"))))
        .containsOnly(new Parsed(expected, List.of()));
  }

  @Test
  void blankNodesDependOnTheFileAlone() {
    String text = "_:a <urn:example:p> [] .";

    assertThat(parse("a.ttl", text))
        .isEqualTo(parse("a.ttl", text))
        .isNotEqualTo(parse("b.ttl", text));
  }

  @Test
  void jsonNumberTypedAsADecimalIsRepaired() {
    Parsed parsed =
        parse(
            "a.jsonld",
            "{\"urn:example:p\":{\"@value\":0.93,\"@type\":\"http://www.w3.org/2001/XMLSchema#decimal\"}}");

    assertThat(parsed.values()).containsExactly("0.93");
    assertThat(parsed.said()).isEmpty();
  }

  @Test
  void neitherAContextNorAnEntityIsFetched(@TempDir Path temp) throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("context.json"), "{\"@context\":{\"p\":\"urn:example:fetched\"}}");

    Parsed json = parse("a.jsonld", "{\"@context\":\"" + file.toUri() + "\",\"p\":1}");
    Parsed xml =
        parse(
            "a.rdf",
            "<!DOCTYPE r [<!ENTITY e SYSTEM '"
                + file.toUri()
                + "'>]>"
                + XML.formatted("<x:p>&e;</x:p>"));

    assertThat(json.triples()).isEmpty();
    assertThat(json.said()).singleElement().asString().contains("is not fetched");
    assertThat(xml.toString()).doesNotContain("fetched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.ttl|`<urn:example:s> <urn:example:p> 1 .\n<urn:example:s> <urn:example:p> \"a\" \"Secret\" .`",
        "a.ttl|`<urn:example:s> <urn:example:p> 1 ;\n 'Secret' 1 .`",
        "a.ttl|`\n<urn:example:s> <urn:example:p> '''Secret`",
        "a.ttl|`\n<urn:example:s> <urn:example:p> 'Secret\n' .`",
        "a.jsonld|`{\"urn:example:p\":\n\"Secret\" \"Secret\"}`",
      })
  void syntaxErrorNamesItsLineAndQuotesNoText(String file, String text) {
    assertThat(parse(file, text).said())
        .singleElement()
        .asString()
        .matches(file + ", line [23]: This is not valid .*")
        .doesNotContain("Secret");
  }

  @Test
  void bytesThatAreNotUtf8AreRefused() {
    assertThat(
            parse("a.ttl", "\n<urn:example:s> <urn:example:p> 'Võõpsu' .".getBytes(ISO_8859_1))
                .said())
        .singleElement()
        .asString()
        .startsWith("a.ttl, line 2: This line is not UTF-8");
  }

  @Test
  void nestingIsLimitedInEverySyntax() {
    int deep = 5000;

    assertThat(
            parse("a.ttl", "[ <urn:example:p> ".repeat(100) + "1" + " ]".repeat(100) + " .").said())
        .isEmpty();
    assertThat(
            List.of(
                parse("a.ttl", "[ <urn:example:p> ".repeat(101)),
                parse("a.ttl", "( ".repeat(deep)),
                parse("a.nt", "<urn:example:s> <urn:example:p> <<( ".repeat(deep)),
                parse("a.jsonld", "{\"urn:example:p\":".repeat(deep)),
                parse(
                    "a.rdf",
                    XML.formatted(
                        "<x:p rdf:parseType='Resource'>".repeat(deep) + "</x:p>".repeat(deep)))))
        .allSatisfy(
            parsed -> assertThat(parsed.said()).singleElement().asString().contains("limit"));
  }

  @Property(tries = 200, seed = "1")
  void bracketsInTextCommentsAndIrisAreNotNesting(
      @ForAll @Chars({'[', '(', '{', '"', '\'', '\\', '#', '<', '>', ' '}) @StringLength(max = 8)
          String text) {
    String quoted = NodeFmtLib.strNT(NodeFactory.createLiteralString(text));
    String line =
        "<http://example.org/(#> <urn:example:p> %s, \"\"%s\"\", '' . # %s\n"
            .formatted(quoted, quoted, text);

    Parsed parsed = parse("a.ttl", line.repeat(150) + "[ <urn:example:p> ".repeat(101));

    assertThat(parsed.said()).singleElement().asString().startsWith("a.ttl, line 151: Brackets");
  }

  private static Parsed parse(String file, String text) {
    return parse(file, text.getBytes(UTF_8));
  }

  private static Parsed parse(String file, byte[] bytes) {
    Graph graph = RdfReader.emptyGraph();
    Findings findings = new Findings();
    RdfReader.parse(
        new ByteArrayInputStream(bytes),
        RdfReader.language(file.substring(2)).orElseThrow(),
        file,
        StreamRDFLib.graph(graph),
        findings);
    return new Parsed(
        graph.find().toSet(), findings.list().stream().map(Finding::describe).toList());
  }
}
