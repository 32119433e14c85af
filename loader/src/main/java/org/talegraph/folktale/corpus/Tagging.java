package org.talegraph.folktale.corpus;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.talegraph.language.LanguageCodes;
import org.talegraph.language.Romanisation;

/** Chooses the language tags of the catalogue's own texts. The empty tag is none. */
public final class Tagging {
  private final String language;
  private final Predicate<String> inScript;
  private final boolean byScript;
  private boolean guessed;

  /**
   * @param language that of the catalogue, if the curator has named it
   * @param ourColumns whether the index has our column names, as that of the first archive had
   */
  public Tagging(@Nullable String language, boolean ourColumns) {
    this.language = language == null ? "" : language;
    this.inScript = language == null ? text -> false : LanguageCodes.inScriptOf(language);
    this.byScript = language == null && ourColumns;
  }

  /**
   * Whether names and genres are taken to be Russian or Estonian, as in the first published graph.
   */
  public boolean goesByScript() {
    return byScript;
  }

  /** Whether any text has been tagged by its script alone. */
  public boolean hasGuessed() {
    return guessed;
  }

  /** A title or a summary. One in a script that the language lacks is in some other language. */
  public String ofProse(String text) {
    return inScript.test(text) ? language : "";
  }

  /** A genre, or a note on a person. */
  String ofTerm(String text) {
    return byScript ? guess(text) : ofProse(text);
  }

  /** A name is in no language. */
  String ofName(String text) {
    return byScript ? guess(text) : "";
  }

  private String guess(String text) {
    guessed |= !text.isEmpty();
    return Romanisation.isCyrillic(text) ? "ru" : "et";
  }
}
