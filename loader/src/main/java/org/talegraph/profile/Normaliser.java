package org.talegraph.profile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Reduces the ways in which people type a facet's value to one. It lowers the case and then makes
 * the replacements of {@code tg:normalise}, in order.
 */
public final class Normaliser {
  private record Replacement(Pattern pattern, String text) {}

  private final List<Replacement> replacements;

  private Normaliser(List<Replacement> replacements) {
    this.replacements = replacements;
  }

  static Normaliser read(Declaration field) {
    List<String> texts = field.textList("normalise");
    if (texts.size() % 2 != 0) {
      throw field.wrong("normalise", "must list pairs: a regular expression, then its new text.");
    }
    List<Replacement> replacements = new ArrayList<>();
    for (int i = 0; i < texts.size(); i += 2) {
      try {
        replacements.add(
            new Replacement(
                Pattern.compile(texts.get(i)), Matcher.quoteReplacement(texts.get(i + 1))));
      } catch (PatternSyntaxException e) {
        throw field.wrong(
            "normalise",
            "has \"%s\", which is not a regular expression: %s."
                .formatted(texts.get(i), e.getDescription()));
      }
    }
    return new Normaliser(replacements);
  }

  public String apply(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
    text = text.toLowerCase(Locale.ROOT);
    for (Replacement replacement : replacements) {
      text = replacement.pattern().matcher(text).replaceAll(replacement.text());
    }
    return text;
  }
}
