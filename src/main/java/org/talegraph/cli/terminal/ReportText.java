package org.talegraph.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.release.Report;

/** A report for reading: the findings by cause, then the verdict. */
public final class ReportText {
  /** Errors must all be mended, so many are shown even in a brief report. */
  private static final int ERRORS_SHOWN = 50;

  private ReportText() {}

  /** Prints up to {@code shown} findings of each cause. */
  public static void printFindings(Report report, int shown, PrintWriter out) {
    for (Findings.Group group : report.groups()) {
      int limit = group.severity() == Severity.ERROR ? Math.max(shown, ERRORS_SHOWN) : shown;
      List<Finding> findings =
          report.findings().stream()
              .filter(f -> f.severity() == group.severity() && f.code().equals(group.code()))
              .limit(limit)
              .toList();
      String severity = group.severity().label();
      if (group.count() == 1) {
        out.println(severity + ": " + plain(findings.getFirst().describe()));
        continue;
      }
      out.println("%s: %s, %s times".formatted(severity, group.code(), group.count()));
      findings.forEach(finding -> out.println("  " + plain(finding.describe())));
      if (group.count() > findings.size()) {
        out.println(
            "  and %s more (validate --all lists them)".formatted(group.count() - findings.size()));
      }
    }
  }

  public static String verdict(Report report) {
    String outcome =
        switch (report.status()) {
          case REFUSED ->
              count(report, Severity.ERROR) > 0 ? "is refused" : "is refused by --strict";
          case VALID -> "is valid";
          case UNCHANGED -> "is already in the store";
          case REPAIRED -> "is whole again";
          case STAGED -> "is staged, for curators to see";
          case PUBLISHED -> "is published";
        };
    String triples =
        report.accepted() ? String.format(Locale.ROOT, "%,d triples, ", report.triples()) : "";
    if (report.status() == Report.Status.UNCHANGED) {
      return "Release %s %s.".formatted(report.release(), outcome);
    }
    return "Release %s %s: %s%s, %s."
        .formatted(
            plain(report.release()),
            outcome,
            triples,
            counted(report, Severity.ERROR),
            counted(report, Severity.WARNING));
  }

  private static String counted(Report report, Severity severity) {
    int count = count(report, severity);
    return String.format(Locale.ROOT, "%,d %s%s", count, severity.label(), count == 1 ? "" : "s");
  }

  private static int count(Report report, Severity severity) {
    return report.groups().stream()
        .filter(group -> group.severity() == severity)
        .mapToInt(Findings.Group::count)
        .sum();
  }

  /** A cell's text must not move the cursor or start a line of its own. */
  public static String plain(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
