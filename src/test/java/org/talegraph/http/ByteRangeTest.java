package org.talegraph.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteRangeTest {
  @Property(tries = 500, seed = "1")
  void rangeHoldsJustTheBytesThatItNames(
      @ForAll @IntRange(max = 30) int first,
      @ForAll @IntRange(max = 30) int last,
      @ForAll @IntRange(min = 1, max = 20) int size) {
    assertThat(bytes("bytes=" + first + "-", size))
        .isEqualTo(LongStream.range(first, size).boxed().toList());
    assertThat(bytes("bytes=-" + last, size))
        .isEqualTo(LongStream.range(0, size).filter(at -> size - at <= last).boxed().toList());
    assertThat(bytes("bytes=" + first + "-" + last, size))
        .isEqualTo(
            last < first
                ? null
                : LongStream.rangeClosed(first, last).filter(at -> at < size).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "bytes=", "bytes=-", "bytes=0-1,4-5", "lines=0-1", "bytes=a-b"})
  void whatIsNotOneRangeIsIgnored(String header) {
    assertThat(ByteRange.parse(header, 10)).isEmpty();
  }

  private static List<Long> bytes(String header, int size) {
    return ByteRange.parse(header, size)
        .map(range -> LongStream.range(range.first(), range.end()).boxed().toList())
        .orElse(null);
  }
}
