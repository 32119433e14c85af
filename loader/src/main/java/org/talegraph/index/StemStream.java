package org.talegraph.index;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Feeds Lucene the stems of all the texts of one record. No phrase spans two texts. */
final class StemStream extends TokenStream {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final Words words;
  private List<String> texts = List.of();
  private int current;
  private int offset;

  StemStream(Words words) {
    this.words = words;
  }

  void setTexts(List<String> texts) {
    this.texts = texts;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    current = 0;
    offset = 0;
  }

  @Override
  public boolean incrementToken() {
    clearAttributes();
    while (current < texts.size()) {
      String text = texts.get(current);
      Words.Span word = Words.next(text, offset);
      if (word.start() < word.end()) {
        increment.setPositionIncrement(offset == 0 ? 2 : 1);
        term.append(words.stem(text.substring(word.start(), word.end())));
        offset = word.end();
        return true;
      }
      current++;
      offset = 0;
    }
    return false;
  }
}
