package org.talegraph.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.commons.io.IOUtils;
import org.talegraph.finding.TalegraphException;

/** The web app's templates and queries in the jar. */
public final class PackedText {
  private PackedText() {}

  /** The text of a file such as {@code templates/layout.html}. */
  public static String read(String name) {
    try {
      return IOUtils.resourceToString("web/" + name, UTF_8, PackedText.class.getClassLoader());
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read the packed web/" + name, e);
    }
  }
}
