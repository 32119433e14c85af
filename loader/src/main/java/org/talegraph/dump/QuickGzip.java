package org.talegraph.dump;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A gzip stream that gives up the last few per cent of size for speed. */
public final class QuickGzip extends GZIPOutputStream {
  private static final int BUFFER = 1 << 14;

  public QuickGzip(OutputStream out) throws IOException {
    super(out, BUFFER);
    def.setLevel(Deflater.BEST_SPEED);
  }
}
