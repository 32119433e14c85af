package org.talegraph.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
  private static final String TALE = "<t1> a rft:TaleRecording ; ";
  private static final String TYPES =
      """
      <707> skos:inScheme rft:ATU_Scheme ; skos:notation "707" ; skos:prefLabel "ATU 707" .
      <709> skos:inScheme rft:ATU_Scheme ; skos:notation "709" ; skos:prefLabel "ATU 709" .
      """;

  @TempDir Path folder;

  private Diff diff(String before, String after, int page, int size) {
    return Diff.between(
        InventedRelease.records(before, folder.resolve("a")),
        InventedRelease.records(after, folder.resolve("b")),
        page,
        size);
  }

  private List<Change> changes(String before, String after) {
    return diff(TALE + before, TALE + after, 1, 10).changed().stream()
        .flatMap(difference -> difference.changes().stream())
        .toList();
  }

  private static String tales(IntStream numbers) {
    return numbers
        .mapToObj(n -> "<t" + n + "> a rft:TaleRecording .")
        .collect(Collectors.joining());
  }

  @Test
  void aRetypedRecordIsOneChangeOfItsType() {
    String typed = "prov:wasDerivedFrom <c1> . <c1> dcterms:subject <%s> . " + TYPES;

    assertThat(changes(typed.replace("%s", "707"), typed.replace("%s", "709")))
        .containsExactly(
            new Change(
                "type",
                "ATU type",
                List.of("707"),
                List.of("709"),
                List.of("ATU 707"),
                List.of("ATU 709")));
  }

  @Test
  void aNewNarratorIsOneChangeThoughItTakesSeveralStatements() {
    String told =
        """
        prov:wasAttributedTo <anna> ; prov:qualifiedAttribution <a1> .
        <a1> a prov:Attribution ; prov:agent <anna> ; prov:hadRole locrel:nrt .
        """;

    assertThat(changes(".", told))
        .extracting(Change::field, Change::oldValues, Change::newValues)
        .containsExactly(tuple("narrator", List.of(), List.of("anna")));
  }

  @Test
  void aStatementThatNoFieldDeclaresStillShows() {
    String about = "<tape> 'X' ; prov:qualifiedAttribution <a1> . <a1> rft:ageAtRecording X .";

    assertThat(changes(about.replace("X", "51"), about.replace("X", "52")))
        .extracting(Change::field, Change::newValues)
        .containsExactly(
            tuple("prov:qualifiedAttribution / rft:ageAtRecording", List.of("\"52\"^^xsd:integer")),
            tuple("tape", List.of("\"52\"")));
  }

  @Test
  void aNewLanguageTagShowsThoughTheFieldIsTheSame() {
    String description = "dcterms:description '" + "Long ago. ".repeat(9) + "'";

    assertThat(changes(description + " .", description + "@en ."))
        .extracting(Change::field)
        .containsExactly("dcterms:description");
  }

  @Test
  void theEndOfALongTextIsCompared() {
    String description = "dcterms:description '" + "Long ago. ".repeat(9);

    assertThat(changes(description + "A' .", description + "B' ."))
        .extracting(Change::field)
        .containsExactly("description");
  }

  @Test
  void datasetMembershipAndBlankNodeLabelsAreNoChanges() {
    String member =
        """
        dcterms:isPartOf <X> ; dcterms:spatial _:X . <X> a dcat:Dataset .
        _:X rdfs:label "Nina" ; <near> [ <near> _:X ] .
        """;

    assertThat(
            diff(TALE + member.replace("X", "v1"), TALE + member.replace("X", "v2"), 1, 10)
                .counts())
        .isEqualTo(new Diff.Counts(0, 0, 0, 0));
  }

  @Test
  void aChangeDeepInBlankNodesShows() {
    String start = "<authors> (" + "'same' ".repeat(3000);

    assertThat(changes(start + "'a' 'b') .", start + "'b' 'a') ."))
        .extracting(Change::field)
        .containsExactly("authors");
  }

  @Test
  void aRenamedPlaceIsARelatedChangeAndNotOneOfEachRecord() {
    String place = TALE + "dcterms:spatial <place/nina> . <place/nina> rdfs:label ";
    Diff diff = diff(place + "'Nina' .", place + "'Nina village' .", 1, 10);

    assertThat(diff.changed()).isEmpty();
    assertThat(diff.related())
        .extracting(Difference::id, Difference::label)
        .containsExactly(tuple("place/nina", "Nina village"));
  }

  @Test
  void eachListIsPagedInCatalogueOrder() {
    Diff diff = diff(tales(IntStream.range(5, 15)), tales(IntStream.range(9, 22)), 2, 3);

    assertThat(diff.counts()).isEqualTo(new Diff.Counts(7, 4, 0, 0));
    assertThat(diff.pages()).isEqualTo(3);
    assertThat(diff.added()).extracting(Difference::id).containsExactly("t18", "t19", "t20");
    assertThat(diff.removed()).extracting(Difference::id).containsExactly("t8");
  }

  @Test
  void recordsThatClaimOneIdAreKeptApart() {
    String twins =
        TALE + "dcterms:identifier 'x' . <t2> a rft:TaleRecording ; dcterms:identifier 'x' .";

    assertThat(diff("", twins, 1, 10).added())
        .extracting(Difference::id)
        .containsExactly(InventedRelease.BASE + "t1", InventedRelease.BASE + "t2");
  }

  @Test
  void openAndRestrictedRecordsAreListed() {
    InventedRelease.records(
        """
        <t1> a rft:TaleRecording ; dcterms:accessRights rft:rights_open .
        <t2> a rft:TaleRecording ; dcterms:accessRights rft:rights_partly_anonymised .
        """,
        folder);

    assertThat(RecordFile.open(folder)).containsExactly("t1");
    assertThat(RecordFile.restricted(folder)).containsExactly("t2");
  }
}
