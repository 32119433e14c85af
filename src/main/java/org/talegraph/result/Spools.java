package org.talegraph.result;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.limit.QueryLimits;

/**
 * Holds each result until it is whole. So a query that fails late still gets its own status, and a
 * client that reads slowly keeps no other query waiting.
 */
public final class Spools {
  private static final long SMALL = 64 << 10;
  private static final long LARGEST_IN_MEMORY = 16 << 20;
  private static final long ALL_IN_MEMORY = Runtime.getRuntime().maxMemory() / 16;

  private final QueryLimits limits;
  private final AtomicLong inMemory = new AtomicLong();
  private final AtomicLong onDisk = new AtomicLong();

  public Spools(QueryLimits limits) {
    this.limits = limits;
  }

  public Spool open() {
    return new Spool();
  }

  /** One result: in memory while there is room, and then in a file that has no name. */
  public final class Spool extends OutputStream {
    private @Nullable UnsynchronizedByteArrayOutputStream memory =
        UnsynchronizedByteArrayOutputStream.builder().get();
    private @Nullable FileChannel file;
    private OutputStream target = Objects.requireNonNull(memory);
    private AtomicLong account = inMemory;
    private long size;

    private Spool() {}

    @Override
    public void write(int value) throws IOException {
      makeRoom(1);
      target.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      makeRoom(length);
      target.write(bytes, offset, length);
    }

    /** The result, unless it is on disk. */
    public Optional<byte[]> bytes() {
      return Optional.ofNullable(memory).map(UnsynchronizedByteArrayOutputStream::toByteArray);
    }

    public void copyTo(OutputStream out) throws IOException {
      if (memory != null) {
        memory.writeTo(out);
        return;
      }
      target.flush();
      Channels.newInputStream(Objects.requireNonNull(file).position(0)).transferTo(out);
    }

    @Override
    public void close() throws IOException {
      account.addAndGet(-size);
      size = 0;
      if (file != null) {
        file.close();
      }
    }

    private void makeRoom(int length) throws IOException {
      size += length;
      long total = account.addAndGet(length);
      if (size > limits.resultSize()) {
        throw QueryLimits.exceeded(
            Kind.REFUSED,
            "result.size",
            "The result is larger than %s. Ask for it in pages, or download the release's dump."
                .formatted(QueryLimits.describe(limits.resultSize())));
      }
      if (memory == null && total > limits.spoolSize()) {
        throw QueryLimits.exceeded(
            Kind.UNAVAILABLE,
            "result.spool",
            "Too many large results are waiting to be sent. Try again shortly.");
      }
      if (memory != null && size > SMALL && (size > LARGEST_IN_MEMORY || total > ALL_IN_MEMORY)) {
        moveToDisk(memory);
      }
    }

    private void moveToDisk(UnsynchronizedByteArrayOutputStream held) throws IOException {
      file =
          FileChannel.open(
              Files.createTempFile("talegraph-result-", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      target = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
      held.writeTo(target);
      memory = null;
      inMemory.addAndGet(-size);
      onDisk.addAndGet(size);
      account = onDisk;
    }
  }
}
