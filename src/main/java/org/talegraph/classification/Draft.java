package org.talegraph.classification;

import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;

/** A run in a graph of its own that is not stored yet, and what has been found about it. */
record Draft(Run run, Findings findings) {
  boolean isRefused() {
    return findings.has(Severity.ERROR);
  }
}
