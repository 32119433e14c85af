package org.talegraph.index;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * What was typed into the search box. Every word must occur. Quotation marks make a phrase, and a
 * star after three or more letters makes a prefix. There is no other syntax, so nothing is an
 * error.
 */
final class TextQuery {
  /** Lucene bounds the clauses of a query, and further words would narrow nothing. */
  private static final int MAX_WORDS = 200;

  private static final int SHORTEST_PREFIX = 3;
  private static final float WORDS_IN_ORDER_BOOST = 2;
  private static final Pattern QUOTE = Pattern.compile("[\"«»“”„]");
  private static final Pattern POSSESSIVE = Pattern.compile("(?<=\\p{L})['’][sS]\\b");

  private final Words words;
  private final List<String> stems = new ArrayList<>();
  private final Set<String> prefixes = new LinkedHashSet<>();
  private final Set<Query> required = new LinkedHashSet<>();

  TextQuery(String typed, Words words) {
    this.words = words;
    String[] parts = QUOTE.split(typed, -1);
    for (int i = 0; i < parts.length; i++) {
      boolean quoted = i % 2 == 1 && i < parts.length - 1;
      if (quoted) {
        addPhrase(parts[i]);
      } else {
        addWords(POSSESSIVE.matcher(parts[i]).replaceAll(""));
      }
    }
  }

  /** The query; a text with no word in it matches nothing. */
  Query toLucene() {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    required.forEach(clause -> query.add(clause, Occur.MUST));
    if (required.size() > 1) {
      // So a shelfmark finds its own record first.
      query.add(new BoostQuery(phrase(stems), WORDS_IN_ORDER_BOOST), Occur.SHOULD);
    }
    return query.build();
  }

  /** Whether a word of a text is one of those searched for. */
  boolean finds(String word) {
    String stem = words.stem(word);
    if (stems.contains(stem)) {
      return true;
    }
    return !prefixes.isEmpty() && prefixes.stream().anyMatch(stem::startsWith);
  }

  private void addPhrase(String text) {
    int first = stems.size();
    spans(text).forEach(word -> stems.add(words.stem(text.substring(word.start(), word.end()))));
    if (stems.size() > first) {
      required.add(phrase(stems.subList(first, stems.size())));
    }
  }

  private void addWords(String text) {
    for (Words.Span span : spans(text)) {
      String word = text.substring(span.start(), span.end());
      String stem = words.stem(word);
      stems.add(stem);
      Query exact = new TermQuery(new Term(TextIndex.TEXT, stem));
      required.add(
          text.startsWith("*", span.end()) && isPrefix(word) ? prefix(word, exact) : exact);
    }
  }

  /** A star after a number is part of a code, not a wildcard. */
  private static boolean isPrefix(String word) {
    return word.length() >= SHORTEST_PREFIX && !Character.isDigit(word.charAt(0));
  }

  /** The index holds stems, and the whole word's stem may be shorter than the prefix. */
  private Query prefix(String word, Query exact) {
    String prefix = Words.fold(word);
    prefixes.add(prefix);
    return new BooleanQuery.Builder()
        .add(exact, Occur.SHOULD)
        .add(new PrefixQuery(new Term(TextIndex.TEXT, prefix)), Occur.SHOULD)
        .build();
  }

  private List<Words.Span> spans(String text) {
    List<Words.Span> spans = new ArrayList<>();
    Words.Span word = Words.next(text, 0);
    while (word.start() < word.end() && stems.size() + spans.size() < MAX_WORDS) {
      spans.add(word);
      word = Words.next(text, word.end());
    }
    return spans;
  }

  private static Query phrase(List<String> stems) {
    return new PhraseQuery(TextIndex.TEXT, stems.toArray(String[]::new));
  }
}
