package org.talegraph.cli.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.talegraph.finding.Progress;

/** Prints a line of progress every few seconds, so a quick load prints none. */
public final class ProgressLine implements Progress {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(3);

  private final PrintWriter err;
  private long printed = System.nanoTime();

  public ProgressLine(Terminal terminal) {
    this.err = terminal.err();
  }

  @Override
  public synchronized void report(Stage stage, long done, long total) {
    if (System.nanoTime() - printed >= INTERVAL) {
      printed = System.nanoTime();
      String share = total > 0 ? " " + Math.min(100, 100 * done / total) + "%" : "";
      err.println("… " + stage.name().toLowerCase(Locale.ROOT) + share);
    }
  }
}
