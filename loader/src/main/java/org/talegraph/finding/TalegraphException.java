package org.talegraph.finding;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is meant for the user. The command line prints the message and HTTP sends
 * it as a problem document; neither shows a stack trace.
 */
public final class TalegraphException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong, in terms that map onto an HTTP status. */
  public enum Kind {
    INVALID,
    UNAUTHENTICATED,
    FORBIDDEN,
    NOT_FOUND,
    NOT_ALLOWED,
    NOT_ACCEPTABLE,
    CONFLICT,
    GONE,
    TOO_LARGE,
    UNSUPPORTED,
    REFUSED,
    UNAVAILABLE,
    /** The disk is full. */
    FULL,
    FAILED
  }

  private final Kind kind;
  private final transient List<Finding> findings;

  public TalegraphException(Kind kind, String message) {
    this(kind, message, null, List.of());
  }

  public TalegraphException(Kind kind, String message, @Nullable Throwable cause) {
    this(kind, message, cause, List.of());
  }

  private TalegraphException(
      Kind kind, String message, @Nullable Throwable cause, List<Finding> findings) {
    super(message, cause);
    this.kind = kind;
    this.findings = List.copyOf(findings);
  }

  public static TalegraphException invalid(String message) {
    return new TalegraphException(Kind.INVALID, message);
  }

  public static TalegraphException notFound(String message) {
    return new TalegraphException(Kind.NOT_FOUND, message);
  }

  /** Data that was understood and turned down, with the reasons. */
  public static TalegraphException refused(String message, List<Finding> findings) {
    return new TalegraphException(Kind.REFUSED, message, null, findings);
  }

  /** Stored files that cannot be used, with a finding for each. */
  public static TalegraphException damaged(String message, List<Finding> findings) {
    return new TalegraphException(Kind.UNAVAILABLE, message, null, findings);
  }

  /** Work that failed for an outside reason; {@code what} reads like "Cannot write /x". */
  public static TalegraphException failed(String what, Throwable cause) {
    String reason = reason(cause);
    boolean full =
        reason.contains("No space left")
            || reason.contains("quota exceeded")
            || reason.contains("not enough space");
    return full
        ? diskFull(cause)
        : new TalegraphException(Kind.FAILED, what + ": " + reason, cause);
  }

  public static TalegraphException diskFull(@Nullable Throwable cause) {
    return new TalegraphException(
        Kind.FULL,
        "The disk is full, so nothing was stored. Free some space, and try again.",
        cause);
  }

  /** Stands for an {@link OutOfMemoryError} during a load or another large piece of work. */
  public static TalegraphException outOfMemory() {
    return new TalegraphException(
        Kind.FAILED,
        "Talegraph ran out of memory (its heap is %s MB). Start it with more, as in"
                .formatted(Runtime.getRuntime().maxMemory() >> 20)
            + " TALEGRAPH_JAVA_OPTS=-Xmx4g.");
  }

  private static String reason(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return switch (root) {
      case NoSuchFileException e -> e.getFile() + " does not exist.";
      case AccessDeniedException e -> "no permission for " + e.getFile() + ".";
      default -> root.getMessage() == null ? root.toString() : root.getMessage();
    };
  }

  public Kind kind() {
    return kind;
  }

  public List<Finding> findings() {
    return findings;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
