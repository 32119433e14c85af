package org.talegraph.guard.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuickTextTest {
  private static final List<String> PIECES =
      List.of(
          "a", "b", "Ц", "ц", "ſ", "K", "σ", " ", "ab", "|", "|", "(", "(?:", ")", ")", "?", "*",
          "+", "{0,1}", "\\b", "^", "$", ".", "[a|]", "[(]", "\\|", "\\1", "(?i)", "(?<=a)");

  @Test
  void openingWordsFindExactlyWhatTheWholePatternFinds() {
    Random random = new Random(1);
    int tried = 0;
    while (tried < 20_000) {
      String regex =
          random
              .ints(1 + random.nextInt(7), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      Optional<Pattern> pattern =
          compiled(regex, random.nextBoolean() ? Pattern.CASE_INSENSITIVE : 0);
      Optional<RegexOpenings> openings = pattern.flatMap(RegexOpenings::of);
      for (int i = 0; i < 10 && openings.isPresent(); i++, tried++) {
        String text = text(random, "aabAЦцsſkKKσςΣ |(", 8);

        assertThat(
                openings
                    .get()
                    .occursIn(text, pattern.get().matcher(text).useTransparentBounds(true)))
            .as("%s in %s", regex, text)
            .isEqualTo(pattern.get().matcher(text).find());
      }
    }
  }

  @Test
  void caseIsChangedAsTheJdkChangesIt() {
    Random random = new Random(1);
    Stream.concat(
            IntStream.rangeClosed(0, Character.MAX_VALUE).mapToObj(c -> "a" + (char) c),
            Stream.generate(() -> text(random, "aÄõЦцΣσςßİıǅ𐐀 ", 6)).limit(5000))
        .forEach(
            text -> {
              assertThat(QuickCase.LOWER.of(text)).isEqualTo(text.toLowerCase(Locale.ROOT));
              assertThat(QuickCase.UPPER.of(text)).isEqualTo(text.toUpperCase(Locale.ROOT));
            });
  }

  private static Optional<Pattern> compiled(String regex, int flags) {
    try {
      return Optional.of(Pattern.compile(regex, flags | Pattern.UNICODE_CHARACTER_CLASS));
    } catch (PatternSyntaxException unbalanced) {
      return Optional.empty();
    }
  }

  private static String text(Random random, String alphabet, int longest) {
    int[] letters = alphabet.codePoints().toArray();
    return random
        .ints(random.nextInt(longest + 1), 0, letters.length)
        .mapToObj(i -> Character.toString(letters[i]))
        .collect(Collectors.joining());
  }
}
