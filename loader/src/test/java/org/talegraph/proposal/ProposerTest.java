package org.talegraph.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.proposal.Proposals.draft;
import static org.talegraph.proposal.Proposals.loaded;
import static org.talegraph.proposal.Proposals.mapping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.disk.Disk;
import org.talegraph.finding.Finding;
import org.talegraph.mapping.Loaded;

class ProposerTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,title,informant,collector,place,year,atu",
        "Record No.,Story title,Name of informant,Recorded by,Place of recording,Date collected,ATU"
            + " number",
        "Lfd. Nr.,Titel,Erzähler/in,Sammler,Aufnahmeort,Jahr,Erzähltyp",
        "Nummer,Titel,Verteller,Verzamelaar,Plaats,Datum,Verhaaltype",
        "N°,Titre du conte,Conteur,Collecteur,Lieu de collecte,Année,Conte-type",
        "Nr,Overskrift,Meddeler,Optegner,Sted,Årstal,Eventyrtype",
        "Löpnummer,Rubrik,Sagesman,Upptecknare,Ort,År,Sagotyp",
        "Númer,Titill,Heimildarmaður,Safnari,Staður,Ár,Gerð",
        "Tunnus,Otsikko,Kertoja,Kerääjä,Kylä,Vuosi,Satutyyppi",
        "Jrk nr,Pealkiri,Jutustaja,Koguja,Küla,Aasta,Tüüp",
        "Numurs,Nosaukums,Teicējs,Vācējs,Vieta,Gads,Tips",
        "Eil. nr.,Pavadinimas,Pateikėjas,Rinkėjas,Vietovė,Metai,Tipas",
        "№,Название,ФИО исполнителя,Собиратель,Место записи,Год записи,Сюжет"
      })
  void theUsualHeadersOfEachLanguageAreMappedAndLoad(String header) throws IOException {
    Path folder =
        Loaded.folder(
            temp,
            Map.of(
                "a.csv",
                "Our archive\n\n"
                    + header
                    + "\na1,The Miller's Cat,Brita Solvang,Eilif Tveitmo,Granlia,1931,545B\n"));

    assertThat(mapping(folder).keySet())
        .containsExactly(
            "tale_id",
            "title",
            "narrator",
            "collector_1",
            "recording_place",
            "recorded_date_start",
            "type_code_1");
    assertThat(loaded(folder)).contains("The Miller's Cat", "Brita Solvang", "taleType/atu/545B");
  }

  @Test
  void noTelephoneNumberIsPublishedByAGuessOrShownAsAnExample() throws IOException {
    Path folder =
        Loaded.folder(
            temp,
            Map.of(
                "a.csv",
                """
                Number,Tel,Kontakt,Title,Informant,public_note,Remarks,Reference
                55501001,55501003,a@example.org,Fox,"Brita Solvang, +47 555 01 005",ring 555 01 007,owes money,55501008
                55501002,55501004,b@example.org,Wolf,Ola Myrbakken,,,55501009
                """));

    assertThat(mapping(folder))
        .containsExactly(Map.entry("tale_id", "{$row}"), Map.entry("title", "Title"));
    assertThat(draft(folder).decisions())
        .anyMatch(decision -> decision.contains("number of its row"));
    assertThat(draft(folder).text())
        .contains("Tel:", "public_note: []")
        .doesNotContain("555 01", "555010", "a@example");
    assertThat(loaded(folder))
        .contains("Wolf")
        .doesNotContain("555 01", "555010", "owes", "a@example");
  }

  @Test
  void theIdIsAColumnThatIsUnique() {
    assertThat(
            mapping(
                Loaded.folder(
                    temp, Map.of("a.csv", "No;Shelfmark;Title\n1;L 1/1;Fox\n1;L 2/1;Wolf\n"))))
        .containsEntry("tale_id", "Shelfmark")
        .containsEntry("source_ref", "Shelfmark");
  }

  @Test
  void aHeaderIsNotBelievedAgainstItsCells() {
    Path folder =
        Loaded.folder(
            temp,
            Map.of(
                "a.csv",
                """
                ID,Performer,Type,Länge,Date,AT
                1,Male solo with drum,legend,3.5,see card,300
                2,Female chorus,joke,4,lost,301
                """));

    assertThat(mapping(folder))
        .containsExactly(
            Map.entry("tale_id", "ID"),
            Map.entry("genre_1", "Type"),
            Map.entry("type_code_1", "AT {AT}"));
  }

  @Test
  void theWordsOfARightsColumnAreListedAndNothingLoadsUntilTheyAreDecided() throws IOException {
    Path folder =
        Loaded.folder(temp, Map.of("a.csv", "ID,Title,Status\n1,Fox,ok: yes\n2,Wolf,Restricted\n"));
    String yaml = draft(folder).text();
    Files.writeString(folder.resolve("release.yaml"), yaml);

    assertThat(Loaded.from(folder).errors())
        .extracting(Finding::code)
        .containsExactly("unknown-rights", "unknown-rights");
    Files.writeString(
        folder.resolve("release.yaml"),
        yaml.replace("# \"ok: yes\": ", "\"ok: yes\": open")
            .replace("# Restricted: ", "Restricted: restricted_anon"));
    assertThat(Loaded.from(folder).errors()).isEmpty();
  }

  @Test
  void tablesThatTheIndexCitesAreLookupsAndOthersAreSkipped() throws IOException {
    Path folder =
        Loaded.folder(
            temp,
            Map.of(
                "tales.csv", "id,title,informant_id,place_id\n1,Fox,2,7\n2,Wolf,1,7\n",
                "informants.csv",
                    "id,name,address\n1,Brita Solvang,Secret Lane\n2,Ola Myrbakken,Secret Lane\n",
                "places.csv", "id,name,lat,lon\n7,Granlia,61.1,8.6\n",
                "donors.csv", "id,title,sum\n1,Secret Baron,5\n"));

    assertThat(loaded(folder))
        .contains("Brita Solvang", "Granlia", "61.1")
        .doesNotContain("Secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.xml|<db><info/><all><t nr='1'><meta><titel>Fox</titel></meta><narrator><name>Brita"
            + " Solvang</name><place>Secret</place></narrator></t><t nr='2'><meta/></t></all></db>",
        "a.json|{\"v\": 1, \"all\": [{\"nr\": 1, \"meta\": {\"titel\": \"Fox\"}, \"narrator\":"
            + " {\"name\": \"Brita Solvang\", \"place\": \"Secret\"}}, {\"nr\": 2}]}"
      })
  void theRecordsOfXmlAndJsonAreFound(String name, String content) throws IOException {
    assertThat(loaded(Loaded.folder(temp, Map.of(name, content))))
        .contains("TaleRecording/2", "Fox", "Brita Solvang")
        .doesNotContain("Secret");
  }

  @Property(tries = 40, seed = "16")
  void noHeaderOrCellBreaksOutOfItsPlaceInTheDraft(
      @ForAll("texts") String header, @ForAll("texts") String cell) throws IOException {
    Path parent = Files.createTempDirectory("proposal");
    try {
      String quoted = "\"" + cell.replace("\"", "\"\"") + "\"";
      Path folder =
          Loaded.folder(
              parent,
              Map.of(
                  "a.csv",
                  "id,\"title"
                      + header.replace("\"", "\"\"")
                      + "\",x\n1,"
                      + quoted
                      + ","
                      + quoted
                      + "\n"));
      assertThat(loaded(folder)).contains("TaleRecording/1");
    } finally {
      Disk.remove(parent);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", ": ", " #", "\n", "\"", "'", "{", "}", "[", "\\", "\u2028", "- ")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }
}
