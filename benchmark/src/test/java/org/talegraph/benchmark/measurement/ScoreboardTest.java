package org.talegraph.benchmark.measurement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
  @Test
  void aRatioIsJudgedAgainstItsTarget() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Scoreboard report = new Scoreboard(new PrintStream(printed, true, UTF_8));

    report.faster("Page", ofMillis(10), "Peer", ofMillis(1990), 200);
    report.within("Start", ofMillis(1500), "Peer", ofMillis(1000), 1.5);

    assertThat(printed.toString(UTF_8).lines())
        .containsExactly(
            "| Page | Talegraph 10.0 ms, Peer 1.99 s: 199× as fast | at least 200× | MISSED |",
            "| Start | Talegraph 1.50 s, Peer 1.00 s: 1.50× the time | at most 1.5× | met |");
  }

  @Test
  void percentilesAreTakenByNearestRank() {
    Timing timing = new Timing(IntStream.range(0, 200).mapToObj(i -> ofMillis(200 - i)).toList());

    assertThat(timing.percentile(50)).isEqualTo(ofMillis(100));
    assertThat(timing.percentile(99)).isEqualTo(ofMillis(198));
  }
}
