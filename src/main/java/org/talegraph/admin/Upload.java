package org.talegraph.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletFileUpload;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Exchange;
import org.talegraph.store.Store;

/** Saves the files of one request into a staging folder, and never outside it. */
final class Upload {
  /** What file systems allow for one name. */
  private static final int LONGEST_NAME = 255;

  private static final String UNNAMED = "upload";

  /**
   * What was saved in {@code folder}, which the receiver must remove: one file, or all of that
   * folder, and the name that its sender knows.
   */
  record Saved(Path folder, Path path, String name) {}

  private final Path folder;
  private final long limit;
  private final List<Path> files = new ArrayList<>();
  private long received;

  private Upload(Path folder, long limit) {
    this.folder = folder.toAbsolutePath().normalize();
    this.limit = limit;
  }

  /**
   * Takes a form with files, or a body that is a zip or else the one file that the parameter {@code
   * name} names.
   */
  static Saved receive(Exchange exchange, Store store, long limit) {
    Path staging = store.newStagingFolder();
    try {
      return new Upload(staging, limit).receive(exchange.request(), exchange.param("name"));
    } catch (RuntimeException e) {
      Disk.remove(staging);
      throw e;
    }
  }

  private Saved receive(HttpServletRequest request, Optional<String> name) {
    if (request.getContentLengthLong() > limit) {
      throw tooLarge();
    }
    try {
      if (JakartaServletFileUpload.isMultipartContent(request)) {
        receiveForm(request);
      } else {
        save(name.orElse(UNNAMED + ".zip"), request.getInputStream());
      }
    } catch (IOException e) {
      throw brokenOff(e);
    }
    if (files.isEmpty() || received == 0) {
      throw TalegraphException.invalid(
          "The request holds no file. Send a zip as the body, or files in a multipart form.");
    }
    return files.size() == 1
        ? new Saved(folder, files.getFirst(), String.valueOf(files.getFirst().getFileName()))
        : new Saved(folder, folder, name.orElse(UNNAMED));
  }

  private void receiveForm(HttpServletRequest request) throws IOException {
    JakartaServletDiskFileUpload form = new JakartaServletDiskFileUpload();
    form.setHeaderCharset(StandardCharsets.UTF_8);
    for (FileItemInputIterator parts = form.getItemIterator(request); parts.hasNext(); ) {
      FileItemInput part = parts.next();
      if (part.isFormField()) {
        throw TalegraphException.invalid(
            "The form field \"%s\" is not a file. Put options in the query string."
                .formatted(part.getFieldName()));
      }
      String name = fileName(part);
      // A browser sends an empty name for a file field that was left empty.
      if (!name.isEmpty()) {
        save(name, part.getInputStream());
      }
    }
  }

  private static String fileName(FileItemInput part) {
    try {
      return part.getName();
    } catch (InvalidPathException e) {
      throw unusableName(e.getInput());
    }
  }

  private void save(String name, InputStream content) throws IOException {
    Path file = place(name);
    if (Files.exists(file)) {
      throw TalegraphException.invalid("The upload holds " + name + " twice.");
    }
    files.add(file);
    try (OutputStream out = create(file)) {
      byte[] chunk = new byte[1 << 16];
      for (int length; (length = content.read(chunk)) >= 0; ) {
        received += length;
        if (received > limit) {
          throw tooLarge();
        }
        write(out, chunk, length);
      }
    }
  }

  /** A form drops folder names, so a loose text file is taken to be a transcript. */
  private Path place(String name) {
    String path = name.replace('\\', '/');
    if (path.getBytes(UTF_8).length > LONGEST_NAME) {
      throw TalegraphException.invalid(
          "The file name \"%s\" is too long. Send one of up to %d bytes."
              .formatted(StringUtils.abbreviate(name, 40), LONGEST_NAME));
    }
    if (!path.contains("/") && path.toLowerCase(Locale.ROOT).endsWith(".txt")) {
      path = "texts/" + path;
    }
    try {
      Path file = folder.resolve(path).normalize();
      if (file.startsWith(folder) && !file.equals(folder) && !liesInAFile(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw unusableName(name);
    }
    throw unusableName(name);
  }

  private static boolean liesInAFile(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
        .anyMatch(Files::isRegularFile);
  }

  // Writing fails in its own way, so that a full disk is not blamed on the sender.
  private static OutputStream create(Path file) {
    try {
      Files.createDirectories(file.resolve("..").normalize());
      return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot save the upload", e);
    }
  }

  private static void write(OutputStream out, byte[] chunk, int length) {
    try {
      out.write(chunk, 0, length);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot save the upload", e);
    }
  }

  private TalegraphException tooLarge() {
    return new TalegraphException(
        Kind.TOO_LARGE,
        "The upload is larger than the limit of %s (the setting upload.size)."
            .formatted(FileUtils.byteCountToDisplaySize(limit)));
  }

  private static TalegraphException unusableName(String name) {
    return TalegraphException.invalid(
        "The file name \"%s\" cannot be used. Send a name inside the release.".formatted(name));
  }

  private static TalegraphException brokenOff(IOException cause) {
    return new TalegraphException(
        Kind.INVALID, "The upload broke off, or is not a well-formed form. Send it again.", cause);
  }
}
