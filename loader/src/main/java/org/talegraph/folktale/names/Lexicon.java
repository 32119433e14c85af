package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.folktale.corpus.Memo;

/** Splits text into words. Analysing a word is slow and words recur, so it remembers them. */
public final class Lexicon {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++(?:['’]++\\p{L}++){0,9}");

  private final Memo<WordForm> forms = new Memo<>(WordForm::of);

  public List<Word> wordsOf(String text) {
    List<Word> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      WordForm form = forms.get(word.group());
      words.add(new Word(form, text, word.start(), word.end()));
    }
    return words;
  }
}
