package org.talegraph.classification.intake;

import org.talegraph.classification.run.Run;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;

/** A run in a graph of its own that is not stored yet, and what has been found about it. */
public record Draft(Run run, Findings findings) {
  public boolean isRefused() {
    return findings.has(Severity.ERROR);
  }
}
