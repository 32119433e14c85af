package org.talegraph.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.proposal.Proposals.draft;
import static org.talegraph.proposal.Proposals.loaded;
import static org.talegraph.proposal.Proposals.mapping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.mapping.Loaded;

class ColumnGuesserTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
atu_id | 0545b | type_code_1 | atu_id
СУС | 480 | type_code_1 | SUS {СУС}
KHM Nr. | 15 | type_code_1 | KHM {KHM Nr.}
name | The Miller's Cat | title | name
title/en | The Miller's Cat | title | title/en
city | Granlia | recording_place | city
location;city | Old Mill;Granlia | recording_parish | city
original;english | Es war;There was | translation | english
performer;performer_gender | Ola Myr;male | narrator_gender | performer_gender
informant/name;informant/born | Ola Myr;1870 | narrator_birth_year | informant/born
Informant surname;Informant first name | Myr;Ola | narrator | {Informant first name} {Informant surname}
Day;Month;Year | 3;5;1931 | recorded_date_start | {Year}/{Month}/{Day}
Date;Year | 2018-02-01;1931 | recorded_date_start | Year
Datum | Ostern 1931 | recorded_date_start | Datum
Bailitheoir | Ola Myr | collector_1 | Bailitheoir
""")
  void headersAndCellsGiveAColumn(String headers, String cells, String ours, String source) {
    assertThat(mapping(table("ID;" + headers + "\n1;" + cells + "\n"))).containsEntry(ours, source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
Type | 12 | nothing says what its numbers are
Location | Box 7 | do not look like recording_place
Recorder | Nagra IV | do not look like collector_1
editor/date | 1931 | may mean something else
sources/type | book | may mean something else
creator | Ola Myr | could be narrator or collector_1
Number | 4 | its values repeat
""")
  void aColumnIsLeftOutWithItsReason(String header, String cell, String reason) {
    Path folder = table("ID;Title;%s\n1;Fox;%s\n2;Wolf;%s\n".formatted(header, cell, cell));

    assertThat(mapping(folder)).containsOnlyKeys("tale_id", "title");
    assertThat(draft(folder).text()).contains(reason);
  }

  @Test
  void aDateInThreeColumnsMayLackItsDayOrMonth() throws IOException {
    assertThat(loaded(table("ID,Day,Month,Year\n1,3,5,1931\n2,,12,1911\n3,,,1933\n")))
        .contains("\"1931-05-03\"", "\"1911-12\"", "created> \"1933\"");
  }

  @Test
  void anEarliestAndALatestDateAreASpan() throws IOException {
    assertThat(loaded(table("ID,date_earliest,date_latest\n1,1921,1924\n")))
        .contains("earliestYear> \"1921\"", "latestYear> \"1924\"");
  }

  @Test
  void datesWithDotsLoadAndDatesWithSlashesAreAskedAbout() throws IOException {
    assertThat(loaded(table("ID;Date\n1;2.11.1901\n"))).contains("1901-11-02");
    assertThat(draft(table("ID;Date\n1;2/11/1901\n")).text()).contains("\n# date_order: dmy");
  }

  @Test
  void placeholdersAreNoPeoplePlacesOrTextsAndCostNoColumn() throws IOException {
    Path folder =
        table(
            """
            Nr;Sammler;Ort;Text;KHM
            1;Ola Myr;Lia;Es war;15
            2;ders.;ebd.;-;-
            3;dies.;o.O.;none;21
            4;N.D.;Lia;Es war;21
            5;ders.;Lia;Es war;21
            """);

    assertThat(draft(folder).decisions()).anyMatch(text -> text.startsWith("Sammler, Ort:"));
    assertThat(loaded(folder))
        .contains("Ola Myr", "N.D.")
        .doesNotContain("ders.", "dies.", "ebd.", "o.O.", "\"-\"", "none", "KHM -");
  }

  @Test
  void theLanguageOfTheHeadersIsSuggestedAndCommasInListsAreAskedAbout() {
    ManifestDraft draft =
        draft(table("Nr;Titel;Sammler;Schlagwörter\n1;Fuchs;Ola Myr;List, Hunger\n"));

    assertThat(draft.text()).contains("# language: de");
    assertThat(draft.decisions()).anyMatch(text -> text.startsWith("Schlagwörter: a comma"));
  }

  @Test
  void geoJsonHasTheLongitudeFirstAndItsTypesAreNoGenres() throws IOException {
    String features =
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": "a", "place": "Lia"},
          "geometry": {"type": "Point", "coordinates": [8.5, 61.25]}}]}\
        """;

    assertThat(loaded(Loaded.folder(temp, Map.of("a.json", features))))
        .contains("#lat> \"61.25\"", "#long> \"8.5\"")
        .doesNotContain("hasGenre");
  }

  @Test
  void aHarvestLosesItsDeletedRecordsAndTwoDatesAreNoSpan() throws IOException {
    String harvest =
        """
        <OAI-PMH><ListRecords>
          <record><header><identifier>a1</identifier></header>
            <metadata><dc><title>Fox</title><date>1931</date><date>2012</date></dc></metadata></record>
          <record><header status="deleted"><identifier>gone2</identifier></header></record>
        </ListRecords></OAI-PMH>\
        """;

    assertThat(loaded(Loaded.folder(temp, Map.of("a.xml", harvest))))
        .contains("created> \"1931\"")
        .doesNotContain("gone2", "latestYear");
  }

  private Path table(String text) {
    return Loaded.folder(temp, Map.of("a.csv", text));
  }
}
