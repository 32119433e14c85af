package org.talegraph.release;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.record.Diff;

/**
 * What became of a release, and why.
 *
 * @param release its id, or its name where it could not be read that far
 * @param groups one entry for each cause, with the full count
 * @param findings up to 1,000 of each cause
 * @param diff the first page of changes from the current release; only in a dry run
 */
public record Report(
    String release,
    boolean accepted,
    Status status,
    long triples,
    List<Findings.Group> groups,
    List<Finding> findings,
    @Nullable Diff diff) {

  /** How far the release got. */
  public enum Status {
    REFUSED,
    /** It would be accepted; nothing was kept. */
    VALID,
    /** The store already holds it. */
    UNCHANGED,
    /** The store held it damaged, and now holds it whole. */
    REPAIRED,
    STAGED,
    PUBLISHED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Report of(String release, Status status, long triples, Findings findings) {
    return new Report(
        release,
        status != Status.REFUSED,
        status,
        triples,
        findings.groups(),
        findings.list(),
        null);
  }

  /** A stray file may be named after a protected person, and nothing has redacted that name. */
  Report withoutNamesOfUnreadFiles() {
    List<Finding> kept =
        findings.stream()
            .map(
                finding ->
                    finding.row() == null && finding.column() == null
                        ? finding.inFile(null)
                        : finding)
            .toList();
    return new Report(release, accepted, status, triples, groups, kept, diff);
  }

  public Report withDiff(Diff changes) {
    return new Report(release, accepted, status, triples, groups, findings, changes);
  }
}
