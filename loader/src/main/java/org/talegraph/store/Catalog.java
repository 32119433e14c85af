package org.talegraph.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.source.ReleaseId;

/**
 * The whole state of a store, as one immutable value. Replacing its file is the only commit, so the
 * current release, the list and the audit log can never disagree.
 *
 * @param releases in the order of loading
 * @param restrictions see {@link Restrictions}
 */
public record Catalog(
    @Nullable ReleaseId current,
    List<Listing> releases,
    List<Event> audit,
    @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, ReleaseId> restrictions) {
  static final Catalog EMPTY = new Catalog(null, List.of(), List.of(), Map.of());

  /**
   * Who did what and when. The actions are load, activate, rollback, restrict, withdraw, discard,
   * repair and erase.
   *
   * @param release for an erasure, the one that was current
   * @param subject what was erased
   */
  public record Event(
      String time, String actor, String action, ReleaseId release, @Nullable String subject) {}

  /** The events, newest first. */
  public record AuditLog(List<Event> events) {}

  public AuditLog auditLog() {
    return new AuditLog(audit.reversed());
  }

  /** The entry of that id, even if it is withdrawn. */
  public Optional<Listing> find(ReleaseId id) {
    return releases.stream().filter(listing -> listing.id().equals(id)).findFirst();
  }

  /** The release that files with this fingerprint gave. */
  Optional<Listing> givenBy(String source) {
    return releases.stream().filter(listing -> listing.sources().contains(source)).findFirst();
  }

  /** The entry of a release that the store holds. */
  public Listing require(ReleaseId id) {
    Listing listing =
        find(id).orElseThrow(() -> TalegraphException.notFound("There is no release " + id + "."));
    if (listing.wasWithdrawn()) {
      throw new TalegraphException(
          Kind.GONE, "Release %s was withdrawn at %s.".formatted(id, listing.withdrawn()));
    }
    return listing;
  }

  /** The releases whose files are in the store. */
  public List<Listing> held() {
    return releases.stream().filter(listing -> !listing.wasWithdrawn()).toList();
  }

  /** The releases that anyone may read, in the order of loading. */
  public List<Listing> published() {
    return held().stream().filter(Listing::isPublic).toList();
  }

  public Optional<Listing> findPublished(ReleaseId id) {
    return find(id).filter(published()::contains);
  }

  /** The last public release that was first published before this one was. */
  public Optional<ReleaseId> publishedBefore(ReleaseId id) {
    return releases.stream()
        .filter(listing -> listing.published() != null)
        .sorted(Comparator.comparing(listing -> Objects.requireNonNull(listing.published())))
        .map(Listing::id)
        .takeWhile(other -> !other.equals(id))
        .filter(other -> findPublished(other).isPresent())
        .reduce((earlier, later) -> later);
  }

  /** Each time that a release became current, the first first. */
  public List<Event> switches() {
    return audit.stream()
        .filter(event -> List.of("activate", "rollback").contains(event.action()))
        .toList();
  }

  /** One word for where a release stands: current, published, staged, restricted or withdrawn. */
  public String status(Listing listing) {
    if (listing.wasWithdrawn()) {
      return "withdrawn";
    }
    if (listing.id().equals(current)) {
      return "current";
    }
    if (listing.restrictedBy() != null) {
      return "restricted";
    }
    return listing.published() == null ? "staged" : "published";
  }

  /** Whether anyone could ever cite this id, even if its release is now withdrawn or staged. */
  public boolean wasPublished(ReleaseId id) {
    return inOrderOfPublication().contains(id);
  }

  /**
   * The held releases that came before one: those first published before it was, and drafts that
   * were loaded before it. A release that is not yet listed comes after all.
   */
  List<Listing> before(ReleaseId id) {
    List<ReleaseId> published =
        inOrderOfPublication().stream().takeWhile(other -> !other.equals(id)).toList();
    List<Listing> loaded = held().stream().takeWhile(other -> !other.id().equals(id)).toList();
    return held().stream()
        .filter(
            other ->
                other.published() == null ? loaded.contains(other) : published.contains(other.id()))
        .toList();
  }

  private List<ReleaseId> inOrderOfPublication() {
    return audit.stream()
        .filter(event -> event.action().equals("activate"))
        .map(Event::release)
        .toList();
  }

  /** The audit log only grows, which makes its length a number that no folder has had. */
  String nextFolder(ReleaseId id) {
    return "%s-%s".formatted(audit.size() + 1, id);
  }

  Catalog loading(ReleaseId id, String hash, String source, boolean draft, String actor) {
    List<Listing> all = new ArrayList<>(releases);
    all.removeIf(withdrawn -> withdrawn.id().equals(id));
    all.add(new Listing(id, hash, nextFolder(id), List.of(source), now(), null, null, null, draft));
    return new Catalog(current, List.copyOf(all), audit, restrictions).noting(actor, "load", id);
  }

  /** Makes a release current, and closes the {@code overtaken} ones to the public. */
  Catalog activating(ReleaseId id, List<Listing> overtaken, String actor) {
    Listing listing = require(id);
    Catalog next =
        new Catalog(id, releases, audit, restrictions)
            .replacing(listing.activated(now()))
            .noting(actor, listing.published() == null ? "activate" : "rollback", id);
    for (Listing earlier : overtaken) {
      next = next.replacing(earlier.closedBy(id)).noting(actor, "restrict", earlier.id());
    }
    return next;
  }

  Catalog withdrawing(ReleaseId id, String actor) {
    Listing listing = require(id);
    if (id.equals(current)) {
      throw new TalegraphException(
          Kind.CONFLICT,
          "Release %s is the current one. Activate another, then withdraw it.".formatted(id));
    }
    return replacing(listing.withdrawnAt(now())).noting(actor, "withdraw", id);
  }

  /** Nobody could cite a draft, so it leaves no entry. */
  Catalog discarding(Listing draft, String actor) {
    List<Listing> others = releases.stream().filter(listing -> !listing.equals(draft)).toList();
    return new Catalog(current, others, audit, restrictions).noting(actor, "discard", draft.id());
  }

  Catalog replacing(Listing changed) {
    return new Catalog(
        current,
        releases.stream().map(old -> old.id().equals(changed.id()) ? changed : old).toList(),
        audit,
        restrictions);
  }

  Catalog remembering(Map<String, ReleaseId> known) {
    return new Catalog(current, releases, audit, new TreeMap<>(known));
  }

  Catalog erasing(String subject, String actor) {
    return with(new Event(now(), actor, "erase", Objects.requireNonNull(current), subject));
  }

  Catalog noting(String actor, String action, ReleaseId id) {
    return with(new Event(now(), actor, action, id, null));
  }

  private Catalog with(Event event) {
    List<Event> events = new ArrayList<>(audit);
    events.add(event);
    return new Catalog(current, releases, List.copyOf(events), restrictions);
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
