package org.talegraph.benchmark.measurement;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

/** The results as a Markdown table, printed row by row so that a broken-off run still has some. */
public final class Scoreboard {
  private final PrintStream out;

  public Scoreboard(PrintStream out) {
    this.out = out;
  }

  public void begin(int recordings, long seed) {
    out.printf(
        Locale.ROOT,
        "%,d recordings, seed %d; %d cores, %s %s, Java %s%n%n",
        recordings,
        seed,
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
    row("Measure", "Result", "Target", "Verdict");
    row("---", "---", "---", "---");
  }

  /** A figure that has no target. */
  public void note(String measure, String result) {
    row(measure, result, "", "");
  }

  public void check(String measure, String result, String target, boolean met) {
    row(measure, result, target, met ? "met" : "MISSED");
  }

  /** Talegraph should be at least so many times as fast as a peer. */
  public void faster(String measure, Duration ours, String peer, Duration theirs, int times) {
    check(
        measure,
        speedUp(ours, peer, theirs),
        "at least " + times + "×",
        ratio(theirs, ours) >= times);
  }

  /** Talegraph should take at most so many times as long as a peer. */
  public void within(String measure, Duration ours, String peer, Duration theirs, double times) {
    double ratio = ratio(ours, theirs);
    check(
        measure,
        pair(ours, peer, theirs) + ": " + times(ratio) + " the time",
        "at most " + times + "×",
        ratio <= times);
  }

  public static String speedUp(Duration ours, String peer, Duration theirs) {
    return pair(ours, peer, theirs) + ": " + times(ratio(theirs, ours)) + " as fast";
  }

  private static String pair(Duration ours, String peer, Duration theirs) {
    return "Talegraph " + time(ours) + ", " + peer + " " + time(theirs);
  }

  public static double ratio(Duration dividend, Duration divisor) {
    return (double) dividend.toNanos() / (double) divisor.toNanos();
  }

  public static String times(double ratio) {
    return figure(ratio) + "×";
  }

  public static String time(Duration duration) {
    double milliseconds = (double) duration.toNanos() / 1e6;
    return milliseconds < 1000 ? figure(milliseconds) + " ms" : figure(milliseconds / 1000) + " s";
  }

  private static String figure(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  private void row(String... cells) {
    out.println("| " + String.join(" | ", cells).replace('\n', ' ') + " |");
  }
}
