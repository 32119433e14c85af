package org.talegraph.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;

/**
 * How to decode one file.
 *
 * @param markLength the bytes of its byte-order mark
 * @param inferred whether a code page was told from the letters, so that the report should say so
 */
public record TextEncoding(Charset charset, int markLength, boolean inferred) {
  private static final int HEAD = 1024;

  /** UTF-32LE comes first because its mark begins like that of UTF-16LE. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  /**
   * Examines the whole file. Unicode is recognised by itself; {@code declared} is the code page of
   * files that are not Unicode.
   *
   * @throws UnknownEncodingException rather than guess
   */
  public static TextEncoding of(IOSupplier<InputStream> file, @Nullable Charset declared)
      throws IOException {
    byte[] head;
    try (InputStream in = file.get()) {
      head = in.readNBytes(HEAD);
    }
    Optional<TextEncoding> marked = marked(head).or(() -> unmarkedUtf16(head));
    if (marked.isPresent() && !marked.get().charset().equals(UTF_8)) {
      return marked.get();
    }
    Utf8Scan scan = new Utf8Scan();
    try (InputStream in = file.get()) {
      scan.readAll(in);
    }
    if (scan.isValid()) {
      return marked.orElse(new TextEncoding(UTF_8, 0, false));
    }
    if (marked.isPresent() || scan.isMostlyValid()) {
      throw new UnknownEncodingException(
          "The file is UTF-8 with some bytes of another encoding in it. Retype the damaged text"
              + " and save the file as UTF-8.",
          scan.firstBadLine());
    }
    if (declared != null) {
      return new TextEncoding(declared, 0, false);
    }
    try (InputStream in = file.get()) {
      return new TextEncoding(CodePages.tell(in, scan.firstBadLine()), 0, true);
    }
  }

  /** What the report should say about the file of that name. */
  public Optional<Finding> note(String file) {
    String message = "Read as %s. If that is wrong, set encoding in release.yaml.";
    return inferred
        ? Optional.of(Finding.info("encoding", message.formatted(charset.name())).inFile(file))
        : Optional.empty();
  }

  /** The text without its mark. The reader throws on bytes that the encoding does not have. */
  public Reader decode(InputStream bytes) throws IOException {
    bytes.skipNBytes(markLength);
    return new InputStreamReader(bytes, charset.newDecoder());
  }

  /** The encoding that a byte-order mark at the start of {@code head} declares. */
  public static Optional<TextEncoding> marked(byte[] head) {
    return MARKS.stream()
        .filter(mark -> head.length >= mark.length())
        .filter(mark -> Arrays.equals(mark.getBytes(), Arrays.copyOf(head, mark.length())))
        .findFirst()
        .map(
            mark -> new TextEncoding(Charset.forName(mark.getCharsetName()), mark.length(), false));
  }

  /** In UTF-16 the upper byte of a Latin or Cyrillic letter is below any byte of ordinary text. */
  private static Optional<TextEncoding> unmarkedUtf16(byte[] head) {
    int[] lowBytes = new int[2];
    for (int i = 0; i < head.length; i++) {
      if (head[i] >= 0 && head[i] <= 4) {
        lowBytes[i % 2]++;
      }
    }
    int most = Math.max(lowBytes[0], lowBytes[1]);
    if (most <= head.length / 3 || Math.min(lowBytes[0], lowBytes[1]) > most / 4) {
      return Optional.empty();
    }
    return Optional.of(new TextEncoding(lowBytes[0] == most ? UTF_16BE : UTF_16LE, 0, false));
  }
}
