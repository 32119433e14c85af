package org.talegraph.index.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.talegraph.finding.TalegraphException;

/** Reduces a word to the term under which the index holds it. Thread-safe. */
public final class Stemmer {
  private static final int REMEMBERED_STEMS = 30_000;

  private final UnaryOperator<String> reduce;
  private final Map<String, String> stems = new ConcurrentHashMap<>();

  private Stemmer(UnaryOperator<String> reduce) {
    this.reduce = reduce;
  }

  /**
   * Every text is indexed by this one, because archives mix languages within a field and seldom tag
   * them.
   */
  public static Stemmer byScript() {
    return new Stemmer(Words::stemOf);
  }

  /** Whether the stemmer of that name would only repeat {@link #byScript}. */
  static boolean isByScript(String name) {
    return name.equals("English") || name.equals("Russian");
  }

  /**
   * A Snowball stemmer, such as {@code Danish}, or a filter of Lucene, such as {@code latvianStem}.
   */
  static Stemmer named(String name) {
    Analyzer analyzer = analyzer(name);
    // The mark keeps the stems of one language from those of another, and from all prefixes.
    return new Stemmer(
        word -> ":" + name + ":" + Words.fold(firstTerm(analyzer, Words.foldCase(word))));
  }

  String stemOnce(String word) {
    return reduce.apply(word);
  }

  /** Like {@link #stemOnce}, but quick for the words that snippets meet again and again. */
  public String stem(String word) {
    String known = stems.get(word);
    if (known != null) {
      return known;
    }
    String stem = stemOnce(word);
    if (stems.size() >= REMEMBERED_STEMS) {
      stems.clear();
    }
    if (word.length() <= Words.LONGEST_WORD) {
      stems.put(word, stem);
    }
    return stem;
  }

  private static Analyzer analyzer(String name) {
    try {
      CustomAnalyzer.Builder words = CustomAnalyzer.builder().withTokenizer("keyword");
      return (StringUtils.isAllUpperCase(StringUtils.left(name, 1))
              ? words.addTokenFilter("snowballPorter", "language", name)
              : words.addTokenFilter(name))
          .build();
    } catch (IOException | RuntimeException e) {
      throw TalegraphException.invalid(
          "knowledge/languages: Lucene has no stemmer \"%s\". Write one like Danish or latvianStem."
              .formatted(name));
    }
  }

  private static String firstTerm(Analyzer analyzer, String word) {
    try (TokenStream terms = analyzer.tokenStream("", word)) {
      CharTermAttribute term = terms.addAttribute(CharTermAttribute.class);
      terms.reset();
      String stem = terms.incrementToken() ? term.toString() : word;
      terms.end();
      return stem;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
