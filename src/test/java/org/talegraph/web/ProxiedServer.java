package org.talegraph.web;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.talegraph.TestServer;

/**
 * A server for one test class. The browser reaches it through a proxy's sub-path, so a link or a
 * request that forgets the prefix fails whichever test meets it.
 */
final class ProxiedServer implements BeforeAllCallback, AfterAllCallback {
  private final Path[] releases;
  private TestServer server;
  private SubPathProxy proxy;

  ProxiedServer(Path... releases) {
    this.releases = releases.clone();
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    server = TestServer.serving(releases);
    proxy = new SubPathProxy(server);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (proxy != null) {
      proxy.close();
      server.close();
    }
  }

  TestServer server() {
    return server;
  }

  URI url(String path) {
    return proxy.url(path);
  }
}
