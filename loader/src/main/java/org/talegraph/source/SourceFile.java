package org.talegraph.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.talegraph.finding.Finding;

/**
 * One file of a release, in a folder or inside a zip.
 *
 * @param name its path from the top of the release, with forward slashes; a folder that is not
 *     looked into ends in one
 */
record SourceFile(String name, long size, IOSupplier<InputStream> bytes) {
  private static final String GZIP = ".gz";

  /** Thrown by a stream that has given more bytes than it may. */
  static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The ending that tells the format, in lower case: {@code ttl} for {@code A.TTL.gz}. */
  String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = isGzipped() ? lower.substring(0, lower.length() - GZIP.length()) : lower;
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  /** The content, unpacked if the file is gzipped, and cut off past {@code limit} bytes. */
  InputStream open(long limit) throws IOException {
    InputStream stored = bytes.get();
    try {
      return bounded(isGzipped() ? new GZIPInputStream(stored, 1 << 16) : stored, limit);
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  Finding unreadable(IOException cause) {
    String reason =
        switch (cause) {
          case AccessDeniedException e -> "there is no permission to read it";
          case NoSuchFileException e -> "it is gone, or a link to nothing";
          case CharacterCodingException e -> "it has bytes that its encoding lacks";
          case ZipException e -> "its packed data is damaged";
          case EOFException e -> "it is cut short";
          default -> String.valueOf(cause.getMessage());
        };
    return Finding.error("unreadable-file", "The file cannot be read: " + reason + ".")
        .inFile(name);
  }

  private boolean isGzipped() {
    return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
  }

  private static InputStream bounded(InputStream in, long limit) {
    return new ProxyInputStream(in) {
      private long total;

      @Override
      protected void afterRead(int count) {
        total += Math.max(count, 0);
        if (total > limit) {
          throw new TooLargeException();
        }
      }
    };
  }
}
