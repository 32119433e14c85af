package org.talegraph.folktale.narrative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MotifCodeTest {
  @Property(tries = 200, seed = "17")
  void codeIsReadBackFromACitationAndLeadsUpToItsChapter(
      @ForAll @CharRange(from = 'A', to = 'Z') char letter,
      @ForAll @Size(min = 1, max = 6) List<@IntRange(max = 2999) Integer> parts) {
    String notation = letter + parts.stream().map(String::valueOf).collect(Collectors.joining("."));
    MotifCode code =
        MotifCode.parse("Mot. " + notation.toLowerCase(Locale.ROOT) + ".").orElseThrow();
    assertThat(MotifCode.citedIn("Not A1, but [e.g. %s., Z1-Z9].".formatted(notation)))
        .containsExactly(code);
    List<MotifCode> chain =
        Stream.iterate(
                Optional.of(code), Optional::isPresent, last -> last.flatMap(MotifCode::broader))
            .map(Optional::orElseThrow)
            .toList();
    assertThat(chain)
        .hasSize(parts.size() + 1)
        .allMatch(above -> notation.startsWith(above.notation()));
  }
}
