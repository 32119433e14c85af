package org.talegraph.search;

import org.talegraph.http.Exchange;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.OpenRelease;

/** The release that {@code ?release=} names, or else the current one. */
public final class RequestedRelease {
  private RequestedRelease() {}

  public static OpenRelease of(Exchange exchange) {
    return exchange
        .param("release")
        .map(ReleaseId::new)
        .map(exchange::release)
        .orElseGet(exchange::release);
  }
}
