package org.talegraph.store;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A request to load a release.
 *
 * @param name what the curator calls the file or folder; an id is made from it if none is given
 * @param strict whether a warning also refuses it
 * @param actor who asks, for the audit log
 * @param manifest the text of a {@code release.yaml}, for files that have none
 */
public record Submission(
    Path path, String name, Goal goal, boolean strict, String actor, Optional<String> manifest) {
  /** How far the release is to go. */
  public enum Goal {
    DRY_RUN,

    /** Like STAGE, but the release is a {@linkplain Listing#draft draft}. */
    DRAFT,
    STAGE,
    PUBLISH,
    /** Like PUBLISH, but a withdrawn release stays withdrawn: a restart must not undo that. */
    PUBLISH_IF_NEW;

    boolean publishes() {
      return this == PUBLISH || this == PUBLISH_IF_NEW;
    }
  }

  /** A release that is named by its own file or folder. */
  public static Submission of(Path path, Goal goal, boolean strict, String actor) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return new Submission(
        path, name == null ? "release" : name.toString(), goal, strict, actor, Optional.empty());
  }
}
