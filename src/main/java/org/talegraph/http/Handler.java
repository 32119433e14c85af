package org.talegraph.http;

import java.io.IOException;

/** Answers one route. A {@code TalegraphException} that it throws becomes a problem document. */
@FunctionalInterface
public interface Handler {
  void handle(Exchange exchange) throws IOException;
}
