package org.talegraph.folktale;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into words. Analysing a word is slow and words recur, so it remembers them. */
final class Lexicon {
  private static final int MOST_REMEMBERED = 200_000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++(?:['’]\\p{L}++){0,3}");

  private final Map<String, WordForm> forms = new HashMap<>();

  List<Word> wordsOf(String text) {
    if (forms.size() > MOST_REMEMBERED) {
      forms.clear();
    }
    List<Word> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      WordForm form = forms.computeIfAbsent(word.group(), WordForm::of);
      words.add(new Word(form, text, word.start(), word.end()));
    }
    return words;
  }
}
