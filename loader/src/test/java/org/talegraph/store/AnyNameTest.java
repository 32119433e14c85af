package org.talegraph.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Releases;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Progress;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.json.Json;
import org.talegraph.language.Romanisation;
import org.talegraph.mapping.Loaded;
import org.talegraph.release.Report;
import org.talegraph.store.Submission.Goal;

/**
 * Made-up names in ten languages go into every column by every way in, and must come out nowhere.
 */
class AnyNameTest extends StoreCase {
  /** {@code #} stands for a random root. The forms follow the name. */
  private record Language(String syllables, String name, List<String> forms) {
    Language(String syllables, String name, String... forms) {
      this(syllables, name, List.of(forms));
    }
  }

  private record Person(String name, List<String> forms, List<String> roots) {}

  private static final List<Language> LANGUAGES =
      List.of(
          new Language("жбу хру шмы гры", "Ф#а З#ова", "Ф#ы З#овой", "З#о-\nвой", "Ф#аЗ#ова.pdf"),
          new Language("võr kru plä tsu", "K#e P#sk", "K#elt", "P#se", "k#e_p#sk.wav"),
          new Language("kuu jär vyö hiu", "M#tti H#nen", "M#tin", "H#sen"),
          new Language("grí ðul þór fjá", "S#ur M#dóttir", "S#ar M#dóttur"),
          new Language("múr lái bré dró", "B#án Ó M#aigh", "Bh#áin Uí Mh#aigh"),
          new Language("krü plö zwä ßul", "J#a G#er", "G#ers", "j#ag#er@example.org"),
          new Language("szczu grzy łęb źdo", "A#ka W#ski", "A#ce", "W#skiego"),
          new Language("ξυρ ψωμ θρα ζηλ", "Ν#ος Π#ης", "Ν#ου Π#η"),
          new Language("森 川 千 代 瀬 鶴", "##", "##さんが"),
          new Language("غظ ضخ ثذ شق", "م# ح#", "ولم#"));

  private static final List<String> COLUMNS =
      Tables.INDEX.columns().stream()
          .filter(column -> !column.matches("tale_id|rights_status|narrator|volume_id|collection"))
          .sorted()
          .toList();

  @ParameterizedTest
  @CsvSource({"1, csv", "2, json", "3, xml", "4, rule"})
  void noNameReachesTheExportTheFindingsOrTheStore(long seed, String way) throws IOException {
    List<Person> people = people(new Random(seed));
    List<Map<String, String>> rows = new ArrayList<>();
    for (Person person : people) {
      for (String column : way.equals("rule") ? List.of("remark") : COLUMNS) {
        List<String> forms =
            column.matches("(narrator|collector).*") ? List.of(person.name()) : person.forms();
        rows.add(
            new TreeMap<>(
                Map.of(
                    "tale_id",
                    "t" + rows.size(),
                    "rights_status",
                    "restricted_anon",
                    "narrator",
                    person.name(),
                    column,
                    String.join(", ", forms))));
      }
    }
    Configuration configuration =
        Configuration.overlaidWith(
            Loaded.folder(
                temp,
                Map.of(
                    "queries/folktales/rules/remark.rq",
                    """
                    # required: tale_id, remark
                    CONSTRUCT { ?it <urn:x:remark> ?remark } { BIND (IRI(CONCAT("TaleRecording/", ?tale_id)) AS ?it) }
                    """)));
    Path release = Loaded.folder(temp, files(way, rows));
    Loaded loaded = Loaded.from(release, configuration);
    assertThat(loaded.release().records()).hasSameSizeAs(rows);
    assertNoName(
        people,
        "the export",
        RDFWriter.source(loaded.release().graph()).lang(Lang.NTRIPLES).asString());
    assertNoName(people, "the findings", loaded.findings().list().toString());

    Set<Integer> refused =
        loaded.errors().stream()
            .map(error -> error.row() - (way.matches("json|xml") ? 1 : 2))
            .collect(Collectors.toSet());
    List<Map<String, String>> sound =
        IntStream.range(0, rows.size())
            .filter(row -> !refused.contains(row))
            .mapToObj(rows::get)
            .toList();
    Report report =
        new Publisher(store, configuration, List.of())
            .load(
                Submission.of(Loaded.folder(temp, files(way, sound)), Goal.PUBLISH, false, "ann"),
                Progress.NONE);
    assertThat(report.status()).isEqualTo(Report.Status.PUBLISHED);
    assertThat(sound.size()).isGreaterThan(rows.size() * 3 / 4);
    close();
    Releases.forEachText(root, (file, text) -> assertNoName(people, file, text));
    open();
  }

  @Test
  void rdfThatNamesThemIsRefusedWithoutANameInItsFindings() {
    List<Person> people = people(new Random(5));
    StringBuilder table = new StringBuilder("name,person_id\n");
    StringBuilder rdf =
        new StringBuilder(
            "@prefix rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#> . @prefix d:"
                + " <http://purl.org/dc/terms/> .\n");
    int recordings = 0;
    for (Person person : people) {
      int number = people.indexOf(person);
      table.append(person.name() + ",nar" + number + "\n");
      for (String form : person.forms()) {
        rdf.append(
            "<urn:x:%d> a rft:TaleRecording ; d:accessRights rft:rights_partly_anonymised ; d:creator <https://example.org/nar%d> ; d:created '''%s''' .\n"
                .formatted(recordings++, number, form));
      }
    }
    Loaded loaded = Loaded.from(Loaded.folder(temp, Map.of("people.csv", table, "tales.ttl", rdf)));
    assertThat(loaded.coded("restricted-name")).hasSize(recordings);
    assertNoName(people, "the findings", loaded.findings().list().toString());
  }

  private static List<Person> people(Random random) {
    return LANGUAGES.stream()
        .map(
            language -> {
              String[] syllables = language.syllables().split(" ", -1);
              String root =
                  random
                      .ints(0, syllables.length)
                      .distinct()
                      .limit(2)
                      .mapToObj(index -> syllables[index])
                      .collect(Collectors.joining());
              List<String> forms =
                  Stream.concat(Stream.of(language.name()), language.forms().stream())
                      .map(form -> form.replace("#", root))
                      .toList();
              return new Person(forms.getFirst(), forms, List.of(root, Romanisation.slug(root)));
            })
        .toList();
  }

  private static Map<String, String> files(String way, List<Map<String, String>> rows)
      throws IOException {
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    String mapping =
        columns.stream()
            .map(column -> "  " + column + ": " + column + "\n")
            .collect(Collectors.joining("", "id: one\ncolumns:\n", ""));
    if (way.equals("json")) {
      return Map.of("release.yaml", mapping, "index.json", Json.MAPPER.writeValueAsString(rows));
    }
    if (way.equals("xml")) {
      return Map.of(
          "release.yaml",
          "records: //tale\n" + mapping,
          "index.xml",
          rows.stream()
              .map(
                  row ->
                      row.entrySet().stream()
                          .map(
                              cell -> "<%1$s>%2$s</%1$s>".formatted(cell.getKey(), cell.getValue()))
                          .collect(Collectors.joining("", "<tale>", "</tale>")))
              .collect(Collectors.joining("", "<tales>", "</tales>")));
    }
    StringBuilder csv = new StringBuilder(String.join(",", columns));
    rows.forEach(
        row ->
            csv.append(
                columns.stream()
                    .map(column -> row.getOrDefault(column, ""))
                    .collect(Collectors.joining("\",\"", "\n\"", "\""))));
    return Map.of("release.yaml", "id: one", "index.csv", csv.toString());
  }

  private static void assertNoName(List<Person> people, String where, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    people.stream()
        .flatMap(person -> person.roots().stream())
        .forEach(
            root -> {
              int at = lower.indexOf(root);
              assertThat(at)
                  .as(
                      () ->
                          where
                              + " has "
                              + lower.substring(
                                  Math.max(0, at - 150), Math.min(lower.length(), at + 50)))
                  .isNegative();
            });
  }
}
