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
  private final StemTable stems = new StemTable();
  private List<String> texts = List.of();
  private int current;
  private int offset;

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
    // Both attributes are set below, so they need no clearing.
    while (current < texts.size()) {
      String text = texts.get(current);
      Words.Span word = Words.next(text, offset);
      if (word.start() < word.end()) {
        increment.setPositionIncrement(offset == 0 ? 2 : 1);
        stems.stem(text, word, term);
        offset = word.end();
        return true;
      }
      current++;
      offset = 0;
    }
    return false;
  }
}
