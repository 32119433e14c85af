package org.talegraph.release;

import java.util.Optional;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.mapping.ReleaseMapper;
import org.talegraph.source.ReleaseSource;
import org.talegraph.validation.Validator;

/** A release that has been read, mapped and validated in memory, and is not stored. */
public final class Candidate {
  private final String name;
  private final Optional<MappedRelease> mapped;
  private final Findings findings;
  private final boolean strict;

  private Candidate(
      String name, Optional<MappedRelease> mapped, Findings findings, boolean strict) {
    this.name = name;
    this.mapped = mapped;
    this.findings = findings;
    this.strict = strict;
  }

  /**
   * Checks a source, adding to {@code findings}.
   *
   * @param secret the key of the pseudonyms
   * @param strict whether a warning also refuses it
   */
  public static Candidate check(
      ReleaseSource source,
      Configuration configuration,
      byte[] secret,
      boolean strict,
      Findings findings,
      Progress progress) {
    try {
      MappedRelease mapped = ReleaseMapper.map(source, configuration, secret, findings, progress);
      Validator.validate(mapped, configuration, findings, progress);
      return new Candidate(mapped.id().value(), Optional.of(mapped), findings, strict);
    } catch (TalegraphException failure) {
      return unreadable(source.name(), failure, findings);
    }
  }

  /** A release that could not be read to its end. A failure that is not the data's is rethrown. */
  public static Candidate unreadable(String name, TalegraphException failure, Findings findings) {
    switch (failure.kind()) {
      case INVALID, REFUSED, TOO_LARGE, UNSUPPORTED -> {}
      default -> throw failure;
    }
    failure.findings().stream().filter(f -> !findings.list().contains(f)).forEach(findings::add);
    if (failure.findings().isEmpty()) {
      findings.add(Finding.error("unreadable-release", failure.getMessage()));
    }
    return new Candidate(name, Optional.empty(), findings, false);
  }

  /** The release, unless it is refused. */
  public Optional<MappedRelease> accepted() {
    boolean refused = findings.has(Severity.ERROR) || (strict && findings.has(Severity.WARNING));
    return refused ? Optional.empty() : mapped;
  }

  public Report report() {
    return report(accepted().isPresent() ? Report.Status.VALID : Report.Status.REFUSED);
  }

  public Report report(Report.Status status) {
    return Report.of(
        name, status, mapped.map(release -> release.graph().size()).orElse(0), findings);
  }
}
