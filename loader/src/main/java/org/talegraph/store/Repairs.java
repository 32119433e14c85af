package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.dump.SortedGraph;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.TalegraphException;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.release.Derivation;
import org.talegraph.release.ReleaseFiles;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.ReleaseWriter;
import org.talegraph.release.Report;
import org.talegraph.release.StoredRelease;
import org.talegraph.source.ReleaseId;
import org.talegraph.triples.TripleIndex;

/**
 * Makes damaged releases whole: from their own dump and manifest, or from a new upload of the same
 * release.
 */
public final class Repairs {
  private static final Logger LOG = LoggerFactory.getLogger(Repairs.class);

  /** About the heap that it takes to index a release. */
  private static final long BYTES_PER_TRIPLE = 220;

  /**
   * What became of one damaged release.
   *
   * @param failure why it is still damaged, and what to do; null if it is whole again
   */
  public record Outcome(ReleaseId release, List<String> faults, @Nullable String failure) {}

  private final Store store;
  private final Configuration configuration;
  private final List<Derivation> derivations;

  Repairs(Store store, Configuration configuration, List<Derivation> derivations) {
    this.store = store;
    this.configuration = configuration;
    this.derivations = derivations;
  }

  /** Checks every release, and rebuilds what is damaged, missing or of another version. */
  public List<Outcome> repairAll(String actor) {
    return store.catalog().held().stream()
        .flatMap(listing -> repair(listing, Seal.Depth.CHECKSUMS, actor).stream())
        .toList();
  }

  /**
   * Empty if a check of that depth finds nothing wrong. A release that lacks the query engine's
   * file gets it then.
   */
  public synchronized Optional<Outcome> repair(Listing listing, Seal.Depth depth, String actor) {
    if (store.soundness().check(listing, depth).isEmpty()) {
      complete(listing);
      return Optional.empty();
    }
    Path folder = store.layout().release(listing);
    List<Fault> faults = ReleaseFiles.check(folder, Seal.Depth.CHECKSUMS);
    String failure = null;
    try {
      if (faults.isEmpty()) {
        // Someone has put the file back.
        replace(listing, () -> {});
        return Optional.empty();
      }
      MappedRelease release =
          StoredRelease.read(folder, listing.id(), listing.hash(), configuration).orElse(null);
      if (release == null) {
        failure =
            "Its dump or its manifest is damaged, and all else is made from those. Upload the same"
                + " release again, or restore a backup.";
      } else {
        rewrite(listing, release, lostReport(release), actor);
      }
    } catch (TalegraphException e) {
      failure = e.getMessage();
    } catch (OutOfMemoryError e) {
      failure = TalegraphException.outOfMemory().getMessage();
    }
    return Optional.of(
        new Outcome(listing.id(), faults.stream().map(Fault::toString).toList(), failure));
  }

  /** Gives a sound release the query engine's file. Until that succeeds, TDB2 answers for it. */
  private void complete(Listing listing) {
    Path folder = store.layout().release(listing);
    if (!ReleaseFiles.lacksTripleIndex(folder)) {
      return;
    }
    try {
      long triples = ReleaseInfo.find(folder).map(ReleaseInfo::triples).orElse(0L);
      // Trying would endanger the queries that share the heap.
      if (triples * BYTES_PER_TRIPLE > Runtime.getRuntime().maxMemory()) {
        throw TalegraphException.outOfMemory();
      }
      StoredRelease.read(folder, listing.id(), listing.hash(), configuration)
          .ifPresent(release -> addTripleIndex(listing, SortedGraph.of(release.graph())));
    } catch (TalegraphException | OutOfMemoryError e) {
      LOG.warn(
          "Release {} answers queries slowly until \"talegraph repair\" has indexed it. {}",
          listing.id(),
          e.getMessage());
    }
  }

  private void addTripleIndex(Listing listing, SortedGraph graph) {
    Path fresh = store.newStagingFolder();
    try {
      TripleIndex.write(graph, fresh);
      replace(listing, () -> ReleaseFiles.addTripleIndex(store.layout().release(listing), fresh));
      LOG.info("Release {} was indexed for the query engine.", listing.id());
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot index release " + listing.id(), e);
    } finally {
      Disk.remove(fresh);
    }
  }

  /** Writes the release again, and puts what is new in the place of what is damaged. */
  synchronized void rewrite(Listing listing, MappedRelease release, Report report, String actor) {
    Path folder = store.layout().release(listing);
    Path fresh = store.newStagingFolder();
    try {
      ReleaseWriter writer =
          new ReleaseWriter(
              release, ReleaseFiles.prefixes(folder).orElse(release.profile().prefixes()), fresh);
      if (!writer.write(configuration, derivations, Progress.NONE).hash().equals(listing.hash())) {
        throw new TalegraphException(
            TalegraphException.Kind.FAILED,
            "Written again, release %s would not be the same, so it is left as it is."
                .formatted(listing.id()));
      }
      writer.finish(report);
      replace(
          listing,
          () -> ReleaseFiles.mend(folder, ReleaseFiles.check(folder, Seal.Depth.CHECKSUMS), fresh));
      store.noteRepair(listing.id(), actor);
    } catch (IOException | RuntimeException e) {
      throw e instanceof TalegraphException known
          ? known
          : TalegraphException.failed("Cannot write release " + listing.id() + " again", e);
    } finally {
      Disk.remove(fresh);
    }
  }

  private void replace(Listing listing, IORunnable change) {
    try {
      store.evict(listing);
      // Holding the store keeps a withdrawal, and a comparison of rights, from meeting half the
      // files.
      synchronized (store) {
        store.catalog().require(listing.id());
        change.run();
        store.soundness().clear(listing);
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot replace the files of release " + listing.id(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TalegraphException(
          TalegraphException.Kind.UNAVAILABLE, "The server is stopping.", e);
    }
  }

  private static Report lostReport(MappedRelease release) {
    Findings findings = new Findings();
    findings.add(
        Finding.info("report-lost", "The report of this release's load was lost to damage."));
    return Report.of(
        release.id().value(), Report.Status.REPAIRED, release.graph().size(), findings);
  }
}
