package org.talegraph.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.talegraph.dump.DumpFormat;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.OpenRelease;

/** Sends the stored dumps of a release. */
public final class Download {
  private Download() {}

  /** The file lies gzipped, and goes out as it lies to a client that accepts that. */
  public static void dump(Exchange exchange, OpenRelease release, DumpFormat format)
      throws IOException {
    ReleaseInfo.Dump dump = release.info().dump(format);
    if (exchange.isUnchanged(dump.sha256())) {
      return;
    }
    Path file = release.dump(format);
    boolean gzip = exchange.acceptsGzip();
    exchange.response().setContentType(format.contentType());
    exchange.response().setContentLengthLong(gzip ? Files.size(file) : dump.bytes());
    if (gzip) {
      exchange.response().setHeader("Content-Encoding", "gzip");
    }
    if (!exchange.request().getMethod().equals("HEAD")) {
      try (InputStream stored = Files.newInputStream(file);
          InputStream in = gzip ? stored : new GZIPInputStream(stored, 1 << 16)) {
        in.transferTo(exchange.response().getOutputStream());
      }
    }
  }

  /** Makes a browser save the answer. The name must be plain ASCII without quotes. */
  public static void as(Exchange exchange, String fileName) {
    exchange
        .response()
        .setHeader("Content-Disposition", "attachment; filename=\"" + fileName + '"');
  }
}
