package org.talegraph.language;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Language tags, from the codes and names that people write. */
public final class LanguageCodes {
  private static final Pattern CODE =
      Pattern.compile("([A-Za-z]{2,3})((?:[-_](?:[A-Za-z]{2}|[A-Za-z]{4}|[0-9]{3}))*)");

  /** Made on first use, since most releases write codes. */
  private static final class Names {
    static final Map<String, String> CODES = new HashMap<>();

    static {
      for (String code : ULocale.getISOLanguages()) {
        ULocale language = new ULocale(code);
        for (ULocale reader : List.of(ULocale.ENGLISH, language)) {
          String name = language.getDisplayLanguage(reader);
          if (!name.equals(code)) {
            CODES.putIfAbsent(Romanisation.slug(name), shortest(code));
          }
        }
      }
    }
  }

  private LanguageCodes() {}

  /** Reads {@code ru}, {@code rus}, {@code ger}, {@code pt_BR}, {@code Danish} or {@code dansk}. */
  public static Optional<String> parse(String text) {
    Matcher code = CODE.matcher(text);
    if (!code.matches()) {
      return Optional.ofNullable(Names.CODES.get(Romanisation.slug(text)));
    }
    String language = shortest(code.group(1).toLowerCase(Locale.ROOT));
    if (language.length() == 2 && !List.of(Locale.getISOLanguages()).contains(language)) {
      return Optional.empty();
    }
    return Optional.of(
        Locale.forLanguageTag(language + code.group(2).replace('_', '-')).toLanguageTag());
  }

  /** The language's name in English; its tag where none is known. */
  public static String name(String tag) {
    return ULocale.forLanguageTag(tag).getDisplayName(ULocale.ENGLISH);
  }

  /** A test that is false of a text with no letter of a script that the language is written in. */
  public static Predicate<String> inScriptOf(String tag) {
    int[] scripts = UScript.getCode(ULocale.forLanguageTag(tag));
    if (scripts == null) {
      return text -> true;
    }
    BitSet own = new BitSet();
    Arrays.stream(scripts).forEach(own::set);
    return text ->
        text.codePoints().anyMatch(letter -> own.get(UScript.getScript(letter)))
            || text.codePoints().noneMatch(Character::isLetter);
  }

  /** BCP 47 wants the two-letter code where there is one. */
  private static String shortest(String code) {
    String canonical =
        code.length() == 2 ? code : ULocale.createCanonical(new ULocale(code)).getLanguage();
    return canonical.length() == 2 ? canonical : code;
  }
}
