package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.privacy.ProtectedNames;
import org.talegraph.folktale.privacy.Redaction;
import org.talegraph.language.Romanisation;

class RedactionTest {
  private final Lexicon lexicon = new Lexicon(Mapped.LANGUAGES);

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
        "З. Васильева-Суворова|о Суворовой|о X"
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
        "Анна Мишина|Она и мыши"
      })
  void theTaleAroundItIsLeftAlone(String name, String text) {
    assertThat(redaction(name, "").apply(text)).isEqualTo(text);
  }

  @Test
  void someoneOfAnotherRestrictedRowIsHiddenOnlyByTwoWordsOfTheirName() {
    assertThat(redaction("", "Марфа Тихонова").apply("Марфа ушла. Слышала от Тихоновой Марфы."))
        .isEqualTo("Марфа ушла. Слышала от Y.");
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
    ProtectedNames own = new ProtectedNames(lexicon);
    own.add(ownName, "X");
    ProtectedNames others = new ProtectedNames(lexicon);
    others.add(otherName, "Y");
    return new Redaction(lexicon, own, others);
  }
}
