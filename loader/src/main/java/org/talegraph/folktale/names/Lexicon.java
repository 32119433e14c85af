package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.language.Romanisation;

/** Splits text into words. Analysing a word is slow and words recur, so it remembers them. */
public final class Lexicon {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++(?:['’]++\\p{L}++){0,9}");

  private static final Pattern DESCRIBED = Pattern.compile("(\\p{L}{5,}) [\\p{Ll} ]+");

  private final Memo<WordForm> forms = new Memo<>(WordForm::of);

  private final Memo<Boolean> names = new Memo<>(this::standsForSomeone);
  private final Languages languages;

  public Lexicon(Languages languages) {
    this.languages = languages;
  }

  /** Whether the text names a person or a place: "unknown", "unknown woman" and "?" do not. */
  public boolean isName(String text) {
    return !text.isEmpty() && names.get(text);
  }

  private boolean standsForSomeone(String text) {
    Matcher described = DESCRIBED.matcher(text);
    return !Romanisation.slug(text).isEmpty()
        && !languages.means(Meaning.UNKNOWN, text)
        && !(described.matches() && languages.means(Meaning.UNKNOWN, described.group(1)));
  }

  public List<Word> wordsOf(String text) {
    List<Word> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      WordForm form = forms.get(word.group());
      words.add(new Word(form, text, word.start(), word.end()));
    }
    return words;
  }
}
