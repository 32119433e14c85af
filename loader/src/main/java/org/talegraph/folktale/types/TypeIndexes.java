package org.talegraph.folktale.types;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.finding.TalegraphException;
import org.talegraph.source.CatalogueKeys;
import org.talegraph.table.Spelling;

/** The indexes of tale types that a release can cite, and the reading of their codes. */
public final class TypeIndexes {
  private static final Pattern CODE =
      Pattern.compile(
          "(?:(?<prefix>\\p{L}[\\p{L} .-]{0,24}?)["
              + " .:_-]{0,2})?0{0,3}(?<number>[1-9][0-9]{0,3})(?:\\.0|(?<parts>(?:\\.[0-9]{1,3}){1,4}))?"
              + " ?(?<letters>\\p{L}{0,2}) ?(?<stars>\\*{0,9})");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern STAR = Pattern.compile("(?i)[-_]star|∗");
  private static final Pattern LATIN = Pattern.compile("[A-Z]{0,3}");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9 .-]{0,23}");

  /** Capitals before a number, unless they are a Roman numeral. */
  private static final Pattern NEW_PREFIX =
      Pattern.compile("(?![IVX]+ )(\\p{Lu}{2,8}) \\p{Lu}? ?[0-9].*");

  private static final String CYRILLIC_LOOK_ALIKES = "АВСЕНІЈКМОРТХУ";
  private static final String LATIN_LETTERS = "ABCEHIJKMOPTXY";

  private final Map<String, TypeScheme> byPrefix = new HashMap<>();

  /** Those of the configuration, with what the release's {@code type_indexes} adds. */
  public TypeIndexes(Configuration configuration, Map<String, CatalogueKeys.TypeIndex> own) {
    Knowledge.read(configuration, "type-indexes", TypeScheme.class)
        .forEach(
            (file, scheme) -> {
              if (!NAME.matcher(Objects.toString(scheme.abbreviation(), "")).matches()) {
                throw TalegraphException.invalid(
                    "knowledge/type-indexes/%s.yaml: Give the index an abbreviation, such as ML."
                        .formatted(file));
              }
              add(scheme, scheme.prefixes());
            });
    own.forEach(
        (abbreviation, index) ->
            add(
                find(abbreviation).orElse(TypeScheme.local(abbreviation, index.title())),
                index.prefixes()));
  }

  /** Takes what a cell calls an index for a local one, unless it is known. */
  void declare(String name) {
    if (NAME.matcher(name).matches() && find(name).isEmpty()) {
      add(TypeScheme.local(name.replaceAll("[ .]", ""), name), List.of());
    }
  }

  /** The abbreviation of the index that cataloguers call so, in either script. */
  public Optional<String> named(String name) {
    return find(name).map(TypeScheme::abbreviation);
  }

  TypeScheme scheme(String abbreviation) {
    return find(abbreviation).orElse(TypeScheme.local(abbreviation, ""));
  }

  /** Whether only the prefix of some code speaks for the index. */
  boolean isUndeclared(String abbreviation) {
    return find(abbreviation).isEmpty();
  }

  /**
   * Reads a code that belongs to {@code assumed} unless it names a known index. With "", it must
   * name one.
   */
  public Optional<TypeCode> parse(String text, String assumed) {
    String spaced =
        SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ").strip();
    Matcher code = CODE.matcher(STAR.matcher(spaced).replaceAll("*"));
    if (!code.matches()) {
      return Optional.empty();
    }
    String prefix = Objects.requireNonNullElse(code.group("prefix"), "");
    int gap = prefix.lastIndexOf(' ');
    return named(prefix)
        .flatMap(scheme -> of(scheme, "", code))
        .or(
            () ->
                named(prefix.substring(0, Math.max(gap, 0)))
                    .flatMap(scheme -> of(scheme, prefix.substring(gap + 1), code)))
        .or(
            () ->
                assumed.isEmpty() || named(prefix).isPresent()
                    ? Optional.empty()
                    : of(assumed, prefix, code));
  }

  /** Reads a code such as {@code NLS 12}, whose prefix is that of no known index. */
  Optional<TypeCode> parseUndeclared(String text) {
    Matcher prefix = NEW_PREFIX.matcher(text);
    return prefix.matches() && find(prefix.group(1)).isEmpty()
        ? parse(text.substring(prefix.end(1)), prefix.group(1))
        : Optional.empty();
  }

  private Optional<TypeCode> of(String scheme, String before, Matcher code) {
    String lead = key(before);
    String letters = key(code.group("letters"));
    String parts = Objects.requireNonNullElse(code.group("parts"), "");
    boolean fits =
        LATIN.matcher(lead).matches()
            && LATIN.matcher(letters).matches()
            && (!scheme(scheme).numbered() || (lead + parts).isEmpty());
    return fits
        ? Optional.of(
            new TypeCode(
                scheme,
                lead,
                Integer.parseInt(code.group("number")),
                parts + letters,
                code.group("stars").length()))
        : Optional.empty();
  }

  private Optional<TypeScheme> find(String name) {
    return Optional.ofNullable(byPrefix.get(key(name)));
  }

  private void add(TypeScheme scheme, List<String> prefixes) {
    byPrefix.put(key(scheme.abbreviation()), scheme);
    prefixes.forEach(prefix -> byPrefix.put(key(prefix), scheme));
  }

  /** In capitals, without punctuation, and with Cyrillic look-alikes as Latin letters. */
  private static String key(String name) {
    return StringUtils.replaceChars(
        Spelling.key(name).toUpperCase(Locale.ROOT), CYRILLIC_LOOK_ALIKES, LATIN_LETTERS);
  }
}
