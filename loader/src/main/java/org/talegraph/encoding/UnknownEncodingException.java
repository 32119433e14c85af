package org.talegraph.encoding;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;

/** The bytes do not settle how to read a file. The message quotes nothing of its text. */
public final class UnknownEncodingException extends IOException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Integer line;

  UnknownEncodingException(String message, @Nullable Integer line) {
    super(message);
    this.line = line;
  }

  /** The error to report for the file of that name. */
  public Finding toFinding(String file) {
    String where = line == null ? "" : " The first letter in doubt is on line " + line + ".";
    return Finding.error("unreadable-file", getMessage() + where).inFile(file);
  }
}
