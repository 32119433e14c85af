package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.people.Age;
import org.talegraph.language.Romanisation;

class PeopleTest {
  private static final String AGENTS = "SELECT ?who { ?a prov:agent ?who } ORDER BY ?a";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "Зоя Жемчужина, zoia-zhemchuzhina",
    "Авдотья Ершова, avdotia-ershova",
    "Олег Рюмин-Иванов, oleg-riumin-ivanov",
    "Nikolai Grečman, nikolai-grecman",
    "Egorov V., egorov-v"
  })
  void idsAreTransliteratedLikeThePublishedOnes(String name, String id) {
    assertThat(Romanisation.slug(name)).isEqualTo(id);
  }

  @Test
  void theNarratorCellIsSplitIntoNameAgeAndNote() {
    Mapped mapped =
        Mapped.ofIndex(
            temp,
            "narrator\tnarrator_school",
            "Nimi: Агафья Лукина, Vanus/Sünniaasta: 75 л., Märkus: слепая, неграмотная\t",
            "Nimi: Mari Kask, Vanus/Sünniaasta: 1922\tKivi kool");

    assertThat(
            mapped.values("<person/agafia-lukina> rdfs:label|rdfs:comment|rft:ageAtRecording ?v"))
        .containsExactlyInAnyOrder(
            "Агафья Лукина@ru", "Agaf'ia Lukina@en", "слепая, неграмотная@ru", "75");
    assertThat(mapped.values("<person/mari-kask> schema:birthDate ?y ; rft:affiliationLiteral ?s"))
        .containsExactly("1922 Kivi kool");
  }

  @Property(tries = 200, seed = "4")
  void anyNameAgeAndNoteComeBackFromTheirCell(
      @ForAll @CharRange(from = 'а', to = 'я') @StringLength(min = 1, max = 12) String name,
      @ForAll @IntRange(min = 1, max = 120) int age,
      @ForAll @CharRange(from = 'a', to = 'z') @StringLength(min = 1, max = 12) String word) {
    String note = word + "; " + word + ", " + word;

    assertThat(
            PersonCell.parse(
                "Nimi: " + name + ", Vanus/Sünniaasta: " + age + " л., Märkus: " + note))
        .containsExactly(new PersonCell(name, age + " л.", note));
    assertThat(Mapped.age(age + " л.")).contains(new Age(age, null));
  }

  @Test
  void aCellMayNameSeveralPeople() {
    assertThat(PersonCell.parse("Nimi: Mari, Vanus: 60 a.; Nimi: Jaan, Märkus: kalur"))
        .containsExactly(new PersonCell("Mari", "60 a.", ""), new PersonCell("Jaan", "", "kalur"));
    assertThat(PersonCell.parse("Mari Kask, 60 a.; Kask, Jaan"))
        .containsExactly(
            new PersonCell("Mari Kask", "60 a.", ""), new PersonCell("Kask, Jaan", "", ""));
  }

  @Test
  void anAgeThatIsNoNumberIsKeptAsANoteWithAWarning() {
    Mapped mapped = Mapped.ofIndex(temp, "narrator", "Nimi: Mari, Vanus: 60-70");

    assertThat(mapped.values("<person/mari> rdfs:comment|rft:ageAtRecording ?v"))
        .containsExactly("60-70@et");
    assertThat(mapped.found("unreadable-age")).hasSize(1);
  }

  @Test
  void anUnknownNarratorIsNoPerson() {
    Mapped mapped =
        Mapped.ofIndex(temp, "narrator", "Nimi: неизвестно", "?", "неизвестная женщина", "unknown");

    assertThat(mapped.values("?person a foaf:Person")).isEmpty();
    assertThat(mapped.found("no-narrator"))
        .singleElement()
        .satisfies(gap -> assertThat(gap.message()).startsWith("In all 4"));
  }

  @Test
  void anIdComesFromItsColumnThenThePeopleTableThenTheName() {
    String index = Mapped.index("narrator\tnarrator_person_id", "Mari\tp1", "Mari\t", "Jaan\t");
    Mapped mapped =
        Mapped.of(temp, Map.of("index.tsv", index, "people.csv", "name,person_id\nmari,p2\n"));

    assertThat(mapped.select(AGENTS)).containsExactly("person/p1", "person/p2", "person/jaan");
    assertThat(mapped.found("overruled-person-id")).extracting(Finding::row).containsExactly(2);
  }

  @Test
  void likelyDuplicatesAreReportedAndNotMerged() {
    Mapped mapped =
        Mapped.ofIndex(
            temp, "collector_1", "O. Brandt", "Olga Brandt", "Peeter Brandt", "Olga Kask");

    assertThat(mapped.select(AGENTS)).doesNotHaveDuplicates();
    assertThat(mapped.found("likely-duplicate"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("O. Brandt", "Olga Brandt"));
  }

  @Test
  void duplicatesAreNoticedAcrossScriptsAndWordOrder() {
    Mapped mapped = Mapped.ofIndex(temp, "collector_1", "Михаил Шаров", "Šarov Mihail");

    assertThat(mapped.found("likely-duplicate")).hasSize(1);
  }

  @Test
  void thePeopleTableMergesThemUnderTheFullestName() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv",
                Mapped.index("collector_1", "O. Brandt", "Olga Brandt"),
                "people.csv",
                "name,person_id\nO. Brandt,olga-brandt\n"));

    assertThat(mapped.select(AGENTS)).containsOnly("person/olga-brandt");
    assertThat(mapped.values("<person/olga-brandt> skos:altLabel ?name"))
        .containsExactly("O. Brandt@et");
    assertThat(mapped.found("likely-duplicate")).isEmpty();
  }

  @Test
  void oneNameWithTwoIdsInThePeopleTableIsRefusedWithoutQuotingIt() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv",
                Mapped.index("collector_1", "Jaan"),
                "people.csv",
                "name,person_id\nMari Kask,a\nMari Kask,b\n"));

    assertThat(mapped.errors()).extracting(Finding::code).containsExactly("conflicting-person");
    assertThat(mapped.findings().toString()).doesNotContain("Kask");
  }
}
