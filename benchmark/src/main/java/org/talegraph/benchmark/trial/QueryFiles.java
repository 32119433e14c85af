package org.talegraph.benchmark.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.commons.io.IOUtils;

/** The SPARQL in the resource folder {@code queries}, whose files share one list of prefixes. */
final class QueryFiles {
  private QueryFiles() {}

  static String query(String name) throws IOException {
    return text("prefixes") + text(name);
  }

  static String text(String name) throws IOException {
    return IOUtils.resourceToString("/queries/" + name + ".rq", UTF_8);
  }
}
