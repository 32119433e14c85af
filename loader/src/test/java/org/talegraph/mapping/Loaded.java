package org.talegraph.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Severity;
import org.talegraph.source.ReleaseSource;
import org.talegraph.validation.Validator;

/** A release, mapped and validated in memory. */
public record Loaded(MappedRelease release, Findings findings) {

  public static Loaded from(Path path) {
    return from(path, Configuration.packed());
  }

  public static Loaded from(Path path, Configuration configuration) {
    Findings findings = new Findings();
    try (ReleaseSource source = ReleaseSource.open(path, configuration, findings)) {
      MappedRelease release =
          ReleaseMapper.map(source, configuration, new byte[32], findings, Progress.NONE);
      Validator.validate(release, configuration, findings, Progress.NONE);
      return new Loaded(release, findings);
    }
  }

  /** Writes files, given as text or bytes, into a new folder under {@code parent}. */
  public static Path folder(Path parent, Map<String, ?> files) {
    try {
      Path folder = Files.createDirectory(Files.createTempDirectory(parent, "in").resolve("tales"));
      for (Map.Entry<String, ?> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Object content = file.getValue();
        Files.write(
            path, content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8));
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<Finding> errors() {
    return findings.list().stream().filter(found -> found.severity() == Severity.ERROR).toList();
  }

  public List<Finding> coded(String code) {
    return findings.list().stream().filter(found -> found.code().equals(code)).toList();
  }
}
