package org.talegraph.server;

import java.nio.file.Path;
import java.util.Optional;
import org.talegraph.config.Configuration;
import org.talegraph.replica.Replication;

/**
 * How to run a server.
 *
 * @param port 0 for any free one
 * @param release the files that {@code /admin/reload} reads again
 * @param adminToken a curator's token that is not in the store
 */
public record ServerOptions(
    Configuration configuration,
    String host,
    int port,
    Optional<Path> release,
    Optional<String> adminToken,
    Optional<Replication.Plan> replication) {}
