package org.talegraph.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talegraph.proposal.Choices;
import org.talegraph.release.ReleaseInfo;

/**
 * All that a curator has said of an archive's files. It holds no cell but the words for rights.
 *
 * @param details by the keys of {@code release.yaml} that take one value
 * @param words open or restricted_anon, for each of the archive's own words for rights
 * @param sheets the names of the sheets that the curator has seen, and an empty one for each other
 *     table
 * @param manifest the {@code release.yaml} that came of it, without an id
 */
public record Answers(
    Map<String, String> details,
    Choices choices,
    Map<String, String> words,
    List<String> sheets,
    String manifest) {
  static final String ID = "id";
  static final String RIGHTS = "rights";
  static final String DATE_ORDER = "date_order";

  /** Nothing but where this site would show its resources. */
  public static Answers first(String ownBase) {
    return new Answers(Map.of("base", ownBase), Choices.NONE, Map.of(), List.of(), "");
  }

  /**
   * With what the current release says of itself, which may have come by another way than these
   * answers.
   */
  public Answers after(ReleaseInfo current) {
    Map<String, String> all = new HashMap<>(details);
    all.put("base", current.base());
    Optional.ofNullable(current.title()).ifPresent(text -> all.put("title", text));
    Optional.ofNullable(current.description()).ifPresent(text -> all.put("description", text));
    Optional.ofNullable(current.publisher()).ifPresent(text -> all.put("publisher", text));
    Optional.ofNullable(current.creator()).ifPresent(text -> all.put("creator", text));
    Optional.ofNullable(current.license()).ifPresent(text -> all.put("license", text));
    return with(all, manifest);
  }

  public Answers named(String id) {
    Map<String, String> more = new HashMap<>(details);
    more.put(ID, id);
    return with(more, manifest);
  }

  public Answers with(Map<String, String> otherDetails, String otherManifest) {
    return new Answers(otherDetails, choices, words, sheets, otherManifest);
  }

  public String name() {
    return detail(ID);
  }

  String detail(String key) {
    return details.getOrDefault(key, "");
  }
}
