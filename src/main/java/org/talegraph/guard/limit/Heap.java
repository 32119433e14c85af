package org.talegraph.guard.limit;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;

/** How full the long-lived part of the Java heap is. */
final class Heap {
  private static final double SUSPECT = 0.8;
  private static final double FULL = 0.7;

  /** Only the old generation supports a threshold; the young one is often full, of garbage. */
  private static final List<MemoryPoolMXBean> OLD_GENERATION =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .toList();

  private Heap() {}

  /** Collects garbage before it says yes, so that no query is stopped for memory that is free. */
  static boolean isNearlyFull() {
    if (!isAbove(SUSPECT)) {
      return false;
    }
    System.gc();
    return isAbove(FULL);
  }

  private static boolean isAbove(double share) {
    for (MemoryPoolMXBean pool : OLD_GENERATION) {
      MemoryUsage usage = pool.getUsage();
      if (usage.getMax() > 0 && usage.getUsed() > share * usage.getMax()) {
        return true;
      }
    }
    return false;
  }
}
