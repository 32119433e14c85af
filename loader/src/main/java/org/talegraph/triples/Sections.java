package org.talegraph.triples;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * A file of byte arrays, each after its length. Each is mapped by itself, so only it must stay
 * below 2 GB.
 */
final class Sections implements Closeable {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private final FileChannel file;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ORDER);
  private long start;

  /** Begins the first section of a new file. */
  Sections(Path path) throws IOException {
    file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    putLong(0);
  }

  static List<ByteBuffer> map(Path path) throws IOException {
    List<ByteBuffer> sections = new ArrayList<>();
    try (FileChannel file = FileChannel.open(path)) {
      for (long at = 0; at + Long.BYTES < file.size(); ) {
        long length = map(file, at, Long.BYTES).getLong();
        sections.add(map(file, at + Long.BYTES, length));
        at += Long.BYTES + aligned(length);
      }
    }
    return sections;
  }

  void putLong(long number) throws IOException {
    room().putLong(number);
  }

  void putInt(int number) throws IOException {
    room().putInt(number);
  }

  void putChar(char character) throws IOException {
    room().putChar(character);
  }

  void putByte(int number) throws IOException {
    room().put((byte) number);
  }

  /** Writes a whole section. */
  void write(int[] numbers) throws IOException {
    for (int number : numbers) {
      putInt(number);
    }
    end();
  }

  /** Ends a section and begins the next. */
  void end() throws IOException {
    flush();
    long length = file.position() - start - Long.BYTES;
    long next = start + Long.BYTES + aligned(length);
    file.position(start);
    putLong(length);
    flush();
    file.position(next);
    start = next;
    putLong(0);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      flush();
    }
  }

  private ByteBuffer room() throws IOException {
    if (buffer.remaining() < Long.BYTES) {
      flush();
    }
    return buffer;
  }

  private void flush() throws IOException {
    for (buffer.flip(); buffer.hasRemaining(); ) {
      file.write(buffer);
    }
    buffer.clear();
  }

  private static ByteBuffer map(FileChannel file, long at, long length) throws IOException {
    return file.map(FileChannel.MapMode.READ_ONLY, at, length).order(ORDER);
  }

  private static long aligned(long length) {
    return Math.ceilDiv(length, Long.BYTES) * Long.BYTES;
  }
}
