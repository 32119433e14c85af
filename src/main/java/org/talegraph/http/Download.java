package org.talegraph.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.talegraph.dump.DumpFormat;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.OpenRelease;

/** Sends the stored dumps of a release. */
public final class Download {
  private static final int BUFFER = 1 << 16;

  private Download() {}

  /**
   * The file lies gzipped, and goes out as it lies to a client that accepts that. A range is always
   * one of the plain bytes, whose size and checksum are published.
   */
  public static void dump(Exchange exchange, OpenRelease release, DumpFormat format)
      throws IOException {
    HttpServletResponse response = exchange.response();
    ReleaseInfo.Dump dump = release.info().dump(format);
    String strongTag = '"' + dump.sha256() + '"';
    boolean isHead = exchange.request().getMethod().equals("HEAD");
    Optional<ByteRange> range =
        exchange
            .header("Range")
            .filter(
                any -> !isHead && exchange.header("If-Range").orElse(strongTag).equals(strongTag))
            .flatMap(header -> ByteRange.parse(header, dump.bytes()));
    boolean gzip = range.isEmpty() && exchange.acceptsGzip();
    boolean unchanged = exchange.isUnchanged(dump.sha256());
    response.setHeader("Accept-Ranges", "bytes");
    if (!gzip) {
      response.setHeader("ETag", strongTag);
    }
    if (unchanged) {
      return;
    }
    Path file = release.dump(format);
    ByteRange sent = range.orElse(new ByteRange(0, gzip ? Files.size(file) : dump.bytes()));
    if (range.isPresent() && sent.length() == 0) {
      response.setHeader("Content-Range", "bytes */" + dump.bytes());
      exchange.send(
          416,
          Answer.json(
              Problem.MEDIA_TYPE,
              Problem.of(416, "The dump has only %s bytes.".formatted(dump.bytes()))));
      return;
    }
    if (range.isPresent()) {
      response.setStatus(206);
      response.setHeader(
          "Content-Range", "bytes %s-%s/%s".formatted(sent.first(), sent.end() - 1, dump.bytes()));
    }
    response.setContentType(format.contentType());
    response.setContentLengthLong(sent.length());
    if (gzip) {
      response.setHeader("Content-Encoding", "gzip");
    }
    if (!isHead) {
      copy(file, !gzip, sent, response.getOutputStream());
    }
  }

  private static void copy(Path file, boolean unpacked, ByteRange range, OutputStream out)
      throws IOException {
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = unpacked ? new GZIPInputStream(stored, BUFFER) : stored) {
      IOUtils.copyLarge(in, out, range.first(), range.length(), new byte[BUFFER]);
    }
  }

  /** Makes a browser save the answer. The name must be plain ASCII without quotes. */
  public static void as(Exchange exchange, String fileName) {
    exchange
        .response()
        .setHeader("Content-Disposition", "attachment; filename=\"" + fileName + '"');
  }
}
