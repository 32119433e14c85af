package org.talegraph.config;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.talegraph.finding.TalegraphException;

/** Files and folders on the class path, as paths, whether or not they lie in a jar. */
public final class Packed {
  private Packed() {}

  /** The resource of that name, such as {@code talegraph/sample}. */
  public static synchronized Optional<Path> path(String name) {
    URL url = Packed.class.getClassLoader().getResource(name);
    if (url == null) {
      return Optional.empty();
    }
    try {
      URI uri = url.toURI();
      try {
        return Optional.of(Path.of(uri));
      } catch (FileSystemNotFoundException jarNotOpenYet) {
        // The jar's file system stays open for the life of the process.
        return Optional.of(FileSystems.newFileSystem(uri, Map.of()).provider().getPath(uri));
      }
    } catch (IOException | URISyntaxException e) {
      throw TalegraphException.failed("Cannot open the packed " + name, e);
    }
  }
}
