package org.talegraph.profile;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.talegraph.RealData;
import org.talegraph.TestServer;
import org.talegraph.finding.Finding;
import org.talegraph.release.Report;

class VarelaProfileTest {
  @Test
  void documentedFormLoadsWithNoFindingAndAnswersEveryQuery() {
    try (TestServer server = TestServer.serving()) {
      assertThat(server.load(Path.of("examples/varela")).findings()).isEmpty();
      ServerAnswers answers = new ServerAnswers(server);

      assertThat(answers.column("letters?sender=ana_valadao", "letter"))
          .containsExactly("SA-1", "SA-3");
      assertThat(answers.column("letters?recipient=Ana+Valad%C3%A3o", "letter"))
          .containsExactly("SA-2");
      assertThat(answers.column("letters?place=vila_clara", "sender"))
          .containsExactly("Ana Valadão");
      assertThat(answers.column("letters?year=1839", "date")).containsExactly("1839", "1839-01");
      assertThat(answers.column("letter-layers?letter=SA-1", "editorialAct"))
          .containsExactly("", "print", "");
      assertThat(answers.column("mentions?entity=lino_prates", "wording"))
          .containsExactly("o tenente Lino", "");
      assertThat(answers.column("roles?person=tomas_reboredo", "start")).contains("1837");
      assertThat(answers.column("relations", "relation"))
          .containsExactly(
              "knows",
              "memberOf",
              "participatedInEvent",
              "servedUnder",
              "spatial",
              "wasImprisonedBy");
      assertThat(server.get("/queries/network.graphml").text())
          .contains("<graphml", "Lino Prates", "servedUnder");

      assertThat(answers.facet("sender"))
          .containsOnly(entry("Ana Valadão", 2), entry("Tomás Reboredo", 1));
      assertThat(answers.facet("recipient"))
          .containsOnlyKeys("Ana Valadão", "Tomás Reboredo", "Not stated");
      assertThat(answers.facet("place")).containsEntry("Vila Clara", 1);
      assertThat(answers.facet("year")).containsExactly(entry("1838", 1), entry("1839", 2));
      assertThat(answers.facet("mentioned"))
          .containsOnly(entry("Lino Prates", 2), entry("Not stated", 1));
    }
  }

  @Test
  void publishedGraphLoadsWholeAndItsDeparturesAreGrouped() {
    Path release = RealData.path("varela");
    try (TestServer server = TestServer.serving()) {
      Report report = server.load(release);
      ServerAnswers answers = new ServerAnswers(server);

      assertThat(report.accepted()).isTrue();
      assertThat(report.triples()).isEqualTo(30_615);
      assertThat(ServerAnswers.causes(report))
          .contains(entry("date-on-work", 277), entry("place-on-work", 246))
          .containsKeys("san-namespace", "untyped-date");
      assertThat(report.findings())
          .filteredOn(finding -> finding.code().equals("uncertain-date"))
          .extracting(Finding::value)
          .containsExactlyInAnyOrder("1842-01-??", "1844-05-16?");
      assertThat(answers.total("")).isEqualTo(300);
      assertThat(answers.column("letters", "letter")).hasSize(300);
      assertThat(answers.column("letters?year=1842", "date"))
          .contains("1842-01-??")
          .hasSize(answers.total("year=1842"));
      assertThat(answers.column("letters?sender=domingos_jose_almeida", "letter"))
          .isNotEmpty()
          .hasSize(answers.total("sender=domingos_jose_almeida"));
      assertThat(answers.column("mentions?letter=CV-35", "entity")).hasSize(15);

      List<String> relations = answers.column("relations", "relation");
      assertThat(Collections.frequency(relations, "servedUnder")).isEqualTo(54);
      assertThat(Collections.frequency(relations, "wasImprisonedBy")).isEqualTo(26);
      assertThat(answers.column("relations?relation=servedUnder", "subject")).hasSize(54);
      assertThat(answers.column("network", "relation"))
          .containsExactlyInAnyOrderElementsOf(relations);
    }
  }
}
