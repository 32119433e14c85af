package org.talegraph.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Findings;
import org.talegraph.mapping.Loaded;
import org.talegraph.source.ReleaseSource;

/** What init proposes for a folder, and what then loads. */
final class Proposals {
  private Proposals() {}

  static Proposal propose(Path folder) {
    try (ReleaseSource source =
        ReleaseSource.open(folder, Configuration.packed(), new Findings())) {
      return Proposer.propose(source, Configuration.packed());
    }
  }

  static ManifestDraft draft(Path folder) {
    return new ManifestDraft(propose(folder), Optional.of("open"), Optional.empty());
  }

  static Map<String, String> mapping(Path folder) {
    Map<String, String> mapping = new LinkedHashMap<>();
    propose(folder).parts().getFirst().columns().stream()
        .filter(Guess::isMapped)
        .forEach(guess -> mapping.put(guess.ours(), guess.source()));
    return mapping;
  }

  static String loaded(Path folder) throws IOException {
    return loaded(folder, draft(folder).text());
  }

  static String loaded(Path folder, String yaml) throws IOException {
    Files.writeString(folder.resolve("release.yaml"), yaml);
    Loaded loaded = Loaded.from(folder);
    assertThat(loaded.errors()).isEmpty();
    return RDFWriter.source(loaded.release().graph()).lang(Lang.NTRIPLES).asString();
  }
}
