package org.talegraph.index.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * What was typed into the search box. Every term must occur, unless a minus sign excludes it or OR
 * joins it to the next. Quotation marks make a phrase, and a star after three or more letters makes
 * a prefix. Whatever else is typed is words, so nothing is an error.
 */
public final class TextQuery {
  /** Lucene bounds the clauses of a query, and further words would narrow nothing. */
  private static final int MAX_WORDS = 200;

  private static final int MAX_CLAUSES = 900;
  private static final int SHORTEST_PREFIX = 3;
  private static final float WORDS_IN_ORDER_BOOST = 2;
  private static final String QUOTES = "\"«»“”„";
  private static final Pattern TERM =
      Pattern.compile(
          "(?U)(?<minus>(?<!\\S)-(?=[\\w%1$s]))?(?:[%1$s](?<phrase>[^%1$s]*)[%1$s]|(?<words>[^\\s%1$s]+))"
              .formatted(QUOTES));
  private static final Pattern POSSESSIVE = Pattern.compile("(?<=\\p{L})['’][sS]\\b");

  private final List<Stemmer> stemmers;
  private final int mostWords;
  private final List<String> words = new ArrayList<>();
  private final Set<String> stems = new HashSet<>();
  private final Set<String> prefixes = new LinkedHashSet<>();

  /** A record must match one query of each list. */
  private final List<List<Query>> required = new ArrayList<>();

  private int wordsRead;

  /** What is typed has no language, so each of the index's {@code stemmers} gets its turn. */
  public TextQuery(String typed, List<Stemmer> stemmers) {
    this.stemmers = stemmers;
    this.mostWords = Math.min(MAX_WORDS, MAX_CLAUSES / (stemmers.size() + 3));
    List<MatchResult> terms = TERM.matcher(typed).results().toList();
    boolean joins = false;
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i).group().equals("OR") && !required.isEmpty() && i < terms.size() - 1) {
        joins = true;
        continue;
      }
      Optional<Query> term = read(terms.get(i));
      if (term.isPresent()) {
        if (!joins) {
          required.add(new ArrayList<>());
        }
        required.getLast().add(term.get());
        joins = false;
      }
    }
    words.forEach(word -> stemmers.forEach(stemmer -> stems.add(stemmer.stem(word))));
  }

  /** The query; a text with no word in it matches nothing. */
  Query toLucene() {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    required.forEach(choices -> query.add(anyOf(choices), Occur.MUST));
    if (words.size() > 1) {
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

  /** Empty if the term holds no word. */
  private Optional<Query> read(MatchResult term) {
    boolean wanted = term.group("minus") == null;
    List<Query> parts =
        term.group("phrase") != null
            ? readPhrase(term.group("phrase"), wanted)
            : readWords(POSSESSIVE.matcher(term.group("words")).replaceAll(""), wanted);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    parts.forEach(part -> all.add(part, Occur.MUST));
    return Optional.of(
        wanted
            ? all.build()
            : new BooleanQuery.Builder()
                .add(new MatchAllDocsQuery(), Occur.FILTER)
                .add(all.build(), Occur.MUST_NOT)
                .build());
  }

  private List<Query> readPhrase(String text, boolean wanted) {
    List<String> phrase =
        spans(text).stream().map(word -> text.substring(word.start(), word.end())).toList();
    if (wanted) {
      words.addAll(phrase);
    }
    return phrase.isEmpty() ? List.of() : List.of(phrase(phrase));
  }

  private List<Query> readWords(String text, boolean wanted) {
    List<Query> queries = new ArrayList<>();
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
      if (wanted) {
        words.addAll(letters);
      }
      Query exact = phrase(letters);
      if (letters.size() > 1) {
        // An index that was written without regard to unspaced scripts holds the run as one word.
        exact =
            anyOf(List.of(exact, new TermQuery(new Term(TextIndex.TEXT, Words.asOneWord(word)))));
      }
      queries.add(
          text.startsWith("*", end) && isPrefix(word) ? prefix(word, exact, wanted) : exact);
    }
    return queries;
  }

  /** A star after a number is part of a code, not a wildcard. */
  private static boolean isPrefix(String word) {
    return word.length() >= SHORTEST_PREFIX && !Character.isDigit(word.charAt(0));
  }

  /** The index holds stems, and the whole word's stem may be shorter than the prefix. */
  private Query prefix(String word, Query exact, boolean wanted) {
    String prefix = Words.fold(word);
    if (wanted) {
      prefixes.add(prefix);
    }
    return anyOf(List.of(exact, new PrefixQuery(new Term(TextIndex.TEXT, prefix))));
  }

  private List<Words.Span> spans(String text) {
    List<Words.Span> spans = new ArrayList<>();
    Words.Span word = Words.next(text, 0);
    while (word.start() < word.end() && wordsRead < mostWords) {
      spans.add(word);
      wordsRead++;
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
