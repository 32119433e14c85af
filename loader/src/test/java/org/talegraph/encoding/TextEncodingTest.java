package org.talegraph.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextEncodingTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, 'id,Сказка про Ивана – Võõpsu'",
    "UTF-8, '\uFEFFid,Сказка'",
    "UTF-16LE, '\uFEFFid,Сказка'",
    "UTF-16BE, '\uFEFFid,Сказка'",
    "UTF-16LE, 'id,Сказка про Ивана'",
    "UTF-16BE, 'id,Сказка про Ивана'",
    "UTF-32LE, '\uFEFFid,Сказка'",
    "windows-1251, 'id,Сказка про Ивана и Алёнушку, 302С*, № 5'",
    "windows-1251, 'id,name,ИВАН ПЕТРОВ'",
    "windows-1252, 'id,Peipsiäärne Võõpsu Šmidt Žukov'",
    "windows-1252, 'id,Le garçon et la sorcière, à Besançon, été'",
    "windows-1252, 'id,the king’s “three” sons – 1930'",
    "windows-1257, 'id,Peipsiäärne Võõpsu Šmidt Mašina'",
    "windows-1257, 'id,Jānis Bērziņš, Rēzekne'",
    "windows-1257, 'id,Eglė žalčių karalienė'",
  })
  void textIsReadAsItWasWritten(String charset, String text) throws IOException {
    assertThat(read(text.getBytes(Charset.forName(charset)), null))
        .isEqualTo(text.replace("\uFEFF", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1257, 'id,Jānis', ambiguous",
    "windows-1252, 'id,Møller', ambiguous",
    "windows-1251, 'id,302С*', ambiguous",
    "KOI8-R, 'Сказка про Ивана и Марью', does not read as",
    "IBM866, 'Сказка про Ивана и Марью', Save the file as UTF-8",
  })
  void doubtIsStatedAndTheEncodingKeySettlesIt(String name, String text, String cause)
      throws IOException {
    Charset charset = Charset.forName(name);

    assertThatThrownBy(() -> read(text.getBytes(charset), null))
        .isInstanceOf(UnknownEncodingException.class)
        .hasMessageContainingAll(cause, "encoding: ");
    assertThat(read(text.getBytes(charset), charset)).isEqualTo(text);
  }

  @Test
  void unicodeIsRecognisedWhateverIsDeclared() throws IOException {
    assertThat(read("Сказка".getBytes(UTF_8), Charset.forName("windows-1251"))).isEqualTo("Сказка");
  }

  @Test
  void strayByteInUtf8IsNamedByItsLine() {
    byte[] bytes = "Сказка\nпро ?\nИвана".getBytes(UTF_8);
    bytes["Сказка\nпро ".getBytes(UTF_8).length] = (byte) 0xE4;

    assertThatThrownBy(() -> read(bytes, null))
        .isInstanceOfSatisfying(
            UnknownEncodingException.class,
            e -> assertThat(e.toFinding("a.csv").message()).contains("another encoding", "line 2"));
  }

  @Property(tries = 2000, seed = "1")
  void utf8ScanAgreesWithTheJdk(@ForAll @Size(max = 5) byte[] bytes) throws IOException {
    Utf8Scan scan = new Utf8Scan();
    scan.readAll(new ByteArrayInputStream(bytes));

    assertThat(scan.isValid())
        .isEqualTo(Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes));
  }

  @Property(tries = 1000, seed = "1")
  void archiveWordsAreReadRightOrRefused(@ForAll("words") List<String> words) throws IOException {
    for (String name : List.of("windows-1251", "windows-1252", "windows-1257")) {
      Charset charset = Charset.forName(name);
      String text =
          String.join(",", words.stream().filter(charset.newEncoder()::canEncode).toList());
      boolean refused = false;
      try {
        assertThat(read(text.getBytes(charset), null)).isEqualTo(text);
      } catch (UnknownEncodingException doubt) {
        assertThat(doubt).hasMessageContaining("UTF-8");
        refused = true;
      }
      if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
        Statistics.label(name)
            .collect(refused)
            .coverage(doubts -> doubts.check(false).percentage(share -> share > 50));
      }
    }
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.of(
            "tale",
            "707",
            "Сказка",
            "Иван",
            "о",
            "царе",
            "75 л.",
            "302С*",
            "Võõpsu",
            "öö",
            "Peipsiäärne",
            "Sünniaasta",
            "Šmidt",
            "Maša",
            "Žukov",
            "–",
            "Kõrvel")
        .list()
        .ofMinSize(4)
        .ofMaxSize(30)
        .uniqueElements();
  }

  private static String read(byte[] bytes, Charset declared) throws IOException {
    TextEncoding encoding = TextEncoding.of(() -> new ByteArrayInputStream(bytes), declared);
    return IOUtils.toString(encoding.decode(new ByteArrayInputStream(bytes)));
  }
}
