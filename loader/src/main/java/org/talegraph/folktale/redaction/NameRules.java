package org.talegraph.folktale.redaction;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.finding.TalegraphException;
import org.talegraph.language.Romanisation;

/**
 * The files of {@code knowledge/names}. Archives mix languages, so the rules of all apply to every
 * name.
 */
public final class NameRules {
  record Rules(
      List<String> also,
      List<String> scripts,
      List<String> endings,
      List<String> particles,
      List<String> titles,
      Map<String, List<String>> changes,
      List<Map<String, String>> spellings) {}

  private record Change(Pattern from, List<String> to) {}

  private static final Pattern LINKING_VOWELS = Pattern.compile("^[aeiou]{1,3}");

  private final Set<String> languages = new HashSet<>();
  private final Set<UnicodeScript> scripts =
      EnumSet.of(UnicodeScript.COMMON, UnicodeScript.INHERITED);
  private final Set<String> endings = new HashSet<>(Set.of(""));
  private final Set<String> cyrillicEndings = new HashSet<>(Set.of(""));
  private final Set<String> particles = new HashSet<>();
  private final Set<String> titles = new HashSet<>();
  private final List<List<Change>> changes = new ArrayList<>();
  private final List<Map<String, String>> spellings = new ArrayList<>();

  public NameRules(Configuration configuration) {
    Knowledge.read(configuration, "names", Rules.class)
        .forEach(
            (code, rules) -> {
              try {
                add(code, rules);
              } catch (IllegalArgumentException e) {
                throw TalegraphException.invalid(
                    "knowledge/names/%s.yaml: A script or a change cannot be used. %s"
                        .formatted(code, e.getMessage()));
              }
            });
  }

  /** Whether there are rules for a tag such as {@code de-AT}. */
  public boolean knows(String tag) {
    return languages.contains(tag.split("-", -1)[0].toLowerCase(Locale.ROOT));
  }

  boolean knows(UnicodeScript script) {
    return scripts.contains(script);
  }

  /**
   * Whether the end of a skeleton is an ending. Only the languages written in Cyrillic apply to a
   * word that is.
   */
  boolean isEnding(String skeleton, boolean cyrillic) {
    return (cyrillic ? cyrillicEndings : endings)
        .contains(LINKING_VOWELS.matcher(skeleton).replaceFirst(""));
  }

  /** Whether the word stands in names without being one, as "van" does. */
  boolean isParticle(String word) {
    return particles.contains(Romanisation.slug(word));
  }

  boolean isTitle(String word) {
    return titles.contains(Romanisation.slug(word));
  }

  /** The word in lower case, and what each way of spelling makes of it. */
  Set<String> spellingsOf(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    Set<String> forms = new LinkedHashSet<>(List.of(lower));
    for (Map<String, String> spelling : spellings) {
      String form = lower;
      for (Map.Entry<String, String> letters : spelling.entrySet()) {
        form = form.replace(letters.getKey(), letters.getValue());
      }
      if (!form.equals(lower)) {
        forms.add(Romanisation.latin(form));
      }
    }
    // This writes õ as o, where a skeleton hears ы.
    forms.add(Romanisation.latin(lower));
    return forms;
  }

  /**
   * What the word becomes by one or two changes of one language, such as at its start and at its
   * end.
   */
  Set<String> changesOf(String word) {
    Set<String> forms = new LinkedHashSet<>();
    for (List<Change> language : changes) {
      List<String> once = changed(word.toLowerCase(Locale.ROOT), language);
      forms.addAll(once);
      for (String form : once) {
        boolean sameStart = form.regionMatches(true, 0, word, 0, 2);
        changed(form, language).stream()
            .filter(twice -> sameStart && twice.endsWith(form.substring(1)))
            .forEach(forms::add);
      }
    }
    return forms;
  }

  private static List<String> changed(String word, List<Change> language) {
    List<String> forms = new ArrayList<>();
    for (Change change : language) {
      if (change.from().matcher(word).find()) {
        change.to().forEach(to -> forms.add(change.from().matcher(word).replaceFirst(to)));
      }
    }
    forms.removeIf(String::isEmpty);
    return forms;
  }

  private void add(String code, Rules rules) {
    languages.add(code);
    languages.addAll(rules.also());
    rules.scripts().forEach(script -> scripts.add(UnicodeScript.forName(script)));
    for (String written : rules.endings()) {
      String ending =
          LINKING_VOWELS.matcher(Romanisation.skeleton(Letters.inLatin(written))).replaceFirst("");
      endings.add(ending);
      if (rules.scripts().contains("Cyrl")) {
        cyrillicEndings.add(ending);
      }
    }
    rules.particles().forEach(particle -> particles.add(Romanisation.slug(particle)));
    rules.titles().forEach(title -> titles.add(Romanisation.slug(title)));
    changes.add(
        rules.changes().entrySet().stream()
            .map(change -> change(change.getKey(), change.getValue()))
            .toList());
    spellings.addAll(rules.spellings());
  }

  private static Change change(String from, List<String> to) {
    Pattern pattern = Pattern.compile(from);
    // The empty alternative always matches, so that a wrong group is met now and not on some name.
    Pattern always = Pattern.compile(from + "|");
    try {
      to.forEach(replacement -> always.matcher("").replaceFirst(replacement));
    } catch (IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return new Change(pattern, to);
  }
}
