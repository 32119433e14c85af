package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Seal;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.record.Diff;
import org.talegraph.release.Candidate;
import org.talegraph.release.Derivation;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.ReleaseWriter;
import org.talegraph.release.Report;
import org.talegraph.release.Report.Status;
import org.talegraph.source.ReleaseId;
import org.talegraph.source.ReleaseSource;
import org.talegraph.store.Submission.Goal;

/** Takes a release from the curator's files into a store, one at a time. */
public final class Publisher {
  private static final int DIFF_PAGE = 100;

  private final Store store;
  private final Configuration configuration;
  private final List<Derivation> derivations;
  private final Repairs repairs;

  public Publisher(Store store, Configuration configuration, List<Derivation> derivations) {
    this.store = store;
    this.configuration = configuration;
    this.derivations = derivations;
    this.repairs = new Repairs(store, configuration, derivations);
  }

  public Repairs repairs() {
    return repairs;
  }

  /**
   * Loads a release. Refused data gives a report that says so; a taken id or a failed write throws.
   * In all three cases, and in a dry run, the store is left as it was.
   */
  public Report load(Submission submission, Progress progress) {
    return submission.goal() == Goal.PUBLISH_IF_NEW && !submission.strict()
        ? load(submission, store.catalog()::givenBy, progress)
        : load(submission, source -> Optional.empty(), progress);
  }

  /**
   * Only a restart trusts files that are {@code known}: under other rules they may give another
   * graph.
   */
  private synchronized Report load(
      Submission submission, Function<String, Optional<Listing>> known, Progress progress) {
    store.requireWritable();
    Findings findings = new Findings();
    byte[] secret = store.layout().secret();
    String source;
    Candidate candidate;
    progress.report(Progress.Stage.READING, 0, 0);
    try (ReleaseSource files =
        ReleaseSource.open(
            submission.path(), submission.name(), submission.manifest(), configuration, findings)) {
      // Keyed, so that the catalogue cannot confirm a guess at a private table's content.
      source =
          new HmacUtils(HmacAlgorithms.HMAC_SHA_256, secret)
              .hmacHex(files.name() + "\n" + files.fingerprint());
      Optional<Listing> stored =
          known.apply(source).filter(listing -> !isDamaged(listing, Seal.Depth.SIZES));
      if (stored.isPresent()) {
        return unchanged(stored.get(), findings);
      }
      candidate =
          Candidate.check(files, configuration, secret, submission.strict(), findings, progress);
    } catch (TalegraphException failure) {
      return Candidate.unreadable(submission.name(), failure, findings).report();
    }
    if (candidate.accepted().isEmpty()) {
      return candidate.report();
    }
    Path staging = store.newStagingFolder();
    try {
      return keep(candidate, submission, source, staging, findings, progress);
    } catch (IOException | RuntimeException failure) {
      // Jena and Lucene wrap a failed write in exceptions of their own.
      if (failure instanceof RuntimeException other
          && (other instanceof TalegraphException
              || ExceptionUtils.indexOfType(other, IOException.class) < 0)) {
        throw other;
      }
      throw TalegraphException.failed("Cannot write the release to " + store.folder(), failure);
    } finally {
      Disk.remove(staging);
    }
  }

  private Report keep(
      Candidate candidate,
      Submission submission,
      String source,
      Path staging,
      Findings findings,
      Progress progress)
      throws IOException {
    MappedRelease release = candidate.accepted().orElseThrow();
    ReleaseWriter writer = new ReleaseWriter(release, staging);
    boolean dryRun = submission.goal() == Goal.DRY_RUN;
    if (!dryRun) {
      store.discard(release.id(), submission.actor());
    }
    // The id of a release that was withdrawn before anyone could cite it is free again.
    Optional<Listing> taken =
        store
            .catalog()
            .find(release.id())
            .filter(l -> !l.draft())
            .filter(l -> !l.wasWithdrawn() || store.catalog().wasPublished(l.id()));
    if (taken.isPresent()) {
      if (!taken.get().hash().equals(writer.hash())) {
        throw conflict(release.id());
      }
      if (!dryRun && isDamaged(taken.get(), Seal.Depth.CHECKSUMS)) {
        findings.add(
            Finding.info(
                "repaired",
                "The store held release %s damaged, and now holds it whole."
                    .formatted(release.id())));
        repairs.rewrite(
            taken.get(), release, candidate.report(Status.REPAIRED), submission.actor());
        return candidate.report(Status.REPAIRED);
      }
      if (!dryRun && !takesBack(taken.get(), submission)) {
        if (submission.goal() == Goal.PUBLISH_IF_NEW) {
          store.remember(release.id(), source);
        }
        return unchanged(taken.get(), findings);
      }
    }
    if (dryRun) {
      writer.writeRecords();
      synchronized (store) {
        if (isRefusedForRights(store.reachBack(release.id(), staging), submission, findings)) {
          return candidate.report(Status.REFUSED);
        }
      }
      return withDiff(candidate.report(), staging);
    }
    boolean activate = submission.goal().publishes();
    ReleaseInfo info = writer.write(configuration, derivations, progress);
    progress.report(Progress.Stage.PUBLISHING, 0, 0);
    synchronized (store) {
      ReachBack rights = store.reachBack(release.id(), staging);
      if (isRefusedForRights(rights, submission, findings)) {
        return candidate.report(Status.REFUSED);
      }
      Report report = candidate.report(activate ? Status.PUBLISHED : Status.STAGED);
      writer.finish(report);
      store.add(
          release.id(),
          info.hash(),
          source,
          staging,
          Optional.of(rights).filter(any -> activate),
          submission);
      return report;
    }
  }

  /**
   * Reports what the release means for rights. A lifted restriction is a warning about its own
   * data, which strictness refuses.
   */
  private static boolean isRefusedForRights(
      ReachBack rights, Submission submission, Findings findings) {
    rights.report(submission.goal().publishes(), findings);
    return submission.strict() && rights.liftsRestrictions();
  }

  private boolean isDamaged(Listing listing, Seal.Depth depth) {
    return !listing.wasWithdrawn() && !store.soundness().check(listing, depth).isEmpty();
  }

  private static boolean takesBack(Listing listing, Submission submission) {
    return listing.wasWithdrawn() && submission.goal() != Goal.PUBLISH_IF_NEW;
  }

  private Report unchanged(Listing listing, Findings findings) {
    String status = store.catalog().status(listing);
    findings.add(
        Finding.info(
            "already-stored",
            "The store already holds release %s (%s), so nothing changed.%s"
                .formatted(
                    listing.id(),
                    status,
                    status.equals("current") || listing.wasWithdrawn()
                        ? ""
                        : " Activate it to serve it.")));
    long triples =
        ReleaseInfo.find(store.layout().release(listing)).map(ReleaseInfo::triples).orElse(0L);
    return Report.of(listing.id().value(), Status.UNCHANGED, triples, findings);
  }

  private Report withDiff(Report report, Path staging) {
    if (!store.hasSoundCurrent()) {
      return report;
    }
    try (Lease current = store.lease()) {
      return report.withDiff(Diff.between(current.release().records(), staging, 1, DIFF_PAGE));
    }
  }

  private static TalegraphException conflict(ReleaseId id) {
    return new TalegraphException(
        Kind.CONFLICT,
        "The id %s already names a release with other content, and a release never changes."
                .formatted(id)
            + " Give this one a new id in release.yaml, or leave the id out.");
  }
}
