package org.talegraph.replica;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.talegraph.disk.SparseFile;
import org.talegraph.dump.QuickGzip;

/**
 * The files of one folder as they lie in the bucket, by their paths. Each is gzipped, unless it was
 * already.
 */
record Parcel(SortedMap<String, Blob> files) {
  /** The checksum and the size of an object as it lies. */
  record Blob(String sha256, long bytes) {}

  /** Packs one file at {@code scratch}. */
  static Blob pack(Path file, Path scratch) throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    try (OutputStream stored = new DigestOutputStream(Files.newOutputStream(scratch), digest);
        OutputStream out = isPacked(file.toString()) ? stored : new QuickGzip(stored)) {
      Files.copy(file, out);
    }
    return new Blob(HexFormat.of().formatHex(digest.digest()), Files.size(scratch));
  }

  /** Whether the bucket, whose files have these sizes, holds all of it. */
  boolean isIn(Map<String, Long> sizes) {
    return files.values().stream()
        .allMatch(blob -> Long.valueOf(blob.bytes()).equals(sizes.get(blob.sha256())));
  }

  /** Fills a new folder. Nothing is unpacked before its checksum has been found right. */
  void download(Bucket bucket, Path folder, Path scratch) throws IOException {
    Path root = Files.createDirectory(folder).toAbsolutePath().normalize();
    for (Map.Entry<String, Blob> file : files.entrySet()) {
      Path target = root.resolve(file.getKey()).normalize();
      if (!target.startsWith(root)) {
        throw new IOException("Its catalogue names a file outside the store.");
      }
      fetch(bucket, file.getValue(), scratch);
      try (InputStream stored = Files.newInputStream(scratch);
          InputStream in =
              isPacked(file.getKey()) ? stored : new GZIPInputStream(stored, 1 << 16)) {
        SparseFile.write(in, target);
      }
    }
  }

  private static void fetch(Bucket bucket, Blob blob, Path scratch) throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    try (InputStream in = bucket.download(blob.sha256());
        OutputStream out = new DigestOutputStream(Files.newOutputStream(scratch), digest)) {
      IOUtils.copyLarge(in, out, 0, blob.bytes() + 1, new byte[1 << 16]);
    }
    if (!HexFormat.of().formatHex(digest.digest()).equals(blob.sha256())) {
      throw new IOException(
          "files/%s has the wrong checksum. Delete it, and the primary uploads it again."
              .formatted(blob.sha256()));
    }
  }

  private static boolean isPacked(String name) {
    return name.endsWith(".gz");
  }
}
