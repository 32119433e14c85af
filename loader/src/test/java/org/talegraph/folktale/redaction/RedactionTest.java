package org.talegraph.folktale.redaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.config.Configuration;
import org.talegraph.language.Romanisation;

class RedactionTest {
  private static final NameRules RULES = new NameRules(Configuration.packed());

  private final Stems stems = new Stems(RULES);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Пелагея Щукарёва|от Пелагеи Щукаревой, вдовы|от X, вдовы",
        "Пелагея Щукарёва|ЩУКАРЁВУ и Пелагеин дом|X и X дом",
        "Пелагея Щукарёва|told by Pelageya Shchukaryova|told by X",
        "Пелагея Щукарёва|kuulnud Pelageja Štšukarjovalt|kuulnud X",
        "Пелагея Щукарёва|see pelageia-shchukariova|see X",
        "Пелагея Щукарёва|со слов П. И. Щукаревой|со слов X",
        "Пелагея Щукарёва|у Щyкapeвых|у X",
        "Nastasja Krõpetskaja|о Настасье Крыпецкой|о X",
        "Nastasja Krõpetskaja|Kropetskaja's tale|X tale",
        "Olga Brandt|Brandt's book, Brandtilt|X book, X",
        "Павел Кравец|у Павла, с Кравцом|у X, с X",
        "Зоя Лик|Зое и Зою, Ликом|X и X, X",
        "Mari Kask|Marilt ja Kaskile, mari kask|X ja X, X",
        "Фёдор Белый|Федору Белому|X",
        "З. Васильева-Суворова|о Суворовой|о X",
        "Mari Kask|Kase talus|X talus",
        "Jan van der Berg|told by Vanderberg|told by X",
        "Donald MacLeod|by M'Leod|by X",
        "Павел Заяц|от Зайца|от X",
        "Григорій Швець|від Шевця|від X",
        "Søren Møller|Soeren og Moeller|X og X",
        "John Schulz|от Джона, от Шульца|от X, от X",
        "Jürgen Müller|von M&uuml;ller und MÃ¼ller und M&#252;ller|von X und X und X",
        "Mari Kask|see mkask@example.org, MariKask or marikask.wav|see X@example.org, X or X.wav",
        "Anna Jónsdóttir|frá Önnu|frá X",
        "Pádraig Mac Cárthaigh|ag Phádraig Mhic Chárthaigh, i bPádraig|ag X, i X",
        "Pekka Lehto|Pekan ja Lehdon|X ja X",
        "Agnieszka Wróbel|o Agnieszce Wróblowej|o X",
        "Jonas Petraitis|Jonui Petraičiui|X",
        "Kovács Erzsébet|Kováccsal, Erzsébetnek|X, X",
        "Mehmet Çelik|Mehmet'in, Çeliğe, Chelik|X, X, X",
        "Sean O'Malley|the Malleys|the X",
        "Hans Mueller|bei Müllers|bei X",
        "Νίκος Παπαδάκης|του Νίκου ΠΑΠΑΔΑΚΗ, by Papadakis|του X, by X",
        "Галина Шевчук|Halyna, Chevtchouk, Schewtschuk|X, X, X",
        "Пелагея Хрумкина|Хрум- киной, Хрум\u00ADкину, Пела- геи|X, X, X",
        "Пелагея Хрумкина|см. /a/%D0%A5%D1%80%D1%83%D0%BC%D0%BA%D0%B8%D0%BD%D0%B0.pdf тут|см. X"
            + " тут",
        "Пелагея Хрумкина|Хрункина|X",
        "Li Na|byLi Nahere, in Catalina|X, in Catalina",
        "森川 千代|森川さんと千代の話|XさんとXの話",
        "張秀蘭|张秀兰讲述, told by Zhang Xiulan|X讲述, told by X",
        "김순자|김순자가, 순자는|X가, X는",
        "فاطمة الحلبي|حكاية لفاطمه|حكاية لX",
        "מרים לוין|סיפור ממרים|סיפור מX",
        "สมชาย ใจดี|นิทานของสมชายเล่า|นิทานของXเล่า"
      })
  void aNameIsFoundInEitherScriptAndAnyCase(String name, String text, String redacted) {
    assertThat(redaction(name, "").apply(text)).isEqualTo(redacted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Иван Царев|Иван-царевич и царевна",
        "Вера Кузнецова|У кузнеца была вера.",
        "старуха Guseva|Старуха и гуси",
        "Анна Мишина|Она и мыши",
        "Ann Lee|An old man. And a fox",
        "Theo Ward|The king",
        "Hans Weber|Die Hand",
        "박 철수|호박과 수박",
        "Mrs. Ellen Baird (widow)|A widow and Mrs Fox"
      })
  void theTaleAroundItIsLeftAlone(String name, String text) {
    assertThat(redaction(name, "").apply(text)).isEqualTo(text);
  }

  @Test
  void someoneOfAnotherRestrictedRowIsHiddenOnlyByTwoWordsOfTheirName() {
    assertThat(redaction("", "Марфа Тихонова").apply("Марфа ушла. Слышала от Тихоновой Марфы."))
        .isEqualTo("Марфа ушла. Слышала от Y.");
  }

  @Test
  void aWordThatIsCloseToANameAndStaysIsNoticed() {
    assertThat(redaction("张国华", "").leavesNearName("老张讲的")).isTrue();
    assertThat(redaction("Marie Lefèvre", "").leavesNearName("Conté par marie")).isTrue();
    assertThat(redaction("Margaret Oakes", "").leavesNearName("As Margie told it.")).isTrue();
    assertThat(redaction("Margaret Oakes", "").leavesNearName("As Margaret told it to a fox."))
        .isFalse();
  }

  @Test
  void aScriptThatANameCannotBeCarriedIntoIsNoticed() {
    assertThat(redaction("森川千代", "").hasUncheckedScript("Told by Morikawa.")).isTrue();
    assertThat(redaction("山田花子", "").hasUncheckedScript("やまださんの話")).isTrue();
    assertThat(redaction("Ada Oakes", "").hasUncheckedScript("นิทาน")).isTrue();
    assertThat(redaction("森川千代", "").hasUncheckedScript("狐の話")).isFalse();
    assertThat(redaction("Анна Мишина", "").hasUncheckedScript("Üks jutt")).isFalse();
  }

  @Property(tries = 500, seed = "6")
  void theExactNameSurvivesInNoText(
      @ForAll @StringLength(max = 12) String before,
      @ForAll @StringLength(max = 12) String after,
      @ForAll @IntRange(max = 4) int which) {
    String name = List.of("Li Na", "森川千代", "Ян Лик", "Bo", "علي").get(which);
    assertThat(redaction(name, "").apply(before + name + after)).doesNotContain(name);
  }

  @Property(tries = 500, seed = "5")
  void anySurnameIsFoundInEveryCaseAndInLatinLetters(
      @ForAll @CharRange(from = 'а', to = 'я') @StringLength(min = 1, max = 8) String root) {
    String surname = "К" + root + "ов";
    Redaction redaction = redaction("Анна " + surname + "а", "");

    for (String ending : List.of("", "а", "ой", "у", "ым", "ых", "ыми")) {
      String form = surname + ending;
      assertThat(redaction.apply(form + ", " + Romanisation.latin(form))).isEqualTo("X, X");
    }
  }

  private Redaction redaction(String ownName, String otherName) {
    ProtectedNames own = new ProtectedNames(stems);
    own.add(ownName, "X");
    ProtectedNames others = new ProtectedNames(stems);
    others.add(otherName, "Y");
    return new Redaction(stems, own, others);
  }
}
