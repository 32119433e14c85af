package org.talegraph.suggestion.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/** The words that any text of a language has, by Lucene's lists. */
public final class StopWords {
  private static final int WORDS_THAT_TELL = 300;
  private static final String FOLDER = "/org/apache/lucene/analysis/";
  private static final String SNOWBALL =
      "danish dutch english finnish french german hungarian irish italian norwegian portuguese russian spanish swedish";
  private static final String OTHERS =
      "ar bg bn ca ckb cz el et eu fa gl hi hy id lt lv ne ro sr ta te tr";

  private static final List<Set<String>> LISTS =
      Stream.concat(
              Stream.of(SNOWBALL.split(" ")).map(language -> "snowball/" + language + "_stop.txt"),
              Stream.of(OTHERS.split(" ")).map(language -> language + "/stopwords.txt"))
          .map(StopWords::read)
          .toList();

  private StopWords() {}

  /**
   * Those of the language whose list has most of these words. A word of one or two letters is one
   * in any alphabet.
   */
  public static Predicate<Token> of(List<Token> words) {
    List<Token> sample = words.subList(0, Math.min(words.size(), WORDS_THAT_TELL));
    Set<String> best =
        Collections.max(
            LISTS,
            Comparator.comparingLong(
                list -> sample.stream().filter(word -> list.contains(word.form())).count()));
    return word ->
        best.contains(word.form())
            || (word.form().length() <= 2 && Character.isLowerCase(word.form().charAt(0)));
  }

  /** A bar or a number sign starts a comment. */
  private static Set<String> read(String file) {
    try {
      return IOUtils.resourceToString(FOLDER + file, UTF_8)
          .lines()
          .flatMap(line -> Stream.of(StringUtils.split(line.replaceFirst("[|#].*", ""))))
          .map(Token::fold)
          .collect(Collectors.toUnmodifiableSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
