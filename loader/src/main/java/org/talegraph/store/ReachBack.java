package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Seal;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.json.Json;
import org.talegraph.profile.Profile;
import org.talegraph.record.RecordFile;
import org.talegraph.record.RecordRights;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.ReleaseWriter;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;

/**
 * What a release means for rights across the store. A restriction reaches back, and closes the
 * earlier releases that contradict it. Rights follow the recording and the person, whatever their
 * ids.
 */
final class ReachBack {
  private static final int EXAMPLES = 5;

  private final StoreFolder store;
  private final Catalog catalog;
  private final ReleaseId id;
  private final Path files;
  private final BiConsumer<Set<String>, Findings> inspector;
  private final List<RecordRights> records;
  private final Restrictions restrictions;
  private final Map<Listing, List<String>> contradicted = new LinkedHashMap<>();

  /** The caller holds the store, so that no withdrawal removes the files that are compared. */
  ReachBack(
      StoreFolder store,
      Catalog catalog,
      Configuration configuration,
      ReleaseId id,
      Path files,
      BiConsumer<Set<String>, Findings> inspector) {
    Pseudonyms pseudonyms = new Pseudonyms(store.secret());
    this.store = store;
    this.catalog = catalog;
    this.id = id;
    this.files = files;
    this.inspector = inspector;
    this.restrictions = new Restrictions(pseudonyms, catalog.restrictions());
    this.records =
        catalog.restrictions().isEmpty() && RecordFile.restricted(files).isEmpty()
            ? List.of()
            : read(files, configuration, false);
    ProtectedRecords protection = new ProtectedRecords(records, protectedNames(files), pseudonyms);
    for (Listing earlier : protection.isEmpty() ? List.<Listing>of() : catalog.before(id)) {
      if (earlier.restrictedBy() == null) {
        Optional<List<String>> shown =
            readable(store.release(earlier), configuration)
                .map(
                    theirs ->
                        theirs.stream().filter(protection::exposes).map(RecordRights::id).toList());
        // A release that cannot be read might show anything once it is repaired.
        if (!shown.equals(Optional.of(List.of()))) {
          contradicted.put(earlier, shown.orElse(List.of()));
        }
      }
    }
  }

  /** The records of a stored release, unless their files are damaged. */
  static Optional<List<RecordRights>> readable(Path folder, Configuration configuration) {
    return hasSoundRecords(folder)
        ? Optional.of(read(folder, configuration, true))
        : Optional.empty();
  }

  List<Listing> overtaken() {
    return List.copyOf(contradicted.keySet());
  }

  /** The open recordings that were restricted when the store last had them. */
  List<String> liftedIds() {
    return lifted().values().stream().flatMap(List::stream).toList();
  }

  boolean liftsRestrictions() {
    return !lifted().isEmpty();
  }

  /**
   * The catalogue with the release current, the overtaken ones closed, and its rights the last
   * known.
   */
  Catalog activating(Catalog listed, String actor) {
    return listed.activating(id, overtaken(), actor).remembering(restrictions.after(id, records));
  }

  /** Tells the curator what the release closes, lifts and leaves public. */
  void report(boolean now, Findings findings) {
    contradicted.forEach(
        (earlier, ids) -> {
          String cause =
              ids.isEmpty()
                  ? "Release %s is damaged, and may show what this one restricts."
                      .formatted(earlier.id())
                  : "This release restricts %s, or protects a person there, which release %s shows as open."
                      .formatted(examples(ids), earlier.id());
          String message =
              "%s %s %s and its diffs are visible to curators only."
                  .formatted(
                      cause, now ? "From now on," : "Once this one is published,", earlier.id());
          findings.add(
              Finding.warning("rights-reach-back", message).withValue(earlier.id().value()));
        });
    lifted()
        .forEach(
            (release, ids) -> {
              String message =
                  "This release shows %s as open, which release %s restricts. Check that this is"
                      + " meant: whoever compares the two learns who the pseudonyms stand for.";
              findings.add(
                  Finding.warning("rights-lifted", message.formatted(examples(ids), release)));
            });
    reportRemoved(findings);
    Set<String> newlyRestricted = new TreeSet<>();
    records.stream()
        .filter(record -> record.restricted() && restrictions.on(record).isEmpty())
        .forEach(record -> newlyRestricted.add(record.id()));
    contradicted.values().forEach(newlyRestricted::addAll);
    if (!newlyRestricted.isEmpty()) {
      inspector.accept(newlyRestricted, findings);
    }
  }

  private Map<ReleaseId, List<String>> lifted() {
    Map<ReleaseId, List<String>> lifted = new LinkedHashMap<>();
    for (RecordRights record : records) {
      if (!record.restricted()) {
        restrictions
            .on(record)
            .ifPresent(
                release ->
                    lifted.computeIfAbsent(release, absent -> new ArrayList<>()).add(record.id()));
      }
    }
    return lifted;
  }

  private void reportRemoved(Findings findings) {
    Set<String> gone =
        Optional.ofNullable(catalog.current())
            .map(catalog::require)
            .map(this::openIn)
            .orElseGet(LinkedHashSet::new);
    gone.removeAll(gone.isEmpty() ? Set.of() : RecordFile.open(files));
    Set<String> shown = new LinkedHashSet<>();
    List<String> releases = new ArrayList<>();
    for (Listing other : gone.isEmpty() ? List.<Listing>of() : catalog.held()) {
      if (other.isPublic() && !other.id().equals(id) && !contradicted.containsKey(other)) {
        List<String> own = openIn(other).stream().filter(gone::contains).toList();
        if (!own.isEmpty()) {
          shown.addAll(own);
          releases.add(other.id().value());
        }
      }
    }
    if (!releases.isEmpty()) {
      String message =
          "This release no longer shows %s as open. That stays public in: %s. To take it from the"
              + " public, withdraw those releases.";
      findings.add(
          Finding.warning(
                  "stays-public",
                  message.formatted(examples(List.copyOf(shown)), String.join(", ", releases)))
              .withValue(String.join(", ", releases)));
    }
  }

  private Set<String> openIn(Listing listing) {
    return hasSoundRecords(store.release(listing))
        ? RecordFile.open(store.release(listing))
        : new LinkedHashSet<>();
  }

  private static boolean hasSoundRecords(Path folder) {
    return Seal.read(folder)
        .filter(seal -> seal.check(folder, "records", Seal.Depth.CHECKSUMS).isEmpty())
        .isPresent();
  }

  /** Where a release's own profile is not at hand, the usual one finds at least the ids. */
  private static List<RecordRights> read(
      Path folder, Configuration configuration, boolean withMentions) {
    String name =
        ReleaseInfo.find(folder)
            .map(ReleaseInfo::profile)
            .filter(own -> Profile.names(configuration).contains(own))
            .orElse(Manifest.DEFAULT.profile());
    return RecordRights.read(folder, Profile.load(configuration, name), withMentions);
  }

  private static Set<String> protectedNames(Path folder) {
    Path file = folder.resolve(ReleaseWriter.PROTECTED);
    try {
      return Files.exists(file)
          ? Set.copyOf(List.of(Json.MAPPER.readValue(file.toFile(), String[].class)))
          : Set.of();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }

  private static String examples(List<String> ids) {
    return ids.size() <= EXAMPLES
        ? String.join(", ", ids)
        : "%s and %s more"
            .formatted(String.join(", ", ids.subList(0, EXAMPLES)), ids.size() - EXAMPLES);
  }
}
