/**
 * Classifier results and expert reviews: reading, repairing and checking them, the writable graph
 * that holds them, and their routes.
 */
@NullMarked
package org.talegraph.classification;

import org.jspecify.annotations.NullMarked;
