package org.talegraph.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of a release, sorted by name.
 *
 * @param name the name of the folder, zip or file, without its ending
 * @param holder what must stay open for the files to be read
 */
record FileListing(String name, List<SourceFile> files, Closeable holder) {
  static final String TEXTS = "texts/";

  private static final Pattern ENDING = Pattern.compile("(?i)\\.[a-z]+(\\.gz)?$");
  private static final Comparator<SourceFile> BY_NAME = Comparator.comparing(SourceFile::name);

  FileListing {
    files = files.stream().sorted(BY_NAME).toList();
  }

  SourceFile named(String file) {
    return files.get(Collections.binarySearch(files, unopened(file), BY_NAME));
  }

  FileListing with(String file, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    SourceFile added = new SourceFile(file, bytes.length, () -> new ByteArrayInputStream(bytes));
    return new FileListing(name, Stream.concat(files.stream(), Stream.of(added)).toList(), holder);
  }

  static FileListing ofFile(Path file, String name) throws IOException {
    return new FileListing(stem(name), List.of(file(file, name)), () -> {});
  }

  /** Lists at most one file more than {@code limit} in each folder. */
  static FileListing ofFolder(Path folder, String name, int limit) throws IOException {
    List<SourceFile> files = new ArrayList<>();
    list(folder, "", limit, files);
    return new FileListing(name, files, () -> {});
  }

  /** Hidden files, an editor's lock files and what macOS and Windows leave behind. */
  static boolean isPassedOver(String segment) {
    return segment.startsWith(".")
        || segment.startsWith("~$")
        || segment.equals("__MACOSX")
        || segment.equalsIgnoreCase("Thumbs.db")
        || segment.equalsIgnoreCase("desktop.ini");
  }

  static boolean isText(String name) {
    return name.regionMatches(true, 0, TEXTS, 0, TEXTS.length());
  }

  static String stem(String name) {
    return ENDING.matcher(name).replaceFirst("");
  }

  private static void list(Path folder, String prefix, int limit, List<SourceFile> files)
      throws IOException {
    List<Path> children;
    try (Stream<Path> all = Files.list(folder)) {
      children = all.filter(path -> !isPassedOver(lastSegment(path))).limit(limit + 1L).toList();
    }
    for (Path child : children) {
      String name = prefix + lastSegment(child);
      if (!Files.isDirectory(child)) {
        files.add(file(child, name));
      } else if (prefix.isEmpty() && isText(name + "/")) {
        list(child, name + "/", limit, files);
      } else {
        files.add(unopened(name + "/"));
      }
    }
  }

  static SourceFile unopened(String name) {
    return new SourceFile(
        name,
        0,
        () -> {
          throw new IOException("it is not an ordinary file");
        });
  }

  private static SourceFile file(Path path, String name) throws IOException {
    return Files.isRegularFile(path)
        ? new SourceFile(name, Files.size(path), () -> Files.newInputStream(path))
        : unopened(name);
  }

  /** The file system of a jar ends a folder's name in a slash. */
  static String lastSegment(Path path) {
    Path last = path.getFileName();
    return last == null ? "" : last.toString().replace("/", "");
  }
}
