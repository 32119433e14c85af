package org.talegraph.harvest;

/** An error of OAI-PMH, which is answered with status 200 and one of the protocol's codes. */
final class OaiError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String code;

  OaiError(String code, String message) {
    super(message);
    this.code = code;
  }

  static OaiError badArgument(String message) {
    return new OaiError("badArgument", message);
  }
}
