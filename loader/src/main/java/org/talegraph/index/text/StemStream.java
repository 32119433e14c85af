package org.talegraph.index.text;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.jspecify.annotations.Nullable;
import org.talegraph.language.Languages;

/**
 * Feeds Lucene the stems of all the texts of one record. No phrase spans two texts. A word of a
 * language that has a stemmer of its own stands twice in its place: once by each stemmer.
 */
final class StemStream extends TokenStream {
  /** A text, with its language tag or the empty string. */
  record Text(String words, String language) {}

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final StemTable stems = new StemTable(Stemmer.byScript());
  private final Languages languages;
  private final Map<String, Optional<StemTable>> byLanguage = new HashMap<>();
  private final Map<String, StemTable> byStemmer = new TreeMap<>();
  private List<Text> texts = List.of();
  private int current;
  private int offset;
  private Optional<StemTable> own = Optional.empty();
  private Words.@Nullable Span again;

  StemStream(Languages languages) {
    this.languages = languages;
  }

  void setTexts(List<Text> texts) {
    this.texts = texts;
  }

  /** The names of the languages' own stemmers that have been used. */
  Set<String> stemmers() {
    return byStemmer.keySet();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    current = 0;
    offset = 0;
    again = null;
  }

  @Override
  public boolean incrementToken() {
    // Both attributes are set below, so they need no clearing.
    if (again != null) {
      increment.setPositionIncrement(0);
      own.orElseThrow().stem(texts.get(current).words(), again, term);
      again = null;
      return true;
    }
    while (current < texts.size()) {
      Text text = texts.get(current);
      if (offset == 0) {
        own = byLanguage.computeIfAbsent(text.language(), this::tableOf);
      }
      Words.Span word = Words.next(text.words(), offset);
      if (word.start() < word.end()) {
        increment.setPositionIncrement(offset == 0 ? 2 : 1);
        stems.stem(text.words(), word, term);
        again = own.isPresent() ? word : null;
        offset = word.end();
        return true;
      }
      current++;
      offset = 0;
    }
    return false;
  }

  private Optional<StemTable> tableOf(String language) {
    return languages
        .stemmer(language)
        .filter(name -> !Stemmer.isByScript(name))
        .map(name -> byStemmer.computeIfAbsent(name, absent -> new StemTable(Stemmer.named(name))));
  }
}
