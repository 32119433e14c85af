package org.talegraph.admin;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.draft.Answers;
import org.talegraph.finding.TalegraphException;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.CheckedJson;
import org.talegraph.store.Listing;
import org.talegraph.store.Store;

/**
 * The uploads that curators are working on. It clears those that they leave, and remembers the
 * answers about those that they publish.
 */
final class Drafts implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Drafts.class);
  private static final String ACTOR = "talegraph";

  /** A draft is looked at so many times in its life. */
  private static final int SWEEPS = 20;

  private final Store store;
  private final Jobs jobs;
  private final Configuration configuration;
  private final Duration lifetime;
  private final Map<String, Dropped> drafts = new ConcurrentHashMap<>();
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("drafts").daemon().factory());

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep logs its own failure.
  Drafts(Store store, Jobs jobs, Configuration configuration) {
    this.store = store;
    this.jobs = jobs;
    this.configuration = configuration;
    this.lifetime = configuration.settings("server").duration("draft.lifetime");
    if (!store.isReadOnly()) {
      store.onSwitch(() -> store.current().ifPresent(this::remember));
      sweeper.scheduleWithFixedDelay(
          this::sweep, 0, Math.max(1, lifetime.toMillis() / SWEEPS), TimeUnit.MILLISECONDS);
    }
  }

  /** Takes over the files, which start from these answers. */
  Dropped add(Upload.Saved files, Answers answers) {
    Dropped draft = new Dropped(files, answers, configuration, jobs);
    drafts.put(draft.id(), draft);
    return draft;
  }

  Dropped get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                TalegraphException.notFound(
                    "These files were cleared, after a long wait or a restart. Drop them again."));
  }

  Optional<Dropped> find(String id) {
    return Optional.ofNullable(drafts.get(id));
  }

  Optional<Answers> remembered() {
    return CheckedJson.read(store.layout().answers(), Answers.class);
  }

  /** The answers of last time, under a name that is free. */
  Answers next(String ownBase) {
    Optional<ReleaseInfo> current =
        store
            .current()
            .map(store.catalog()::require)
            .flatMap(listing -> ReleaseInfo.find(store.layout().release(listing)));
    String today = LocalDate.now(ZoneId.systemDefault()).toString();
    String name = today;
    for (int count = 2;
        store.catalog().find(new ReleaseId(name)).isPresent() || isClaimed(name);
        count++) {
      name = today + "-" + count;
    }
    Answers last = remembered().orElseGet(() -> Answers.first(ownBase));
    return current.map(last::after).orElse(last).named(name);
  }

  /** Refuses a name before the files are loaded, while the form can still be changed. */
  void requireFree(String name, Dropped own) {
    Optional<Listing> holder =
        Optional.of(name)
            .filter(ReleaseId::isValid)
            .map(ReleaseId::new)
            .flatMap(store.catalog()::find);
    if (!own.release().equals(holder.map(Listing::id))
        && holder
            .filter(
                listing -> !listing.wasWithdrawn() || store.catalog().wasPublished(listing.id()))
            .isPresent()) {
      throw new TalegraphException(
          TalegraphException.Kind.CONFLICT,
          "There is a release called %s already. Give this one another name.".formatted(name));
    }
  }

  private boolean isClaimed(String name) {
    return drafts.values().stream().anyMatch(draft -> draft.answers().name().equals(name));
  }

  void keep(ReleaseId release) {
    store.keep(release);
    remember(release);
  }

  void discard(Dropped draft, String actor) {
    drafts.remove(draft.id());
    draft.removeFiles();
    draft.release().ifPresent(release -> store.discard(release, actor));
  }

  @Override
  public void close() {
    sweeper.shutdown();
    sweeper.close();
    drafts.values().forEach(Dropped::removeFiles);
  }

  /** A later draft may have taken the name of an earlier one. */
  private void remember(ReleaseId release) {
    List<Dropped> named =
        drafts.values().stream()
            .filter(draft -> draft.release().equals(Optional.of(release)))
            .toList();
    named.forEach(draft -> drafts.remove(draft.id()));
    try {
      named.stream()
          .max(Comparator.comparing(Dropped::touched))
          .map(Dropped::answers)
          .filter(answers -> !answers.manifest().isEmpty())
          .ifPresent(answers -> CheckedJson.write(store.layout().answers(), answers));
    } catch (TalegraphException e) {
      LOG.warn("The answers about release {} will be asked for again. {}", release, e.getMessage());
    }
  }

  private void sweep() {
    Instant limit = Instant.now().minus(lifetime);
    try {
      for (Dropped draft : List.copyOf(drafts.values())) {
        if (draft.isIdleSince(limit)) {
          drafts.remove(draft.id());
          draft.removeFiles();
        }
      }
      // The catalogue's times are in whole seconds.
      store.catalog().held().stream()
          .filter(
              listing ->
                  listing.draft() && Instant.parse(listing.loaded()).plusSeconds(1).isBefore(limit))
          .forEach(listing -> store.discard(listing.id(), ACTOR));
    } catch (TalegraphException e) {
      LOG.warn("An abandoned draft was not cleared. {}", e.getMessage());
    }
  }
}
