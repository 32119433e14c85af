package org.talegraph;

import org.apache.jena.sys.JenaSystem;
import org.junit.jupiter.api.extension.Extension;

/**
 * Starts Jena before any test, since its classes deadlock if two threads are the first to use it.
 */
public final class JenaFirst implements Extension {
  static {
    JenaSystem.init();
  }
}
