package org.talegraph.validation;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Severity;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.profile.Profile;

/** Validates a mapped release. */
public final class Validator {
  /** After these the graph is only a part of the release, and its gaps would mislead. */
  private static final Set<String> UNREAD = Set.of("unreadable-file", "limit");

  private Validator() {}

  /** Adds what the shapes of the release's profile find. A release must have a record. */
  public static void validate(
      MappedRelease release, Configuration configuration, Findings findings, Progress progress) {
    if (findings.groups().stream().anyMatch(group -> UNREAD.contains(group.code()))) {
      return;
    }
    if (!release.hasRecords() && !findings.has(Severity.ERROR)) {
      findings.add(noRecords(release.profile()));
    }
    ShapeCheck.of(configuration, "shapes/" + release.profile().name())
        .check(release.graph(), release.origins(), findings, progress);
  }

  private static Finding noRecords(Profile profile) {
    String classes =
        profile.recordClasses().stream()
            .map(Node::getURI)
            .map(profile.graph().getPrefixMapping()::shortForm)
            .collect(Collectors.joining(" or "));
    return Finding.error(
        "no-records",
        ("The release has no records: the profile \"%s\" looks for %s (%s). Add a table with rows"
                + " or RDF that has some, or set profile in release.yaml.")
            .formatted(profile.name(), profile.recordsNoun(), classes));
  }
}
