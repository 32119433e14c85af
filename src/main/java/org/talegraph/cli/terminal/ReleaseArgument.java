package org.talegraph.cli.terminal;

import java.nio.file.Path;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.rdf.RdfSafety;
import org.talegraph.release.Candidate;
import org.talegraph.source.ReleaseSource;
import picocli.CommandLine.Parameters;

/** {@code RELEASE}. */
public final class ReleaseArgument {
  @Parameters(
      index = "0",
      paramLabel = "RELEASE",
      description = "A folder of tables or RDF, a zip of one, or a single file.")
  public Path path;

  /** Reads, maps and validates the release, and stores nothing. */
  public Candidate check(
      Configuration configuration, byte[] secret, boolean strict, Terminal terminal) {
    RdfSafety.install();
    Findings findings = new Findings();
    try (ReleaseSource source = ReleaseSource.open(path, configuration, findings)) {
      return Candidate.check(
          source, configuration, secret, strict, findings, new ProgressLine(terminal));
    } catch (TalegraphException failure) {
      return Candidate.unreadable(path.toString(), failure, findings);
    }
  }
}
