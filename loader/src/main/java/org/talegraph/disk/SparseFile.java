package org.talegraph.disk;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.Arrays;
import java.util.Set;

/** TDB2 pads each of its two dozen files with zeros to 8 MB; as holes, they take no space. */
public final class SparseFile {
  private static final byte[] ZEROS = new byte[1 << 16];

  private SparseFile() {}

  /** Makes a new file of all that {@code in} holds, and the folders above it. */
  public static void write(InputStream in, Path file, FileAttribute<?>... attributes)
      throws IOException {
    Files.createDirectories(file.resolve("..").normalize());
    try (FileChannel out = FileChannel.open(file, Set.of(CREATE_NEW, WRITE, SPARSE), attributes)) {
      byte[] chunk = new byte[ZEROS.length];
      long position = 0;
      for (int length; (length = in.readNBytes(chunk, 0, chunk.length)) > 0; position += length) {
        if (!Arrays.equals(chunk, 0, length, ZEROS, 0, length)) {
          ByteBuffer bytes = ByteBuffer.wrap(chunk, 0, length);
          while (bytes.hasRemaining()) {
            out.write(bytes, position + bytes.position());
          }
        }
      }
      if (out.size() < position) {
        out.write(ByteBuffer.allocate(1), position - 1);
      }
    }
  }
}
