package org.talegraph.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.finding.TalegraphException;

/** The languages of {@code knowledge/messages/}. */
public final class Translations {
  public static final String ENGLISH = "en";

  private record MessageFile(@Nullable String name, Map<String, String> messages) {}

  private final SortedMap<String, Messages> byTag = new TreeMap<>();

  Translations(Configuration configuration) {
    Knowledge.read(configuration, "messages", MessageFile.class)
        .forEach(
            (tag, file) -> {
              if (!tag.matches("[a-z]{2,3}(-[A-Za-z0-9]{2,8})*") || file.name == null) {
                throw TalegraphException.invalid(
                    "knowledge/messages/%s.yaml: Call the file by a language tag, as in fi.yaml, and give the language's own name, as in \"name: Suomi\"."
                        .formatted(tag));
              }
              byTag.put(tag, new Messages(tag, file.name, file.messages));
            });
  }

  public boolean has(String tag) {
    return byTag.containsKey(tag);
  }

  public Set<String> tags() {
    return byTag.keySet();
  }

  public List<Messages> all() {
    return List.copyOf(byTag.values());
  }

  /**
   * The language that the visitor chose, or else the best that the header {@code Accept-Language}
   * asks for, or else the site's own.
   */
  public Messages choose(Optional<String> chosen, Optional<String> accepted, String usual) {
    String tag =
        chosen
            .filter(this::has)
            .or(() -> accepted.flatMap(this::best))
            .orElse(has(usual) ? usual : ENGLISH);
    return Objects.requireNonNull(byTag.get(tag));
  }

  private Optional<String> best(String header) {
    try {
      return Optional.ofNullable(Locale.lookupTag(Locale.LanguageRange.parse(header), tags()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException illFormed) {
      return Optional.empty();
    }
  }
}
