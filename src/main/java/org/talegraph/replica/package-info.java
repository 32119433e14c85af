/**
 * Replicas: a primary mirrors what is public into an S3 bucket, and followers serve it from there.
 */
@NullMarked
package org.talegraph.replica;

import org.jspecify.annotations.NullMarked;
