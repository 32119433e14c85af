package org.talegraph.index;

import java.util.ArrayList;
import java.util.HashSet;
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

  private static final int MAX_CLAUSES = 900;
  private static final int SHORTEST_PREFIX = 3;
  private static final float WORDS_IN_ORDER_BOOST = 2;
  private static final Pattern QUOTE = Pattern.compile("[\"«»“”„]");
  private static final Pattern POSSESSIVE = Pattern.compile("(?<=\\p{L})['’][sS]\\b");

  private final List<Stemmer> stemmers;
  private final int mostWords;
  private final List<String> words = new ArrayList<>();
  private final Set<String> stems = new HashSet<>();
  private final Set<String> prefixes = new LinkedHashSet<>();
  private final Set<Query> required = new LinkedHashSet<>();

  /** What is typed has no language, so each of the index's {@code stemmers} gets its turn. */
  TextQuery(String typed, List<Stemmer> stemmers) {
    this.stemmers = stemmers;
    this.mostWords = Math.min(MAX_WORDS, MAX_CLAUSES / (stemmers.size() + 2));
    String[] parts = QUOTE.split(typed, -1);
    for (int i = 0; i < parts.length; i++) {
      boolean quoted = i % 2 == 1 && i < parts.length - 1;
      if (quoted) {
        addPhrase(parts[i], spans(parts[i]));
      } else {
        addWords(POSSESSIVE.matcher(parts[i]).replaceAll(""));
      }
    }
    words.forEach(word -> stemmers.forEach(stemmer -> stems.add(stemmer.stem(word))));
  }

  /** The query; a text with no word in it matches nothing. */
  Query toLucene() {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    required.forEach(clause -> query.add(clause, Occur.MUST));
    if (required.size() > 1) {
      // So a shelfmark finds its own record first.
      query.add(new BoostQuery(phrase(words), WORDS_IN_ORDER_BOOST), Occur.SHOULD);
    }
    return query.build();
  }

  /** Whether a word of a text is one of those searched for. */
  boolean finds(String word) {
    for (Stemmer stemmer : stemmers) {
      if (stems.contains(stemmer.stem(word))) {
        return true;
      }
    }
    return !prefixes.isEmpty()
        && prefixes.stream().anyMatch(stemmers.getFirst().stem(word)::startsWith);
  }

  private void addPhrase(String text, List<Words.Span> spans) {
    List<String> phrase =
        spans.stream().map(word -> text.substring(word.start(), word.end())).toList();
    words.addAll(phrase);
    if (!phrase.isEmpty()) {
      required.add(phrase(phrase));
    }
  }

  private void addWords(String text) {
    List<Words.Span> spans = spans(text);
    for (int first = 0, next = 1; first < spans.size(); first = next++) {
      while (next < spans.size() && spans.get(next).start() == spans.get(next - 1).end()) {
        next++;
      }
      int end = spans.get(next - 1).end();
      String word = text.substring(spans.get(first).start(), end);
      List<String> letters =
          spans.subList(first, next).stream()
              .map(span -> text.substring(span.start(), span.end()))
              .toList();
      words.addAll(letters);
      Query exact = phrase(letters);
      if (letters.size() > 1) {
        // An index that was written without regard to unspaced scripts holds the run as one word.
        exact =
            anyOf(List.of(exact, new TermQuery(new Term(TextIndex.TEXT, Words.asOneWord(word)))));
      }
      required.add(text.startsWith("*", end) && isPrefix(word) ? prefix(word, exact) : exact);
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
    return anyOf(List.of(exact, new PrefixQuery(new Term(TextIndex.TEXT, prefix))));
  }

  private List<Words.Span> spans(String text) {
    List<Words.Span> spans = new ArrayList<>();
    Words.Span word = Words.next(text, 0);
    while (word.start() < word.end() && words.size() + spans.size() < mostWords) {
      spans.add(word);
      word = Words.next(text, word.end());
    }
    return spans;
  }

  private Query phrase(List<String> phrase) {
    return anyOf(
        stemmers.stream()
            .<Query>map(
                stemmer ->
                    new PhraseQuery(
                        TextIndex.TEXT, phrase.stream().map(stemmer::stem).toArray(String[]::new)))
            .toList());
  }

  private static Query anyOf(List<Query> queries) {
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    queries.forEach(query -> any.add(query, Occur.SHOULD));
    return any.build();
  }
}
