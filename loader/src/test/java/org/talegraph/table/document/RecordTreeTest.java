package org.talegraph.table.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.talegraph.json.Json;

class RecordTreeTest {
  @Property(tries = 200, seed = "14")
  void linesReadBackFromXmlHoweverItIsIndented(
      @ForAll("lines") List<String> lines, @ForAll boolean indented) throws IOException {
    String gap = indented ? "\n    " : "";
    String xml =
        lines.stream()
            .map(line -> gap + "<v>" + line.replace("&", "&amp;").replace("<", "&lt;") + "</v>")
            .collect(Collectors.joining("", "<all><item><text>", gap + "</text></item></all>"));
    RecordTree.Item record =
        new XmlParser().parse(new StringReader(xml)).recordsAt("//item").getFirst();

    assertThat(record.valuesAt("text")).containsExactly(String.join("\n", lines));
    assertThat(record.valuesAt("text/v")).isEqualTo(lines);
  }

  @Property(tries = 200, seed = "15")
  void everyLeafOfAJsonRecordIsAPathToItsValue(@ForAll("lines") List<String> keys)
      throws IOException {
    Object nested = List.of("first", "second");
    for (String key : keys) {
      nested = Map.of(key, nested);
    }
    RecordTree.Item record =
        JsonTree.parse(new StringReader(Json.MAPPER.writeValueAsString(List.of(nested))))
            .recordsAt("/")
            .getFirst();

    assertThat(record.leaves())
        .isNotEmpty()
        .allSatisfy(path -> assertThat(record.valuesAt(path)).containsExactly("first", "second"));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.strings()
        .withChars("abж狐&<'/~.")
        .ofMinLength(1)
        .ofMaxLength(8)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }
}
