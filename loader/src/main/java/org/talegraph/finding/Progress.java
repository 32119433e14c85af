package org.talegraph.finding;

/** Hears how far a load has come. It may be called from any thread, and often. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** The stages of a load, in order. */
  enum Stage {
    READING,
    MAPPING,
    VALIDATING,
    WRITING,
    PUBLISHING
  }

  /** Reports {@code done} of {@code total} steps of the stage; a total of 0 is unknown. */
  void report(Stage stage, long done, long total);
}
