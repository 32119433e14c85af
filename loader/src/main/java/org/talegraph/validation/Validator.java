package org.talegraph.validation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Severity;
import org.talegraph.folktale.privacy.RightsCheck;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.profile.Profile;
import org.talegraph.table.KnownHeaders;

/** Validates a mapped release. */
public final class Validator {
  /** After these the graph is only a part of the release, and its gaps would mislead. */
  private static final Set<String> UNREAD = Set.of("unreadable-file", "limit");

  private Validator() {}

  /** Adds what the shapes of the release's profile find. A release must have a record. */
  public static void validate(
      MappedRelease release, Configuration configuration, Findings findings, Progress progress) {
    if (findings.groups().stream()
        .anyMatch(
            group -> UNREAD.contains(group.code()) || group.code().equals(RightsCheck.NAME))) {
      return;
    }
    if (!release.hasRecords() && !findings.has(Severity.ERROR)) {
      findings.add(hasUnknownTables(findings) ? unrecognised() : noRecords(release.profile()));
    }
    release.graph().stream()
        .filter(triple -> triple.getObject().isTripleTerm() || triple.getSubject().isTripleTerm())
        .forEach(
            triple ->
                findings.add(
                    release
                        .origins()
                        .locate(
                            Finding.error(
                                    "triple-term",
                                    "A dump cannot hold an RDF 1.2 triple term. Describe that"
                                        + " statement with a resource instead.")
                                .about(
                                    triple.getSubject().isURI()
                                        ? triple.getSubject().getURI()
                                        : null),
                            triple.getSubject())));
    List<Finding> results =
        ShapeCheck.of(configuration, "shapes/" + release.profile().name())
            .results(release.graph(), release.origins(), progress);
    Set<String> records =
        release.records().stream()
            .filter(Node::isURI)
            .map(Node::getURI)
            .collect(Collectors.toSet());
    Map<String, List<Finding>> gaps =
        results.stream()
            .filter(result -> isGap(result, records))
            .collect(Collectors.groupingBy(Finding::message));
    gaps.values()
        .removeIf(
            same ->
                records.size() < 2
                    || same.stream().map(Finding::focus).distinct().count() < records.size());
    for (Finding result : results) {
      List<Finding> same = isGap(result, records) ? gaps.get(result.message()) : null;
      if (same == null) {
        findings.add(result);
      } else if (result.equals(same.getFirst())) {
        findings.add(ofAll(same, records.size(), release.profile()));
      }
    }
  }

  private static boolean isGap(Finding result, Set<String> records) {
    return result.severity() != Severity.ERROR
        && result.value() == null
        && records.contains(result.focus());
  }

  /** A gap that every record has is a fact about the catalogue, and is said once. */
  private static Finding ofAll(List<Finding> gaps, int records, Profile profile) {
    Finding first = gaps.getFirst();
    String message =
        String.format(
            Locale.ROOT, "In all %,d %s: %s", records, profile.recordsNoun(), first.message());
    return Finding.of(first.severity(), first.code(), message)
        .inFile(Objects.equals(first.file(), gaps.getLast().file()) ? first.file() : null);
  }

  private static boolean hasUnknownTables(Findings findings) {
    return findings.list().stream()
        .anyMatch(finding -> finding.message().contains(KnownHeaders.INIT_COMMAND));
  }

  private static Finding unrecognised() {
    return Finding.error(
        "no-records",
        "The release has no records, because its files have headers of their own and release.yaml"
            + " does not say what they mean. Put the files in a folder and run \"talegraph init"
            + " FOLDER\", which proposes a mapping.");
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
