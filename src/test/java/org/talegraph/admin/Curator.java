package org.talegraph.admin;

import org.talegraph.Client;
import org.talegraph.Releases;

/** The calls that these tests make again and again. */
final class Curator {
  private Curator() {}

  static Client.Reply upload(Client server, String query, byte[] zip) {
    return upload(server, query, "application/zip", zip);
  }

  static Client.Reply upload(Client server, String query, String contentType, byte[] body) {
    return server.send(
        "POST",
        "/admin/releases" + query,
        body,
        "Authorization",
        "Bearer " + Client.CURATOR,
        "Content-Type",
        contentType);
  }

  static int recordings(Client server) {
    return recordings(server.sparql(Releases.COUNT));
  }

  static int recordings(Client.Reply answer) {
    return answer.json().at("/results/bindings/0/n/value").asInt(-1);
  }
}
