package org.talegraph.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.language.Scripts;

/**
 * The site's wording in one language. A message is known by its English text, which also stands in
 * where there is no translation.
 *
 * @param name what the language calls itself
 */
public record Messages(String tag, String name, Map<String, String> texts) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([0-9])}");

  /** The text, with the values in the place of {@code {0}}, {@code {1}} and so on. */
  public String say(String english, Object... values) {
    return fill(texts.getOrDefault(english, english), List.of(values));
  }

  public static String fill(String text, List<?> values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              int index = Integer.parseInt(found.group(1));
              return Matcher.quoteReplacement(
                  index < values.size() ? values.get(index).toString() : found.group());
            });
  }

  public Locale locale() {
    return Locale.forLanguageTag(tag);
  }

  public Character.UnicodeScript script() {
    return Scripts.of(name);
  }

  public String number(long number) {
    return String.format(locale(), "%,d", number);
  }
}
