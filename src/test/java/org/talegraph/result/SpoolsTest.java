package org.talegraph.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Overlay;
import org.talegraph.guard.limit.QueryLimits;

class SpoolsTest {
  @Test
  void largeResultsGoToDiskAndShareItsLimit(@TempDir Path folder) throws IOException {
    Spools spools =
        new Spools(
            QueryLimits.of(Overlay.of(folder, Map.of(Overlay.LIMITS, "result.spool = 20 MB"))));
    byte[] large = new byte[17 << 20];
    new Random(1).nextBytes(large);
    for (int round = 0; round < 2; round++) {
      try (Spools.Spool first = spools.open();
          Spools.Spool second = spools.open()) {
        first.write(large, 0, 10);
        first.write(large, 10, large.length - 10);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        first.copyTo(copy);
        assertThat(first.bytes()).isEmpty();
        assertThat(Arrays.equals(copy.toByteArray(), large)).isTrue();

        second.write(large);
        assertThatThrownBy(() -> second.write(1)).hasMessageContaining("result.spool");
      }
    }
  }
}
