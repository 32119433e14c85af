package org.talegraph.language;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Writes names in plain Latin letters. Published ids depend on this table, so it is fixed here and
 * not left to a library whose rules change between versions.
 */
public final class Romanisation {
  private static final String LETTERS = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўѣѳßæœøłđı";
  private static final List<String> LATIN =
      List.of(
          ("a,b,v,g,d,e,io,zh,z,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,',y,',e,iu,ia,"
                  + "i,i,ie,g,u,e,f,ss,ae,oe,o,l,d,i")
              .split(",", -1));
  private static final String LATIN_LOOK_ALIKES = "acepoxyABCEHKMOPTX";
  private static final String CYRILLIC_LETTERS = "асерохуАВСЕНКМОРТХ";

  private static final Pattern MARKS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
  private static final String APOSTROPHES = "'’ʹʼ";

  /** Applied in order, these erase what English, Estonian and German spellings disagree on. */
  private static final List<Map.Entry<Pattern, String>> SOUNDS =
      List.of(
          sound("shch|schtsch|shtsh|sts|(?<!t)sch|sh|sz|sc", "s"),
          sound("zh", "z"),
          sound("ph", "f"),
          sound("tsch|tch|ch|kh|ts|tz|cz|h", "c"),
          sound("w|ff", "v"),
          sound("x", "ks"),
          sound("[jy]", "i"),
          sound("i+[eo]", "e"),
          sound("i+(?=[au])", ""),
          sound("(.)\\1+", "$1"));

  private Romanisation() {}

  /** {@code Авдотья Ершова} becomes {@code Avdot'ia Ershova}. Other scripts stay as they are. */
  public static String latin(String text) {
    StringBuilder latin = new StringBuilder();
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      int position = letter < 128 ? -1 : LETTERS.indexOf(Character.toLowerCase(letter));
      if (position < 0) {
        latin.append(letter);
        plain &= letter < 128;
      } else {
        String sound = LATIN.get(position);
        char initial = sound.charAt(0);
        latin.append(Character.isUpperCase(letter) ? Character.toUpperCase(initial) : initial);
        latin.append(sound, 1, sound.length());
      }
    }
    if (plain) {
      return latin.toString();
    }
    String decomposed = Normalizer.normalize(latin, Normalizer.Form.NFKD);
    return Normalizer.normalize(MARKS.matcher(decomposed).replaceAll(""), Normalizer.Form.NFC);
  }

  /** {@code Зоя Жемчужина} becomes {@code zoia-zhemchuzhina}. */
  public static String slug(String text) {
    StringBuilder slug = new StringBuilder();
    boolean gap = false;
    for (char letter : latin(text).toLowerCase(Locale.ROOT).toCharArray()) {
      if (APOSTROPHES.indexOf(letter) >= 0) {
        continue;
      }
      if (Character.isLetterOrDigit(letter)) {
        slug.append(gap && !slug.isEmpty() ? "-" : "").append(letter);
      }
      gap = !Character.isLetterOrDigit(letter);
    }
    return slug.toString();
  }

  /**
   * A rough key that is the same for {@code Крыпецкая}, {@code Krõpetskaja} and {@code
   * Krypetskaya}. It serves to compare words, never to name anything.
   */
  public static String skeleton(String word) {
    String oneScript = isCyrillic(word) ? withoutLookAlikes(word) : word;
    String skeleton = slug(oneScript.replace('õ', 'y').replace('Õ', 'Y'));
    for (Map.Entry<Pattern, String> sound : SOUNDS) {
      skeleton = sound.getKey().matcher(skeleton).replaceAll(sound.getValue());
    }
    return skeleton;
  }

  public static boolean isCyrillic(String text) {
    return text.chars().anyMatch(letter -> letter >= 'Ѐ' && letter <= 'ӿ');
  }

  private static String withoutLookAlikes(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int position = LATIN_LOOK_ALIKES.indexOf(letters[i]);
      if (position >= 0) {
        letters[i] = CYRILLIC_LETTERS.charAt(position);
      }
    }
    return new String(letters);
  }

  private static Map.Entry<Pattern, String> sound(String spellings, String replacement) {
    return Map.entry(Pattern.compile(spellings), replacement);
  }
}
