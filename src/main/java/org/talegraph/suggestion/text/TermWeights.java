package org.talegraph.suggestion.text;

/** TF-IDF weights, learned from the texts that are {@linkplain #count counted}. */
public final class TermWeights {
  private static final int ENOUGH_TEXTS = 30;

  private final double shareOfWholeWords;

  private final char[] textsWithTerm = new char[Terms.RANGE];
  private int texts;

  public TermWeights(double shareOfWholeWords) {
    this.shareOfWholeWords = shareOfWholeWords;
  }

  public void count(Terms text) {
    texts++;
    for (int i = 0; i < text.counts().size(); i++) {
      int term = text.counts().term(i);
      if (textsWithTerm[term] < Character.MAX_VALUE) {
        textsWithTerm[term]++;
      }
    }
  }

  /** The text as a vector of length 1, in which words and letter runs have fixed shares. */
  public SparseVector weigh(Terms text) {
    SparseVector counts = text.counts();
    float[] weights = new float[counts.size()];
    double wordSquares = 0;
    double runSquares = 0;
    for (int i = 0; i < weights.length; i++) {
      double rarity = 1 + Math.log((texts + 1.0) / (textsWithTerm[counts.term(i)] + 1));
      weights[i] = (float) ((1 + Math.log(counts.value(i))) * rarity);
      if (Terms.isWholeWord(counts.term(i))) {
        wordSquares += weights[i] * weights[i];
      } else {
        runSquares += weights[i] * weights[i];
      }
    }
    float wordScale = (float) Math.sqrt(shareOfWholeWords / wordSquares);
    float runScale = (float) Math.sqrt((1 - shareOfWholeWords) / runSquares);
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= Terms.isWholeWord(counts.term(i)) ? wordScale : runScale;
    }
    return counts.with(weights);
  }

  /** Whether most of the counted texts have the word, if they are enough to tell. */
  public boolean isCommon(Token word) {
    return texts >= ENOUGH_TEXTS && textsWithTerm[Terms.wholeWord(word)] * 2 > texts;
  }

  /** The share of the text's words that occur in a counted text. */
  public double familiarShare(Terms text) {
    SparseVector counts = text.counts();
    double familiar = 0;
    for (int i = 0; i < counts.size() && Terms.isWholeWord(counts.term(i)); i++) {
      familiar += textsWithTerm[counts.term(i)] > 0 ? counts.value(i) : 0;
    }
    return familiar / text.words();
  }
}
