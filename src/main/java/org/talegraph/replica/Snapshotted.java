package org.talegraph.replica;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;

/**
 * A part of the server that changes between releases, and reaches followers whole.
 *
 * @param version changes whenever a snapshot may
 * @param writer fills an empty folder with what the public may read of the part
 * @param adopter puts such a folder in the part's place, and may move it
 */
public record Snapshotted(
    String name, Supplier<Object> version, IOConsumer<Path> writer, IOConsumer<Path> adopter) {}
