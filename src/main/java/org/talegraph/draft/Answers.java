package org.talegraph.draft;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.talegraph.proposal.Choices;
import org.talegraph.release.ReleaseInfo;

/**
 * All that a curator has said of an archive's files. It holds no cell but the words for rights.
 *
 * @param details by the keys of {@code release.yaml} that take one value
 * @param words open or restricted_anon, for each of the archive's own words for rights
 * @param manifest the {@code release.yaml} that came of it, without an id
 */
public record Answers(
    Map<String, String> details, Choices choices, Map<String, String> words, String manifest) {
  static final String ID = "id";
  static final String RIGHTS = "rights";
  static final String DATE_ORDER = "date_order";

  /**
   * What the current release says of itself, or else only where this site would show its resources.
   */
  public static Answers first(Optional<ReleaseInfo> current, String ownBase) {
    Map<String, String> details =
        new HashMap<>(Map.of("base", current.map(ReleaseInfo::base).orElse(ownBase)));
    current.ifPresent(
        info -> {
          details.put("title", Objects.requireNonNullElse(info.title(), ""));
          details.put("description", Objects.requireNonNullElse(info.description(), ""));
          details.put("publisher", Objects.requireNonNullElse(info.publisher(), ""));
          details.put("creator", Objects.requireNonNullElse(info.creator(), ""));
          details.put("license", Objects.requireNonNullElse(info.license(), ""));
        });
    return new Answers(details, Choices.NONE, Map.of(), "");
  }

  public Answers named(String id) {
    Map<String, String> more = new HashMap<>(details);
    more.put(ID, id);
    return new Answers(more, choices, words, manifest);
  }

  String detail(String key) {
    return details.getOrDefault(key, "");
  }
}
