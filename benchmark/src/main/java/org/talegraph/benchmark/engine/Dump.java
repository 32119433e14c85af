package org.talegraph.benchmark.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The finished graph as N-Triples. The checksum lets peers keep their stores across our builds. */
record Dump(Path file, String checksum) {
  static Dump of(Path file) throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return new Dump(file, size + " bytes, CRC32C " + checksum.getValue());
    }
  }
}
