package org.talegraph.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.proposal.Proposals.draft;
import static org.talegraph.proposal.Proposals.loaded;
import static org.talegraph.proposal.Proposals.mapping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.finding.Finding;
import org.talegraph.mapping.Loaded;

class PrivateColumnsTest {
  @TempDir Path temp;

  @Test
  void theTableWithTitlesIsTheIndexAndAWithdrawnOneIsSkipped() throws IOException {
    Path folder =
        Loaded.folder(
            temp,
            Map.of(
                "a.csv", "ID,Title,Informant\n1,Fox,Brita Solvang\n",
                "b.csv", "ID,Title,Informant\n2,Wolf,Brita Solvang\n",
                "withdrawn.csv", "ID,Title,Informant\n3,Scandal,Ola Myr\n4,Scandal,Ola Myr\n",
                "c.csv",
                    "ID,Informant,Village,Born,Description\nP1,Brita Solvang,Lia,1870,Scandal\n"));

    assertThat(draft(folder).decisions()).anyMatch(text -> text.contains("a.csv, b.csv"));
    assertThat(loaded(folder)).contains("Fox", "Wolf").doesNotContain("Scandal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
Private | yes
Private | ask the family
Sensitive | 1
Publish | no
OK to publish? | N
Embargo until | 2061
Do not publish | x
Må offentliggøres | nej
Status | bitte nicht veröffentlichen
published | false
""")
  void aColumnThatMayForbidPublicationStopsTheLoad(String header, String cell) throws IOException {
    Path folder = table("ID,Title," + header + "\n1,Fox," + cell + "\n");
    Files.writeString(folder.resolve("release.yaml"), draft(folder).text());

    assertThat(Loaded.from(folder).errors())
        .extracting(Finding::code)
        .containsExactly("unknown-rights");
  }

  @Test
  void aYearOrNumberOfPublicationIsNoFlag() {
    assertThat(mapping(table("ID,Title,Published,Publication no\n1,Fox,1911,1\n2,Wolf,1912,2\n")))
        .doesNotContainKey("rights_status");
  }

  @Test
  void aRowIsOpenOnlyIfEveryFlagAllowsItAndAnEmptyFlagIsDecidedToo() throws IOException {
    Path folder =
        table(
            "ID,Text,Publish,Private\n1,Free tale,yes,no\n2,Kept tale,yes,yes\n3,Kept tale,,no\n");
    String yaml =
        draft(folder)
            .text()
            .replaceAll("# (\"(Publish: yes|Private: no)\":)", "$1 open")
            .replace("# \"Private: yes\":", "\"Private: yes\": restricted_anon");
    Files.writeString(folder.resolve("release.yaml"), yaml);
    assertThat(Loaded.from(folder).errors()).extracting(Finding::row).containsExactly(4);

    assertThat(loaded(folder, yaml.replace("undecided", "restricted_anon")))
        .contains("Free tale")
        .doesNotContain("Kept tale");
  }

  @Test
  void aTableOfPeopleThatHasRightsGivesNoNames() throws IOException {
    Path folder =
        Loaded.folder(
            temp,
            Map.of(
                "tales.csv", "id,title,informant_id\n1,Fox,p1\n",
                "informants.csv", "id,name,consent\np1,Brita Solvang,no\n"));

    assertThat(loaded(folder)).contains("Fox").doesNotContain("Solvang");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
Informant | Erna Beispiel (80), Tel. 01234/56789
Informant | Erna Beispiel, 01234/56789
Informant | Beispiel, Erna, geb. Muster, Lindenstr. 3
Informant | Ola Myr, 9 Quarry Close
Informant | Анна Лесная, ул. Садовая, д. 4
Collector | Ola Myr (555-0100)
Summary | Tel. 1234
Place | 9 Quarry Lane
""")
  void aContactInsideACellKeepsItsColumnOutAndItsRowIsNamed(String header, String cell) {
    Path folder =
        table("ID;Title;%s\n1;Fox;Granlia\n2;Wolf;Granlia\n3;Hen;%s\n".formatted(header, cell));

    assertThat(mapping(folder)).containsOnlyKeys("tale_id", "title");
    assertThat(draft(folder).decisions()).anyMatch(text -> text.contains("a.csv, row 4"));
    assertThat(draft(folder).text()).doesNotContain(cell);
  }

  @Test
  void agesYearsAndTheStreetsOfAStoryAreNoContacts() {
    assertThat(
            mapping(
                table(
                    "ID;Informant;Summary;Text\n"
                        + "1;Ola Myr (1860-1942), 72 Jahre;He tells 1001 lies to Edward 3 miles"
                        + " down the road;At 9 Quarry Lane\n")))
        .containsKeys("narrator", "content_description", "transcript");
  }

  private Path table(String text) {
    return Loaded.folder(temp, Map.of("a.csv", text));
  }
}
