package org.talegraph.folktale;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.RealData;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Progress;
import org.talegraph.folktale.people.Age;
import org.talegraph.store.Publisher;
import org.talegraph.store.Store;
import org.talegraph.store.Submission;

/** Every name here is invented. */
class ProtectionTest {
  private static final String HEADER =
      "tale_id;rights_status;narrator;collector_1;collection;volume_no;content_description\n";
  private static final String NARRATORS =
      "SELECT ?who { ?a prov:hadRole locrel:nrt ; prov:agent ?who } ORDER BY ?a";

  private static final Map<String, String> NAMES_EVERYWHERE =
      Map.of(
          "index.tsv",
          """
          tale_id\trights_status\tnarrator\tnarrator_person_id\tnarrator_label_en\tcollector_1\t\
          collector_person_ids\tcollection\tvolume_no\tsource_ref\tcontent_description\t\
          narrator_school\trecording_place\trecorded_date_start\ttype_code_1\ttype_code_2\tgenre_1\t\
          local_type\tmapping_by
          r1\trestricted_anon\tNimi: Пелагея Щукарёва, Vanus: как Пелагее, Märkus: знахарка\t\
          pelageia-shchukariova\tPelageia Shchukariova\tHildegard Wunderlich\t['h-wunderlich']\t\
          Lake\t1\tLake 1 (Wunderlich)\tСо слов Пелагеи Щукаревой (Дроздецкой) и Хильдегард\t\
          Заозёрная школа\tдом Щукарёвых\tпри Щукарёвой\t707\tкак у Пелагеи\tby Shchukariova\t\
          SUS 707\tH. Wunderlich
          r2\trestricted_anon\tnar001, Märkus: внук Пелагеи Щукарёвой\tevlampii-zviagin\t\t\
          P. Щукарёва\t\tLake\t1\t\tЕвлампий рассказал\t\t\t\t\t\t\t\t
          r3\trestricted_anon\tnar002, Märkus: внук Пелагеи Щукарёвой\t\t\tcol001\t\tLake\t1\t\t\t\
          Заозёрная школа\t\t\t\t\t\t\t
          r4\topen\tАгафья Лукина\t\t\t\t\tLake\t1\t\t\t\t\t\t\t\t\t\t
          """,
          "people.csv",
          "name,person_id\nПелагея Дроздецкая,pelageia-shchukariova\nHildegard Wunderlich,\n",
          "volumes.csv",
          "volume_id,kivike_url,notes\nlake_1,,Bound by Hildegard Wunderlich\n",
          "texts/r1.txt",
          "Заветное слово",
          "texts/Щукарёва.docx",
          "",
          "texts/Пелагея Щукарёва.txt",
          "Заветное слово");

  private static final List<String> SECRETS =
      List.of(
          "пелаге",
          "pelage",
          "щукар",
          "shchukar",
          "дроздец",
          "drozdets",
          "hildegard",
          "хильдегард",
          "wunderlich",
          "евлампи",
          "evlampi",
          "zviagin",
          "знахарка",
          "заозёрная",
          "заветное");

  @TempDir Path temp;

  @Test
  void noProtectedNameIsInTheExportOrTheFindings() {
    Mapped mapped = Mapped.of(temp, NAMES_EVERYWHERE);

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.findings())
        .extracting(Finding::code)
        .contains("inexact-date", "unreadable-type");
    assertThat(
            (mapped.export()
                    + mapped.findings().stream()
                        .filter(f -> !f.code().equals("skipped-file"))
                        .toList())
                .toLowerCase(Locale.ROOT))
        .contains("лукина", "lukina", "со слов anon-", "внук anon-")
        .doesNotContain(SECRETS);
  }

  @Test
  void noProtectedNameIsInAnyByteOfTheStore() throws IOException {
    List<String> sought = Stream.concat(SECRETS.stream(), Stream.of("лукина", "lukina")).toList();

    assertThat(foundInStore(Mapped.folder(temp, NAMES_EVERYWHERE), sought))
        .containsExactlyInAnyOrder("лукина", "lukina");
  }

  @Test
  void namesPutOnTheRealRestrictedRowsAreInNoByteOfTheStore() throws IOException {
    Path release = temp.resolve("named");
    PathUtils.copyDirectory(RealData.path("folktales/v1-tables"), release);
    Path index = release.resolve("corpus_a_for_kg.csv");
    String named =
        Files.readString(index)
            .replace("nar003", "Пелагея Щукарёва")
            .replace("nar011", "Евлампий Дроздецкий")
            .replace("col034", "Hildegard Wunderlich");
    assertThat(named).contains("от бабушки Пелагея Щукарёва");
    Files.delete(index);
    Files.writeString(index, named);

    List<String> sought =
        List.of("щукар", "shchukar", "евлампи", "evlampi", "дроздец", "wunderlich", "жемчужина");
    assertThat(foundInStore(release, sought)).containsExactly("жемчужина");
  }

  @Test
  void aPseudonymIsStableUnderOneSecretAndDiffersUnderAnother() {
    Path first = release("a;restricted_anon;Марфа Тихонова;;;;\n");
    Path later =
        release("b;restricted_anon;Анна Ежова;;;;\nc;restricted_anon;Марфа Тихонова;;;;\n");

    String pseudonym = Mapped.of(first, "one").select(NARRATORS).getFirst();

    assertThat(pseudonym).matches("person/anon-[0-9a-f]{12}");
    assertThat(Mapped.of(later, "one").select(NARRATORS))
        .endsWith(pseudonym)
        .doesNotHaveDuplicates();
    assertThat(Mapped.of(first, "two").select(NARRATORS)).hasSize(1).doesNotContain(pseudonym);
  }

  @Test
  void nothingLinksAProtectedPersonToTheirNamedSelf() {
    String cell = "Nimi: Марфа Тихонова, Vanus: 1887, Märkus: повитуха";
    Mapped mapped =
        Mapped.of(release("a;restricted_anon;" + cell + ";;;;\nb;open;" + cell + ";;;;\n"));

    List<String> narrators = mapped.select(NARRATORS);
    assertThat(narrators).endsWith("person/marfa-tikhonova");
    assertThat(mapped.select("SELECT DISTINCT ?p { <" + narrators.getFirst() + "> ?p [] }"))
        .containsExactlyInAnyOrder("type", "label", "http://purl.org/dc/terms/identifier");
    assertThat(mapped.found("likely-duplicate")).isEmpty();
  }

  @Test
  void anOpenRowCannotPutANameOnAPseudonymInUse() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.csv",
                HEADER + "a;restricted_anon;nar015;;;;О Марфе\nb;open;Марфа Тихонова;;;;\n",
                "people.csv",
                "name,person_id\nМарфа Тихонова,nar015\n"));

    assertThat(mapped.select(NARRATORS)).containsExactly("person/nar015", "person/marfa-tikhonova");
    assertThat(mapped.values("<TaleRecording/a> dcterms:description ?text"))
        .containsExactly("О nar015");
    assertThat(mapped.found("pseudonym-as-id"))
        .extracting(Finding::row)
        .containsOnlyNulls()
        .hasSize(1);
  }

  @Test
  void anIdThatSpellsOutAProtectedNameIsRefusedWithoutRepeatingIt() {
    Mapped mapped = Mapped.of(release("marfa_tikhonova_1;restricted_anon;Марфа Тихонова;;;;\n"));

    assertThat(mapped.errors()).extracting(Finding::code).containsExactly("name-in-key");
    assertThat(mapped.findings().toString()).doesNotContain("tikhonova");
  }

  @Test
  void anExportWithOurPseudonymsLoadsAgainAsRdf() {
    String export = Mapped.of(temp, NAMES_EVERYWHERE).export();

    assertThat(Mapped.of(temp, Map.of("export.nt", export)).errors()).isEmpty();
  }

  @Test
  void aVolumesNoteNeitherNamesItsProtectedPeopleNorLinksThem() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.csv",
                HEADER + "a;restricted_anon;;Helga Tarn;Lake;1;\nb;open;;Helga Tarn;Lake;2;\n",
                "volumes.csv",
                "volume_id;kivike_url;notes\nlake_1;;By H. Tarn\nlake_2;;By Helga Tarn\n"));

    assertThat(mapped.values("<volume/lake_1> rdfs:comment ?note"))
        .containsExactly("By [withheld]");
    assertThat(mapped.values("<volume/lake_2> rdfs:comment ?note"))
        .containsExactly("By Helga Tarn");
  }

  @Test
  void aSecondNarratorAfterAnAgeIsKeptAndProtected() {
    String narrators = "Nimi: Анна Гривцова, Vanus/Sünniaasta: 80 л.; Домна Лыткина";
    Mapped mapped =
        Mapped.of(release("a;restricted_anon;\"" + narrators + "\";;;;Со слов Лыткиной\n"));

    assertThat(mapped.select(NARRATORS)).hasSize(2);
    assertThat(mapped.export()).doesNotContain("Лыткин");
  }

  @Test
  void aNameDoesNotSpoilARegionOrTheCollectionOfAShelfmark() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.csv",
                """
                tale_id;rights_status;narrator;collector_1;collection;source_ref;region_english
                a;restricted_anon;Ida Tamm;Eero Saar;ERA, Vene;ERA, Vene 2 (Saar);Ida-Viru County
                """));

    assertThat(mapped.export()).contains("Ida-Viru County", "ERA, Vene 2 (anon-");
  }

  @Test
  void aDateOfBirthIsNotAnAge() {
    assertThat(Stream.of("12 мая 1887", "24.V.1887", "1887-05", "3/4/1887").map(Mapped::age))
        .allSatisfy(age -> assertThat(age).contains(new Age(null, 1887)));
  }

  @Test
  void aRowThatAStraySeparatorShiftsIsReportedEvenIfItsLastCellIsEmpty() {
    Mapped mapped = Mapped.of(release("a;open;;;;;\nb;open;Анна; дочь Петра;;;;\n"));

    assertThat(mapped.found("extra-cells")).extracting(Finding::row).containsExactly(3);
  }

  private Path release(String rows) {
    return Mapped.folder(temp, Map.of("index.csv", HEADER + rows));
  }

  /** Loads the release, and returns those of the words that some file of the store holds. */
  private Set<String> foundInStore(Path release, List<String> words) throws IOException {
    Path folder = temp.resolve("store");
    Configuration configuration = Configuration.packed();
    try (Store store = Store.open(folder, configuration)) {
      Submission submission = Submission.of(release, Submission.Goal.PUBLISH, false, "test");
      assertThat(
              new Publisher(store, configuration, List.of())
                  .load(submission, Progress.NONE)
                  .accepted())
          .isTrue();
    }
    Set<String> found = new TreeSet<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        byte[] bytes = contentOf(file);
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
          String text = (file + new String(bytes, charset)).toLowerCase(Locale.ROOT);
          words.stream().filter(text::contains).forEach(found::add);
        }
      }
    }
    return found;
  }

  /** Unzipped, and less the zeros that TDB2 pads its files with. */
  private static byte[] contentOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes =
          (file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
      int end = bytes.length;
      while (end > 1 && bytes[end - 1] == 0 && bytes[end - 2] == 0) {
        end--;
      }
      return Arrays.copyOf(bytes, end);
    }
  }
}
