package org.talegraph.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;

class ProfileTest {
  @TempDir Path folder;

  private Configuration declaring(String keys) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("fuseki-config")).resolve("maps.ttl"),
        """
        @prefix tg: <urn:talegraph:profile:> .
        @prefix ex: <https://example.org/> .
        [] a tg:Profile ; tg:base ex: ; tg:recordClass ex:Map ; %s .
        """
            .formatted(keys));
    return Configuration.overlaidWith(folder);
  }

  @Test
  void aBaseAndARecordClassAreEnough() throws IOException {
    Configuration configuration = declaring("tg:recordNoun 'map'");
    Profile profile = Profile.load(configuration, "maps");

    assertThat(Profile.names(configuration)).contains("folktales", "maps");
    assertThat(profile.recordsNoun()).isEqualTo("maps");
    assertThat(profile.prefixes()).containsOnlyKeys("ex");
    assertThat(profile.hasFeature("classification")).isFalse();
  }

  @Test
  void folktalesHaveTheirFacets() {
    assertThat(Profile.load(Configuration.packed(), "folktales").fields(Field.Use.FACET))
        .extracting(Field::name)
        .containsExactly(
            "type",
            "family",
            "division",
            "localType",
            "narrator",
            "collector",
            "place",
            "region",
            "collection",
            "volume",
            "decade",
            "genre",
            "rights",
            "language",
            "keyword",
            "motif",
            "function",
            "placeMentioned",
            "narratorGender");
  }

  @Test
  void anUnknownProfileIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> Profile.load(Configuration.packed(), "../folktales"))
        .hasMessageContaining("There is no profile \"../folktales\"")
        .hasMessageContaining("folktales, ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          tg:fields ([tg:name 'a'])                                                      | field "a": tg:pattern is missing
          tg:fields ([tg:pattern '?record ex:p ?value'])                                 | field 1: tg:name is missing
          tg:fields ([tg:name 'a'; tg:pattern '?record ex:p ?values'])                   | must use the variable ?value
          tg:fields ([tg:name 'a'; tg:pattern '?record no:p ?value'])                    | is not a SPARQL pattern
          tg:fields ([tg:name 'a'; tg:pattern '?record ex:p ?value'; tg:facets true])    | tg:facets is not a key here
          tg:fields ([tg:name 'a'; tg:pattern '?record ex:p ?value'; tg:facet 'yes'])    | must be true or false
          tg:fields ([tg:name 'a'; tg:pattern '?record ex:p ?value'; tg:normalise ('(' '')]) | not a regular expression
          tg:fields ([tg:name 'page'; tg:pattern '?record ex:p ?value'])                 | tg:name must be
          tg:fields [tg:name 'a']                                                        | must be a list
          tg:fields (_:a _:a) . _:a tg:name 'a'; tg:pattern '?record ex:p ?value'        | two fields named "a"
          tg:recordLable 'a'                                                             | tg:recordLable is not a key here
          tg:title 'a', 'b'                                                              | more than once
          tg:recordClass 'Map'                                                           | without quotes
          tg:title (                                                                     | line 3
          """)
  void aMistakeIsNamedWithItsFileAndKey(String keys, String message) throws IOException {
    Configuration configuration = declaring(keys);

    assertThatThrownBy(() -> Profile.load(configuration, "maps"))
        .isInstanceOf(TalegraphException.class)
        .hasMessageStartingWith("fuseki-config/maps.ttl")
        .hasMessageContaining(message);
  }
}
