package org.talegraph.benchmark.archive;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Cyrillic nonsense with the word lengths, endings and frequencies of Russian prose. */
final class InventedWords {
  private static final String CONSONANTS = "бвгдзклмнпрстфхш";
  private static final String VOWELS = "аеиоу";
  private static final int SYLLABLES = CONSONANTS.length() * VOWELS.length();
  private static final List<String> ENDINGS = List.of("", "а", "у", "ом", "ой", "ет", "ит", "ами");
  private static final List<String> PARTICLES = List.of("и", "в", "на", "не", "с", "а", "он", "её");
  private static final Skew VOCABULARY = new Skew(30_000);
  private static final int WORDS_OF_A_PLOT = 30;

  private InventedWords() {}

  /** A different capitalised stem for each number. */
  static String name(int number) {
    return capitalised(stem(number));
  }

  /** About so many words, of which a fifth belong to the plot, so that types can be learnt. */
  static String prose(SplittableRandom random, int plot, int words) {
    StringBuilder text = new StringBuilder();
    int written = 0;
    while (written < words) {
      int length = random.nextInt(3, 13);
      text.append(written == 0 ? "" : " ").append(capitalised(word(random, plot)));
      for (int i = 1; i < length; i++) {
        text.append(random.nextInt(10) == 0 ? ", " : " ").append(word(random, plot));
      }
      text.append('.');
      written += length;
    }
    return text.toString();
  }

  private static String word(SplittableRandom random, int plot) {
    int kind = random.nextInt(5);
    if (kind == 0) {
      return PARTICLES.get(random.nextInt(PARTICLES.size()));
    }
    int number =
        kind == 1
            ? new SplittableRandom((long) plot * WORDS_OF_A_PLOT + random.nextInt(WORDS_OF_A_PLOT))
                .nextInt(VOCABULARY.size())
            : VOCABULARY.draw(random);
    return stem(number) + ENDINGS.get(random.nextInt(ENDINGS.size()));
  }

  private static String stem(int number) {
    StringBuilder stem = new StringBuilder();
    for (int rest = number + SYLLABLES; rest > 0; rest /= SYLLABLES) {
      int syllable = rest % SYLLABLES;
      stem.append(CONSONANTS.charAt(syllable % CONSONANTS.length()));
      stem.append(VOWELS.charAt(syllable / CONSONANTS.length()));
    }
    return stem.append('н').toString();
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
